export const MENU = '.cn-context-menu'
export const PANEL = '.cn-context-menu__panel'

const NOT_TYPED_INTO = ['button', 'checkbox', 'color', 'file', 'image', 'radio', 'range', 'reset', 'submit']

export const TEXT_FIELD = `textarea,[contenteditable]:not([contenteditable=false]),input${NOT_TYPED_INTO.map((type) => `:not([type=${type}])`).join('')}`

/** `Element.closest`, for an event's target, which may be the window or the document. */
export function closest(target: EventTarget | null | undefined, selector: string): HTMLElement | null {
	return target instanceof Element ? target.closest<HTMLElement>(selector) : null
}
