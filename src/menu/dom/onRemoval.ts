import type { Teardown } from './listen'
import { lineOf } from './elements'

/** Calls back when an element that is in the document leaves it, alone or with anything around it. */
export function onRemoval(element: Element, callback: () => void): Teardown {
	const observer = new MutationObserver(() => {
		// jsdom empties the body as it shuts down, and then has no document.
		if (typeof document === 'undefined') {
			return
		}
		if (element.isConnected) {
			observeAncestors()
		} else {
			callback()
		}
	})

	function observeAncestors(): void {
		lineOf(element).slice(1).forEach((ancestor) => observer.observe(ancestor, { childList: true }))
	}

	if (element.isConnected) {
		observeAncestors()
	}
	return () => observer.disconnect()
}
