import { hideContextMenu, showContextMenu } from '../../../src/index.ts'
import { choose, flush, labels, press } from './support.js'

const show = (options) => showContextMenu({ actions: [{ label: 'Open' }], item: 7, x: 10, y: 10, ...options })

afterEach(() => expect(document.body.childNodes).toHaveLength(0))

test('it resolves to the chosen action', async () => {
	const result = show()
	await choose('Open')
	expect(await result).toEqual({ action: 'Open', row: 7 })
})

test.each([['Escape', () => press('Escape')], ['hideContextMenu', hideContextMenu]])('it resolves to null after %s', async (_, act) => {
	const result = show()
	await act()
	expect(await result).toBeNull()
})

test('it resolves to null with nothing to show, and for an event that is the browser\'s', async () => {
	expect(await show({ actions: [] })).toBeNull()
	expect(await show({ event: new MouseEvent('contextmenu', { button: 2, shiftKey: true }) })).toBeNull()
})

test('a second call settles the first, also from inside its handler', async () => {
	let third
	const first = show()
	const second = show({ actions: [{ label: 'More', handler: () => { third = show({ item: 9 }) } }] })
	expect(await first).toBeNull()
	await choose('More')
	expect(await second).toEqual({ action: 'More', row: 7 })
	expect(labels()).toEqual(['Open'])
	await choose('Open')
	expect(await third).toEqual({ action: 'Open', row: 9 })
})

test('a failing handler still settles it', async () => {
	const result = show({ actions: [{ label: 'Open', handler: () => flush().then(() => Promise.reject(new Error('boom'))) }] })
	await choose('Open')
	await flush()
	expect(await result).toEqual({ action: 'Open', row: 7 })
	expect(takeWarnings()[0]).toContain('Entry "Open": its handler failed. Error: boom')
})

test('without options it says what it needs', async () => {
	await expect(showContextMenu()).rejects.toThrow('showContextMenu needs { actions, item, event }')
})

test('a menu that an app\'s test leaves open does not look for the document once jsdom has shut down', async () => {
	show()
	await flush()
	expect(document.querySelector('.cn-context-menu')).not.toBeNull()
	document.body.innerHTML = ''
	const readBody = jest.spyOn(document, 'body', 'get')
	await Promise.resolve()
	expect(readBody).not.toHaveBeenCalled()
	hideContextMenu()
})
