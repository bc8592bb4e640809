import type { Saved } from '../../collection/changes/saveChanges'
import type { Source } from '../../collection/Source'
import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import type { ExportResult } from '../../transfer/types'
import type { PageProps } from '../pageProps'
import type { Undo } from './createUndo'
import { onMounted } from 'vue'
import { prepareToasts } from '../../actions/toasts/toasts'
import { countText, MASS_COPY_TEXTS, MASS_DELETE_TEXTS } from '../../dialogs/texts'
import { fillPlaceholders } from '../../l10n/catalogue'
import { t } from '../../l10n/library'
import { describeExport } from '../../transfer/describeExport'
import { isOn } from '../pageProps'
import { say } from '../texts'
import { createUndo } from './createUndo'
import { showPageToast } from './showPageToast'

export interface Done {
	source?: Source
	saves?: readonly Saved[]
	schema?: RecordSchema | null
}

/** Says in a toast what has been done, with Undo where that can work. A dialog's own `successText` counts here too. */
export function useOutcomes(props: PageProps, nameOf: (row: Row) => string) {
	const undo = createUndo(props, nameOf)
	const undoOf = ({ source, saves = [], schema }: Done) => source && undo.ofSaves(source, saves, schema)

	function tell(text: string, run?: Undo): void {
		showPageToast('success', text, run && { label: say(props, 'undo'), run })
	}

	const textOf = (dialogProps: PageProps['formDialogProps'], usual: string, values: Record<string, string>) => {
		return fillPlaceholders(String(dialogProps?.successText ?? usual), values)
	}

	onMounted(() => (isOn(props, 'closeOnSuccess') || isOn(props, 'showCellActions')) && prepareToasts())

	return {
		/** Whether a dialog closes when its work is done, and leaves the rest to these. */
		closesDialogs: () => isOn(props, 'closeOnSuccess'),
		tell,
		fail: (text: string) => showPageToast('error', text),

		saved(record: Row, done: Done): void {
			const name = nameOf(record)
			tell(textOf(props.formDialogProps, name ? t('"{name}" was saved.') : t('The item was saved.'), { name }), undoOf(done))
		},
		changed: (text: string, done: Done) => tell(text, undoOf(done)),
		deleted(row: Row, source?: Source): void {
			tell(textOf(props.deleteDialogProps, t('"{name}" was deleted.'), { name: nameOf(row) }), undo.ofDeletion(source, [row]))
		},
		deletedMany(rows: readonly Row[], source?: Source): void {
			tell(countText(props.massDeleteDialogProps?.successText, MASS_DELETE_TEXTS.done, rows.length), undo.ofDeletion(source, rows))
		},
		copied: (row: Row, newName: string) => tell(textOf(props.copyDialogProps, t('"{newName}" was created.'), { name: nameOf(row), newName })),
		copiedMany: (rows: readonly Row[]) => tell(countText(props.massCopyDialogProps?.successText, MASS_COPY_TEXTS.done, rows.length)),
		imported: (count: number) => tell(say(props, 'imported', { count })),
		exported: (result: ExportResult) => tell(textOf(props.exportDialogProps, describeExport(result)[0] ?? t('The export is done.'), {})),
	}
}

export type Outcomes = ReturnType<typeof useOutcomes>
