import type { PropType } from 'vue'
import type { Row } from '../records/types'

/** What CnMassDeleteDialog and CnMassCopyDialog share. */
export const massDialogProps = {
	/** The items to work on. Those without an id are left out. */
	items: { type: Array as PropType<readonly Row[]>, default: () => [] },
	/** The field that names an item. Omitted: one that usually holds a name. */
	nameField: { type: String, default: undefined },
	/** The field that `confirm` carries. */
	rowKey: { type: String, default: 'id' },
	/** The dialog's heading. */
	dialogTitle: { type: String, default: undefined },
	/** The question. Takes `{count}`. */
	warningText: { type: String, default: undefined },
	/** Says that all items are done. Takes `{count}`. */
	successText: { type: String, default: undefined },
	/** Says how many items are done, where others are left. Takes `{count}`. */
	partialSuccessText: { type: String, default: undefined },
	/** Says how many items failed. Takes `{count}`. */
	errorText: { type: String, default: undefined },
	/** Says how many items were left by Stop. Takes `{count}`. */
	stoppedText: { type: String, default: undefined },
	/** Replaces "{count} of {total} processed". */
	progressText: { type: String, default: undefined },
	/** Replaces "Cancel". */
	cancelLabel: { type: String, default: undefined },
	/** The label of the button that does the work. */
	confirmLabel: { type: String, default: undefined },
	/** Replaces "Close". */
	closeLabel: { type: String, default: undefined },
	/** Names the button that takes an item off the list. */
	removeLabel: { type: String, default: undefined },
	/** Replaces "Stop". */
	stopLabel: { type: String, default: undefined },
	/** Replaces "Show more ({count})". */
	moreLabel: { type: String, default: undefined },
} as const
