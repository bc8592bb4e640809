import type { Ref } from 'vue'
import type { Collection } from '../records/collection'
import type { Row, RowId } from '../records/types'
import type { ImportResult, TransferProgress } from '../transfer/types'
import { onScopeDispose, ref, shallowRef } from 'vue'
import { t } from '../l10n/library'
import { messageOf } from '../nextcloud/values'
import { getRowId } from '../records/fields'
import { importRecords } from '../transfer/importRecords'
import { listAllRecords } from '../transfer/listAllRecords'
import { hasFailures } from '../transfer/summary'
import { deletedError, readWholeRecord } from './readWholeRecord'

export interface ImportEvent {
	file: File
	records: Row[]
}

interface ImportOptions {
	dialog: Ref<{ setResult: (result: ImportResult) => void } | undefined>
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
	const isOpen = ref(false)
	/** Set while records go into the collection. */
	const progress = shallowRef<TransferProgress>()
	/** A sentence about a failure that came after its dialog had closed. */
	const lateFailure = ref('')
	/** The openings of the dialog that wait for the app's answer, oldest first. */
	const waiting: number[] = []
	let opening = 0
	let run: AbortController | undefined

	function open(): void {
		opening += Number(!isOpen.value)
		lateFailure.value = ''
		isOpen.value = true
	}

	/** Sends no further record. Those under way are awaited, so the outcome is exact. */
	const stop = () => run?.abort()

	function close(): void {
		stop()
		isOpen.value = false
	}

	function show(result: ImportResult, asker: number): void {
		if (isOpen.value && asker === opening) {
			dialog.value?.setResult(result)
		} else if (hasFailures(result)) {
			lateFailure.value = `${t('Not everything was imported.')} ${messageOf(result.error) ?? ''}`.trim()
		}
	}

	async function confirm(event: ImportEvent): Promise<void> {
		const target = collection()
		const asker = opening
		if (!target) {
			waiting.push(asker)
			onImport(event)
			return
		}
		const total = event.records.length
		run = new AbortController()
		progress.value = { done: 0, total }
		const rows = await importRecords(target, event.records, {
			read: createRecordReader(target, run.signal),
			signal: run.signal,
			onProgress: (done) => { progress.value = { done, total } },
		})
		progress.value = undefined
		show({ rows }, asker)
		await target.refresh()
	}

	onScopeDispose(stop)

	return { isOpen, progress, lateFailure, open, close, confirm, stop, setResult: (result: ImportResult) => show(result, waiting.shift() ?? opening) }
}
