import type { Ref } from 'vue'
import { nextTick, onBeforeUnmount, ref, watch } from 'vue'
import { useUnloadQuestion } from '../dialogs/useUnloadQuestion'
import { focusInside } from './parts/focus'

interface DiscardOptions {
	/** Whether closing would lose input. */
	wouldLose: Ref<boolean>
	/** Changes with the input. */
	input: Ref<unknown>
	focusQuestion: () => void
}

/** Asks before input is lost: in the dialog, and through the browser when the page is left. */
export function useDiscardQuestion({ wouldLose, input, focusQuestion }: DiscardOptions) {
	const isAsking = ref(false)
	/** The user has given this input up. An app that navigates on `close` must not bring the question back. */
	const isGivenUp = ref(false)
	let waiting: ((mayLeave: boolean) => void)[] = []
	let focusedBefore: Element | null = null

	const mustAsk = () => wouldLose.value && !isGivenUp.value

	function answer(mayLeave: boolean): void {
		const told = waiting
		waiting = []
		isAsking.value = false
		told.forEach((tell) => tell(mayLeave))
	}

	/** Calls `tell` with the answer, at once where there is nothing to ask. */
	function ask(tell: (mayLeave: boolean) => void): void {
		if (!mustAsk()) {
			tell(true)
			return
		}
		waiting.push(tell)
		if (!isAsking.value) {
			focusedBefore = document.activeElement
			isAsking.value = true
			nextTick(focusQuestion)
		}
	}

	function discard(): void {
		isGivenUp.value = true
		answer(true)
	}

	function keepEditing(): void {
		answer(false)
		focusInside(focusedBefore)
	}

	watch(input, () => { isGivenUp.value = false })
	// The app has closed the form itself, so there is nothing left to wait for.
	onBeforeUnmount(() => answer(true))

	useUnloadQuestion(mustAsk)

	return { isAsking, mustAsk, ask, discard, keepEditing, withdraw: () => answer(false) }
}
