/**
 * The key of a shortcut, in lower case. As for the browser's own, a layout with Latin letters goes by the letter,
 * and any other by the key's place: Ctrl+Ф is Ctrl+A. So do the digits, which on AZERTY need Shift.
 */
export function shortcutKey({ key = '', code = '', keyCode }: KeyboardEvent): string {
	const isOwnName = /^[a-z\d]+$/i.test(key) && key !== 'Dead' && key !== 'Process' && key !== 'Unidentified'
	const byNumber = String.fromCharCode(keyCode).match(/[A-Z\d]/)?.[0]
	// Punctuation on a letter's key is Dvorak's own, unless `keyCode` says otherwise.
	const byPlace = /^[ -~]$/.test(key) ? code.match(/^Digit(.)$/)?.[1] : code.match(/^(?:Key|Digit)(.)$/)?.[1]
	return (isOwnName ? key : byNumber ?? byPlace ?? key).toLowerCase()
}
