import type { Ref } from 'vue'
import type { Collection } from '../records/collection'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import type { ExportResult, RecordFormat, TransferProgress } from '../transfer/types'
import { onScopeDispose, ref, shallowRef } from 'vue'
import { n, t } from '../l10n/library'
import { messageOf } from '../nextcloud/values'
import { listAllRecords } from '../transfer/listAllRecords'
import { writeRecords } from '../transfer/records'
import { saveFile } from '../transfer/saveFile'

export interface ExportEvent {
	format: string
}

interface ExportOptions {
	dialog: Ref<{ setResult: (result: ExportResult) => void } | undefined>
	collection: () => Collection | undefined
	/** Whole records. Without any, every page of the current search is exported. */
	selection: () => readonly Row[]
	schema: () => RecordSchema | null | undefined
	/** The start of the file's name. */
	name: () => string | undefined
	/** Called where there is no collection. The app answers with `setResult`. */
	onExport: (event: ExportEvent) => void
}

function today(): string {
	const now = new Date()
	return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, '0')).join('-')
}

/** The page's export: from the collection into a download, or else by the app. */
export function useExport({ dialog, collection, selection, schema, name, onExport }: ExportOptions) {
	const isOpen = ref(false)
	/** Says which records will be in the file. */
	const description = ref<string>()
	/** Set while the collection's pages are fetched. */
	const progress = shallowRef<TransferProgress>()
	/** A sentence about a failure that came after its dialog had closed. */
	const lateFailure = ref('')
	/** The openings of the dialog that wait for the app's answer, oldest first. */
	const waiting: number[] = []
	let opening = 0
	let selected: readonly Row[] = []
	let run: AbortController | undefined

	function open(): void {
		opening += Number(!isOpen.value)
		selected = [...selection()]
		description.value = collection() && (selected.length > 0
			? n('{count} selected item will be exported.', '{count} selected items will be exported.', selected.length)
			: t('All items of the current search will be exported, from every page.'))
		lateFailure.value = ''
		isOpen.value = true
	}

	/** An export that is under way ends without a file. */
	function close(): void {
		run?.abort()
		progress.value = undefined
		isOpen.value = false
	}

	function show(result: ExportResult, asker: number): void {
		if (isOpen.value && asker === opening) {
			dialog.value?.setResult(result)
		} else if (!result.success || result.error) {
			lateFailure.value = `${t('The export failed.')} ${messageOf(result.error) ?? ''}`.trim()
		}
	}

	async function download(source: Collection, format: RecordFormat, signal: AbortSignal): Promise<void> {
		const records = selected.length > 0 ? selected : await listAllRecords(source, { signal, onProgress: (now) => { progress.value = now } })
		const blob = await writeRecords(records, { format, schema: schema() })
		if (!signal.aborted) {
			saveFile(blob, `${name() || t('Export')} ${today()}`, format)
		}
	}

	async function confirm(event: ExportEvent): Promise<void> {
		const source = collection()
		if (!source) {
			waiting.push(opening)
			onExport(event)
			return
		}
		const { signal } = run = new AbortController()
		const result = await download(source, event.format as RecordFormat, signal).then(() => ({ success: true }), (error) => ({ error }))
		if (!signal.aborted) {
			progress.value = undefined
			show(result, opening)
		}
	}

	onScopeDispose(close)

	return { isOpen, description, progress, lateFailure, open, close, confirm, setResult: (result: ExportResult) => show(result, waiting.shift() ?? opening) }
}
