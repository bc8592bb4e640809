import type { Teardown } from './listen'
import { onRemoval } from './onRemoval'

const isAlike = (one: Node, other: Node) => one.nodeName === other.nodeName && one.textContent === other.textContent

/** Calls back when the row leaves the document, unless the same render has added an element just like it. */
export function onRowLoss(row: Node | undefined, callback: () => void): Teardown {
	let stop: Teardown | undefined

	function follow(node: Node): void {
		stop = onRemoval(node, (added) => {
			stop?.()
			const successor = added.find((each) => each.isConnected && isAlike(each, node))
			if (successor) {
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
