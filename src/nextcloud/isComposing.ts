/** What browsers give for a key that an input method has taken. */
const INPUT_METHOD_KEY_CODE = 229

/**
 * Whether a key or an `input` event belongs to text that is still being composed, as Japanese is. Nothing may act on it.
 * Safari sends the Enter that ends a word after `compositionend`, so there only the `keyCode` tells.
 */
export function isComposing(event: Event): boolean {
	const { isComposing, keyCode } = event as KeyboardEvent
	return isComposing === true || keyCode === INPUT_METHOD_KEY_CODE
}

/** A `keydown` listener for what a dialog holds. NcModal would close on the Escape that cancels a composition. */
export function stopComposingEscape(event: KeyboardEvent): void {
	if (event.key === 'Escape' && isComposing(event)) {
		event.stopPropagation()
	}
}
