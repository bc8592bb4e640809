import { watchEffect } from 'vue'

/** Has the browser ask before the page is left, for as long as that would lose something. */
export function useUnloadQuestion(wouldLose: () => boolean): void {
	const ask = (event: Event) => event.preventDefault()
	watchEffect((onCleanup) => {
		if (wouldLose()) {
			window.addEventListener('beforeunload', ask)
			onCleanup(() => window.removeEventListener('beforeunload', ask))
		}
	})
}
