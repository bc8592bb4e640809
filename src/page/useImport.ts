import type { Collection } from '../records/collection'
import type { Row, RowId } from '../records/types'
import type { ImportResult } from '../transfer/types'
import type { AnsweredDialog } from '../transfer/useTransferDialog'
import { onScopeDispose } from 'vue'
import { t } from '../l10n/library'
import { getRowId } from '../records/fields'
import { importRecords } from '../transfer/importRecords'
import { listAllRecords } from '../transfer/listAllRecords'
import { hasFailures } from '../transfer/summary'
import { useTransferDialog } from '../transfer/useTransferDialog'
import { deletedError, readWholeRecord } from './readWholeRecord'

export interface ImportEvent {
	file: File
	records: Row[]
}

interface ImportOptions {
	dialog: AnsweredDialog<ImportResult>
	collection: () => Collection | undefined
	/** Called where there is no collection. The app answers with `setResult`. */
	onImport: (event: ImportEvent) => void
}

/** A server with no route for one record answers 404 for every id, and each row would be stored twice. There the list has to tell. */
function createRecordReader(collection: Collection, signal: AbortSignal): Collection['read'] {
	const { idKey } = collection
	let listed: Promise<Map<string, Row>> | undefined
	return async (id: RowId) => {
		const stub = { [idKey]: id }
		const record = await readWholeRecord(collection, stub)
		if (record !== stub) {
			return record
		}
		listed ??= listAllRecords(collection, { signal }).then((rows) => new Map(rows.map((row) => [String(getRowId(row, idKey)), row])))
		return (await listed).get(String(id)) ?? Promise.reject(deletedError())
	}
}

/** The page's import: into the collection, or else by the app. */
export function useImport({ dialog, collection, onImport }: ImportOptions) {
	const { state, open, awaitApp, answerer } = useTransferDialog(dialog, (result) => hasFailures(result) ? t('Not everything was imported.') : undefined)
	const { isOpen, progress } = state
	let run: AbortController | undefined

	/** Sends no further record. Those under way are awaited for a while, so the outcome is exact. */
	const stop = () => run?.abort()

	function close(): void {
		stop()
		isOpen.value = false
	}

	async function confirm(event: ImportEvent): Promise<void> {
		const target = collection()
		if (!target) {
			awaitApp()
			onImport(event)
			return
		}
		const answer = answerer()
		const total = event.records.length
		run = new AbortController()
		progress.value = { done: 0, total }
		const rows = await importRecords(target, event.records, {
			read: createRecordReader(target, run.signal),
			signal: run.signal,
			onProgress: (done) => { progress.value = { done, total } },
		})
		progress.value = undefined
		answer({ rows })
		await target.refresh()
	}

	onScopeDispose(stop)

	return { ...state, open, close, confirm, stop }
}
