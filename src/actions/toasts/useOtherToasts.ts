import type { Ref } from 'vue'
import { ref, watch } from 'vue'
import { hasScreen } from '../../menu/dom/screen'

/** They slide into place, so their `top` style says where they will be, and their rectangle does not. */
function bottomOf(toast: HTMLElement): number {
	return (parseFloat(toast.style.top) || 0) + (parseFloat(getComputedStyle(toast).marginTop) || 0) + toast.offsetHeight
}

/** How far down the toasts of @nextcloud/dialogs reach, in pixels, or 0. Other apps' actions show those, in the same corner. */
export function useOtherToasts(isNeeded: () => boolean): Readonly<Ref<number>> {
	const bottom = ref(0)

	function measure(): void {
		bottom.value = Math.max(0, ...[...document.querySelectorAll<HTMLElement>('body > .toastify-top')].map(bottomOf))
	}

	watch(isNeeded, (needed, _, onCleanup) => {
		// jsdom has no screen to measure on. It also empties the body as it shuts down, and then has no document.
		if (needed && hasScreen()) {
			const observer = new MutationObserver(measure)
			observer.observe(document.body, { childList: true })
			onCleanup(() => observer.disconnect())
			measure()
		}
	}, { immediate: true })

	return bottom
}
