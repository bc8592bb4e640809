import type { Ref } from 'vue'
import type { DeleteResult } from '../dialogs/result'
import type { AppTyped, Row, RowId } from '../records/types'
import { shallowRef } from 'vue'
import { describeDeleteFailure } from '../dialogs/result'

interface Deletion {
	/** It goes to the app's own dialog. */
	row: AppTyped
	id?: RowId
}

interface DeletionOptions {
	dialog: Ref<{ setResult: (result: DeleteResult) => void } | undefined>
	onDelete: (id: RowId) => void
}

/** Follows deletions from the question to the outcome. The user may close the dialog, or open another, before that comes. */
export function useDeletion({ dialog, onDelete }: DeletionOptions) {
	const current = shallowRef<Deletion>()
	/** Failures that came after their dialog had closed. */
	const lateFailures = shallowRef<{ row: Row, reason: string }[]>([])
	const pending: Deletion[] = []

	function ask(row: Row, id?: RowId): void {
		current.value = { row, id }
		lateFailures.value = []
	}

	function confirm(): void {
		if (current.value?.id === undefined) {
			dialog.value?.setResult({ success: false })
		} else {
			pending.push(current.value)
			onDelete(current.value.id)
		}
	}

	function setResult(result: DeleteResult, id?: RowId): void {
		const index = pending.findIndex((deletion) => id === undefined || String(deletion.id) === String(id))
		const deletion = index < 0 ? undefined : pending.splice(index, 1)[0]
		const reason = describeDeleteFailure(result)
		if (deletion === current.value) {
			dialog.value?.setResult(result)
		} else if (deletion && reason !== undefined) {
			lateFailures.value = [...lateFailures.value, { row: deletion.row, reason }]
		}
	}

	return { current, lateFailures, ask, confirm, setResult }
}
