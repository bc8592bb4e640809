import { shortcutKey } from '../../../../src/menu/dom/shortcuts.ts'

test.each([
	['QWERTY with Caps Lock', { key: 'A', code: 'KeyA' }, 'a'],
	['AZERTY', { key: 'a', code: 'KeyQ' }, 'a'],
	['AZERTY, at the place of A', { key: 'q', code: 'KeyA' }, 'q'],
	['an AZERTY digit', { key: '&', code: 'Digit1' }, '1'],
	['Russian', { key: 'ф', code: 'KeyA' }, 'a'],
	['Arabic', { key: 'لا', code: 'KeyB' }, 'b'],
	['Greek', { key: ';', code: 'KeyQ', keyCode: 81 }, 'q'],
	['Dvorak', { key: ';', code: 'KeyZ', keyCode: 186 }, ';'],
	['a named key', { key: 'F2', code: 'F2', keyCode: 113 }, 'f2'],
])('the key of a shortcut on %s', (_, init, key) => {
	expect(shortcutKey(new KeyboardEvent('keydown', init))).toBe(key)
})
