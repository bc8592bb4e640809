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

/** The pieces of text in a row, without those of its actions. */
export function textsOf(row: Element): string[] {
	const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT)
	const texts: string[] = []
	while (walker.nextNode()) {
		const text = walker.currentNode.textContent!.trim()
		if (text && !walker.currentNode.parentElement?.closest('.action-item,.action-items,.cn-context-menu')) {
			texts.push(text)
		}
	}
	return texts
}
