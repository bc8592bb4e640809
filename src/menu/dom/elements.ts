/** What a control in the menu has put in the body, such as a select's options. */
export const POPUP = '[data-cn-popup]'
export const MENU = `.cn-context-menu,${POPUP}`
export const PANEL = '.cn-context-menu__panel'
/** An app's own markup in the list's place. */
export const CUSTOM = '.cn-context-menu__custom'

const NOT_TYPED_INTO = ['button', 'checkbox', 'color', 'file', 'image', 'radio', 'range', 'reset', 'submit']

const TEXT_INPUT = `input${NOT_TYPED_INTO.map((type) => `:not([type=${type}])`).join('')}`

export const TEXT_FIELD = `textarea,[contenteditable]:not([contenteditable=false]),${TEXT_INPUT}`

/** An event's target. Outside a shadow root, `event.target` is only its host. */
export const targetOf = (event: Event): EventTarget | null => event.composedPath?.()[0] ?? event.target

/** The focused element, also inside a shadow root. */
export function activeElement(): Element | null {
	let element = document.activeElement
	while (element?.shadowRoot?.activeElement) {
		element = element.shadowRoot.activeElement
	}
	return element
}

/** A node and what holds it on screen, through slots and shadow roots, up to the document. */
export function lineOf(node: Node | null | undefined): Node[] {
	if (!node) {
		return []
	}
	const holder = node instanceof ShadowRoot ? node.host : (node as Element).assignedSlot ?? node.parentNode
	return [node, ...lineOf(holder)]
}

/** `Element.closest` through shadow roots, for an event's target, which may be the window or the document. */
export function closest(target: EventTarget | null | undefined, selector: string): HTMLElement | null {
	if (!(target instanceof Element)) {
		return null
	}
	return target.closest<HTMLElement>(selector) ?? closest((target.getRootNode() as ShadowRoot).host, selector)
}
