import { lineOf } from '../../menu/dom/elements'

export function isOnScreen(element?: Element): boolean {
	const box = element?.getBoundingClientRect()
	return box !== undefined && box.bottom > 0 && box.top < window.innerHeight
}

/** Scrolls the window and every box around `marker` back until it shows, and no further. */
export function scrollBackTo(marker?: Element): void {
	if (marker && marker.getBoundingClientRect().top < window.innerHeight) {
		// jsdom has none, and apps are tested in it.
		marker.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
	}
}

/** The box that scrolls `element` up and down: itself, one around it, or the document. */
export function findScrollingBox(element: Element): Element {
	const scrolls = (node: Node): node is Element => node instanceof Element
		&& node.scrollHeight > node.clientHeight
		&& /auto|scroll/.test(getComputedStyle(node).overflowY)
		// The body's overflow is the window's, unless the root has one of its own.
		&& (node !== document.body || getComputedStyle(document.documentElement).overflowY !== 'visible')
	return lineOf(element).find(scrolls) ?? document.scrollingElement ?? document.documentElement
}
