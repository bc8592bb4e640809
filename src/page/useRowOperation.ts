import type { Source } from '../collection/Source'
import type { DeleteResult } from '../dialogs/result'
import type { AppTyped, Row, RowId } from '../records/types'
import { ref, shallowRef } from 'vue'
import { describeFailure } from '../dialogs/result'

export interface Question {
	/** For the dialog's `key`. */
	key: number
	/** It goes to the app's own dialog. */
	row: AppTyped
	id?: RowId
	/** Of a copy, once it is confirmed. */
	newName?: string
	/** Where the row is from. The page may have got another source since. */
	source?: Source
}

/** How an operation ends where dialogs close on success. */
export interface Closing<Done extends unknown[]> {
	closes: () => boolean
	/** Says what has been done, in the dialog's place. */
	tell: (...done: Done) => void
}

export const resultOf = (work: Promise<unknown>): Promise<DeleteResult> => work.then(() => ({ success: true }), (error) => ({ error }))

/** Follows an operation on one row from the question to the outcome. The user may close the dialog, or open another, before that comes. */
export function useRowOperation(getSource: () => Source | undefined, closing: Closing<[Question]>) {
	const dialog = ref<{ setResult:(result: DeleteResult) => void }>()
	const current = shallowRef<Question>()
	/** Failures that came while their dialog was not there. */
	const lateFailures = shallowRef<{ row: Row, reason: string }[]>([])
	/** The questions that wait for the app's answer, the oldest first. */
	const pending: Question[] = []
	let lastKey = 0

	function reportLate(row: Row, result: DeleteResult): void {
		const reason = describeFailure(result)
		if (reason !== undefined) {
			lateFailures.value = [...lateFailures.value, { row, reason }]
		}
	}

	function settle(question: Question | undefined, result: DeleteResult): void {
		if (question && describeFailure(result) === undefined && closing.closes()) {
			current.value = question === current.value ? undefined : current.value
			closing.tell(question)
		} else if (question === current.value) {
			dialog.value?.setResult(result)
		} else if (question) {
			reportLate(question.row, result)
		}
	}

	return {
		dialog,
		current,
		lateFailures,
		reportLate,
		settle,
		dismiss(failure: unknown): void {
			lateFailures.value = lateFailures.value.filter((other) => other !== failure)
		},
		ask(row: Row, id?: RowId): void {
			current.value = { key: ++lastKey, row, id, source: getSource() }
			lateFailures.value = []
		},
		close(): void {
			current.value = undefined
		},
		/** Leaves the open question to the app, which answers with `setResult`. */
		delegate(tell: (id: RowId) => void): void {
			if (current.value?.id === undefined) {
				settle(current.value, { success: false })
			} else {
				pending.push(current.value)
				tell(current.value.id)
			}
		},
		setResult(result: DeleteResult, id?: RowId): void {
			const index = pending.findIndex((question) => id === undefined || String(question.id) === String(id))
			settle(index < 0 ? undefined : pending.splice(index, 1)[0], result)
		},
	}
}

export type RowOperation = ReturnType<typeof useRowOperation>
