import type { Teardown } from './listen'
import { onRemoval } from './onRemoval'

/** Calls back when the row leaves the document, unless a render has put an element just like it in its place. */
export function onRowLoss(row: Element | undefined, callback: () => void): Teardown {
	let stop: Teardown | undefined

	function follow(element: Element): void {
		const { parentNode, textContent, tagName } = element
		const index = Array.prototype.indexOf.call(parentNode?.children ?? [], element)
		stop = onRemoval(element, () => {
			stop?.()
			const successor = parentNode?.children[index]
			if (successor?.isConnected && successor.tagName === tagName && successor.textContent === textContent) {
				follow(successor)
			} else {
				callback()
			}
		})
	}

	if (row) {
		follow(row)
	}
	return () => stop?.()
}
