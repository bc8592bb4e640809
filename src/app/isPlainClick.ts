/** With a modifier key, a click on a link is for the browser: a new tab, a new window, a download. */
export function isPlainClick({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
	return !(altKey || ctrlKey || metaKey || shiftKey)
}
