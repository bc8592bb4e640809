/** The first of these that a field has takes the focus. */
const TARGETS = [
	':is(input:not([type="hidden"]), textarea, select):not(:disabled, [readonly]), [contenteditable="true"], [aria-busy="true"]',
	':is(input, textarea, button, a[href], [tabindex]):not(:disabled)',
]

/** Focuses the first control in an element, or else the element. */
export function focusInside(element?: Element | null): void {
	const target = (TARGETS.map((selector) => element?.querySelector(selector)).find(Boolean) ?? element) as HTMLElement | null | undefined
	target?.focus()
}

/** Focuses a field or a note, and brings its label and message into view too. */
export function reveal(element?: Element | null): void {
	element?.scrollIntoView?.({ block: 'nearest' })
	focusInside(element)
}
