import type { Source } from '../collection/Source'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import type { ExportResult, RecordFormat, TransferProgress } from '../transfer/types'
import type { AnsweredDialog } from '../transfer/useTransferDialog'
import type { Outcomes } from './outcomes/useOutcomes'
import { onScopeDispose, ref } from 'vue'
import { counted } from '../dialogs/texts'
import { n, t } from '../l10n/library'
import { wallClock } from '../records/wallClock'
import { writeRecords } from '../transfer/records'
import { saveFile } from '../transfer/saveFile'
import { useTransferDialog } from '../transfer/useTransferDialog'

export interface ExportEvent {
	format: string
}

interface ExportOptions {
	dialog: AnsweredDialog<ExportResult>
	source: () => Source | undefined
	outcomes?: Outcomes
	/** The selected rows. Without any, every page of the current search is exported. */
	selection: () => readonly Row[]
	schema: () => RecordSchema | null | undefined
	/** The start of the file's name. */
	name: () => string | undefined
	/** Called where there is no source. The app answers with `setResult`. */
	onExport: (event: ExportEvent) => void
}

const describeFailure = ({ success, error }: ExportResult) => success && !error ? undefined : t('The export failed.')

const today = () => wallClock(new Date()).slice(0, 10)

/** The page's export: from the collection into a download, or else by the app. */
export function useExport({ dialog, source: getSource, outcomes, selection, schema, name, onExport }: ExportOptions) {
	const { state, open: openDialog, awaitApp } = useTransferDialog(dialog, describeFailure)
	const { isOpen, progress } = state
	/** Says which records will be in the file. */
	const description = ref<string>()
	let selected: readonly Row[] = []
	let run: AbortController | undefined

	function open(): void {
		selected = [...selection()]
		description.value = getSource() && (selected.length > 0
			? n('{count} selected item will be exported.', '{count} selected items will be exported.', selected.length, counted(selected.length))
			: t('All items of the current search will be exported, from every page.'))
		openDialog()
	}

	/** An export that is under way ends without a file. */
	function close(): void {
		run?.abort()
		progress.value = undefined
		isOpen.value = false
	}

	async function download(source: Source, format: RecordFormat, signal: AbortSignal): Promise<ExportResult> {
		const options = { schema: schema(), signal, onProgress: (now: TransferProgress) => { progress.value = now } }
		const rows = selected.length > 0 ? selected.map(source.toRecord) : await source.listAll(options)
		const { records, unreadCount } = await source.complete(rows, options)
		if (records.length < selected.length) {
			throw new Error(t('A selected item has been deleted in the meantime. Refresh the list and try again.'))
		}
		const blob = await writeRecords(records, { format, schema: schema() })
		if (!signal.aborted) {
			saveFile(blob, `${name() || t('Export')} ${today()}`, format)
		}
		return { success: true, count: records.length, unreadCount }
	}

	/** A file that lacks something is told of in the dialog, which stays. */
	function end(result: ExportResult, show: (result: ExportResult) => void): void {
		show(result)
		if (outcomes?.closesDialogs() && result.success && !result.error && !result.unreadCount) {
			close()
			outcomes.exported(result)
		}
	}

	async function confirm(event: ExportEvent): Promise<void> {
		const source = getSource()
		if (!source) {
			awaitApp()
			onExport(event)
			return
		}
		run = new AbortController()
		const { signal } = run
		const result = await download(source, event.format as RecordFormat, signal).catch((error) => ({ error }))
		if (!signal.aborted) {
			progress.value = undefined
			end(result, () => dialog.value?.setResult(result))
		}
	}

	onScopeDispose(close)

	return { ...state, description, open, close, confirm, setResult: (result: ExportResult) => end(result, state.setResult) }
}
