import { closest, lineOf } from './elements'

/** One of many in a list. Its actions are its own, and never those of a row in it or around it. */
const ROW = 'tr,[role=row],.app-navigation-entry-wrapper,.list-item__wrapper'

/** The row in `element` that holds `node`. Without rows, that is the element itself. */
export function rowAround(node: Node, element: Element): Element {
	const row = closest(node, ROW)
	if (row && element.contains(row)) {
		return row
	}
	// On a list itself, each of its entries is a row too.
	const isEntry = (each: Node): each is Element => each instanceof HTMLLIElement && each.parentNode === element
	return lineOf(node).find(isEntry) ?? element
}

/** Enough to tell one row from another. An element with the directive may also be a whole page. */
const MAX_TEXTS = 20

/** The first pieces of text in a row, without those of its actions. */
export function textsOf(row: Element): string[] {
	const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT)
	const texts: string[] = []
	while (texts.length < MAX_TEXTS && walker.nextNode()) {
		const text = walker.currentNode.textContent!.trim()
		if (text && !walker.currentNode.parentElement?.closest('.action-item,.action-items,.cn-context-menu')) {
			texts.push(text)
		}
	}
	return texts
}

/** Up to `count` elements of the row's kind on each side of it. */
export function neighboursOf(row: Element, count: number): Element[] {
	const found: Element[] = []
	for (const step of ['previousElementSibling', 'nextElementSibling'] as const) {
		let sibling = row[step]
		for (let left = count; sibling && left > 0; left--) {
			found.push(sibling)
			sibling = sibling[step]
		}
	}
	return found.filter(({ tagName }) => tagName === row.tagName)
}
