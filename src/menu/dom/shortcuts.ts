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

export const isMac = (): boolean => /Mac|iPhone|iPad/.test(navigator.platform)

const ALIASES = new Map(Object.entries({
	control: 'ctrl',
	cmd: 'meta',
	command: 'meta',
	'⌘': 'meta',
	option: 'alt',
	del: 'delete',
	esc: 'escape',
	return: 'enter',
	space: ' ',
	plus: '+',
	up: 'arrowup',
	down: 'arrowdown',
	left: 'arrowleft',
	right: 'arrowright',
	'↑': 'arrowup',
	'↓': 'arrowdown',
	'←': 'arrowleft',
	'→': 'arrowright',
}))

/** Whether a key press is a shortcut such as `'Ctrl+Shift+C'`. On a Mac, Ctrl is ⌘, and its delete key is Delete. */
export function matchesShortcut(event: KeyboardEvent, shortcut: string, isOnMac = isMac()): boolean {
	const parts = shortcut.toLowerCase().replace(/\s/g, '').split(/\+(?=.)/).map((part) => ALIASES.get(part) ?? part)
	const key = parts.pop()!
	const has = (modifier: string) => parts.includes(modifier)
	const pressed = [shortcutKey(event), event.key.toLowerCase(), isOnMac && event.key === 'Backspace' && 'delete']
	// Whether a sign such as ? needs Shift depends on the layout.
	const isSign = /^[^\p{L}\d ]$/u.test(key) && !has('shift')
	return pressed.includes(key)
		&& parts.every((part) => ['ctrl', 'meta', 'alt', 'shift'].includes(part))
		&& event.ctrlKey === (has('ctrl') && !isOnMac)
		&& event.metaKey === (has('meta') || (has('ctrl') && isOnMac))
		&& event.altKey === has('alt')
		&& (isSign || event.shiftKey === has('shift'))
}
