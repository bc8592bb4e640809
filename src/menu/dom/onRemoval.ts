import type { Teardown } from './listen'
import { lineOf } from './elements'

/** Calls back when a node that is in the document leaves it, alone or with anything around it. `added` is what its ancestors gained. */
export function onRemoval(node: Node, callback: (added: Node[]) => void): Teardown {
	const observer = new MutationObserver((changes) => {
		// jsdom empties the body as it shuts down, and then has no document.
		if (typeof document === 'undefined') {
			return
		}
		if (node.isConnected) {
			observeAncestors()
		} else {
			callback(changes.flatMap(({ addedNodes }) => [...addedNodes]))
		}
	})

	function observeAncestors(): void {
		lineOf(node).slice(1).forEach((ancestor) => observer.observe(ancestor, { childList: true }))
	}

	if (node.isConnected) {
		observeAncestors()
	}
	return () => observer.disconnect()
}
