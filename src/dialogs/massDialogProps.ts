import type { PropType } from 'vue'
import type { Row } from '../records/types'

/** What CnMassDeleteDialog and CnMassCopyDialog share. */
export const massDialogProps = {
	/** Those without an id are left out. */
	items: { type: Array as PropType<readonly Row[]>, default: () => [] },
	/** Omitted: a field that usually holds a name. */
	nameField: { type: String, default: undefined },
	/** The field that `confirm` carries. */
	rowKey: { type: String, default: 'id' },
	dialogTitle: { type: String, default: undefined },
	/** Takes `{count}`, as do `successText`, `partialSuccessText`, `errorText` and `stoppedText`. */
	warningText: { type: String, default: undefined },
	successText: { type: String, default: undefined },
	/** For the items that are done, where others are left. */
	partialSuccessText: { type: String, default: undefined },
	errorText: { type: String, default: undefined },
	stoppedText: { type: String, default: undefined },
	/** Takes `{count}` and `{total}`. */
	progressText: { type: String, default: undefined },
	cancelLabel: { type: String, default: undefined },
	confirmLabel: { type: String, default: undefined },
	closeLabel: { type: String, default: undefined },
	removeLabel: { type: String, default: undefined },
	stopLabel: { type: String, default: undefined },
	/** Takes `{count}`, the items that are not on show yet. */
	moreLabel: { type: String, default: undefined },
} as const
