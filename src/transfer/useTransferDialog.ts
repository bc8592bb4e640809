import type { Ref } from 'vue'
import type { TransferProgress } from './types'
import { ref, shallowRef } from 'vue'
import { messageOf } from '../nextcloud/values'

export type AnsweredDialog<Result> = Ref<{ setResult: (result: Result) => void } | undefined>

/**
 * A page's import or export dialog. A result goes to the opening that asked for it.
 * Where that one has closed, `describeFailure` gives the sentence for a result that the user must still hear of.
 */
export function useTransferDialog<Result extends { error?: unknown }>(
	dialog: AnsweredDialog<Result>,
	describeFailure: (result: Result) => string | undefined,
) {
	const isOpen = ref(false)
	/** Set while the page itself is at work. */
	const progress = shallowRef<TransferProgress>()
	/** A sentence about a failure that came after its dialog had closed. */
	const lateFailure = ref('')
	/** The openings that wait for a result, oldest first. */
	const waiting: number[] = []
	let opening = 0

	function open(): void {
		if (!isOpen.value) {
			opening++
		}
		lateFailure.value = ''
		isOpen.value = true
	}

	function show(result: Result, asker: number): void {
		const failure = describeFailure(result)
		if (isOpen.value && asker === opening) {
			dialog.value?.setResult(result)
		} else if (failure) {
			lateFailure.value = `${failure} ${messageOf(result.error) ?? ''}`.trim()
		}
	}

	return {
		state: { isOpen, progress, lateFailure, setResult: (result: Result) => show(result, waiting.shift() ?? opening) },
		open,
		/** Notes that the app owes this opening a `setResult`. */
		awaitApp: () => waiting.push(opening),
		/** Gives the function that answers this opening. */
		answerer(): (result: Result) => void {
			const asker = opening
			return (result) => show(result, asker)
		},
	}
}
