import type { Ref } from 'vue'
import { nextTick, ref, watchEffect } from 'vue'
import { focusInside } from './parts/focus'

interface DiscardOptions {
	/** Whether closing would lose input. */
	wouldLose: Ref<boolean>
	focusQuestion: () => void
	close: () => void
}

/** Asks before input is lost: in the dialog when that is closed, and through the browser when the page is left. */
export function useDiscardQuestion({ wouldLose, focusQuestion, close }: DiscardOptions) {
	const isAsking = ref(false)
	let focusedBefore: Element | null = null

	/** While the question stands, a second Escape answers it with "no". */
	async function requestClose(): Promise<void> {
		if (isAsking.value) {
			isAsking.value = false
			focusInside(focusedBefore)
		} else if (wouldLose.value) {
			focusedBefore = document.activeElement
			isAsking.value = true
			await nextTick()
			focusQuestion()
		} else {
			close()
		}
	}

	watchEffect((onCleanup) => {
		if (wouldLose.value) {
			const listener = (event: Event) => event.preventDefault()
			window.addEventListener('beforeunload', listener)
			onCleanup(() => window.removeEventListener('beforeunload', listener))
		}
	})

	return { isAsking, requestClose }
}
