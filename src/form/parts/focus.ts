/** The first of these that a field has takes the focus. */
const TARGETS = [
	':is(input:not([type="hidden"]), textarea, select):not(:disabled, [readonly]), [contenteditable="true"], [aria-busy="true"]',
	':is(input, textarea, button, a[href], [tabindex]):not(:disabled)',
]

let isMoving = false

/** Whether the form is moving the focus at this moment, and not the user. */
export const isFormMovingFocus = (): boolean => isMoving

/** Focuses the first control in an element, or else the element. */
export function focusInside(element?: Element | null): void {
	const target = (TARGETS.map((selector) => element?.querySelector(selector)).find(Boolean) ?? element) as HTMLElement | null | undefined
	isMoving = true
	target?.focus()
	isMoving = false
}

/** Focuses a field or a note, and brings its label and message into view too. */
export function reveal(element?: Element | null): void {
	element?.scrollIntoView?.({ block: 'nearest' })
	focusInside(element)
}
