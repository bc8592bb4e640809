import type { Source } from '../collection/Source'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import type { ImportResult } from '../transfer/types'
import type { AnsweredDialog } from '../transfer/useTransferDialog'
import { onScopeDispose } from 'vue'
import { importRecords } from '../collection/changes/importRecords'
import { t } from '../l10n/library'
import { hasFailures } from '../transfer/summary'
import { useTransferDialog } from '../transfer/useTransferDialog'

export interface ImportEvent {
	file: File
	records: Row[]
}

interface ImportOptions {
	dialog: AnsweredDialog<ImportResult>
	source: () => Source | undefined
	schema: () => RecordSchema | null | undefined
	/** Fetches what the records need before they can be sent, and resolves to the function that converts each. */
	prepare?: (records: readonly Row[]) => Promise<(record: Row) => Row>
	/** Called where there is no source. The app answers with `setResult`. */
	onImport: (event: ImportEvent) => void
}

const describeFailure = (result: ImportResult) => hasFailures(result) ? t('Not everything was imported.') : undefined

/** The page's import: into the collection, or else by the app. */
export function useImport({ dialog, source, schema, prepare, onImport }: ImportOptions) {
	const { state, open, awaitApp, answerer } = useTransferDialog(dialog, describeFailure)
	const { isOpen, progress } = state
	let run: AbortController | undefined

	/** Sends no further record. Those under way are awaited for a while, so the outcome is exact. */
	const stop = () => run?.abort()

	function close(): void {
		stop()
		isOpen.value = false
	}

	async function confirm(event: ImportEvent): Promise<void> {
		const target = source()
		if (!target) {
			awaitApp()
			onImport(event)
			return
		}
		const answer = answerer()
		const total = event.records.length
		run = new AbortController()
		const { signal } = run
		const onProgress = (done: number) => { progress.value = { done, total } }
		onProgress(0)
		try {
			const convert = await prepare?.(event.records)
			answer({ rows: await importRecords(target, event.records, { schema: schema(), convert, signal, onProgress }) })
		} catch (error) {
			answer({ error })
		}
		progress.value = undefined
		await target.showChanges()
	}

	onScopeDispose(stop)

	return { ...state, open, close, confirm, stop }
}
