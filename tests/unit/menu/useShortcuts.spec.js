import { vContextMenu } from '../../../src/index.ts'
import { flush, labels, mountInPage, rightClick } from './support.js'

const row = { id: 1 }
let log

const record = (label, shortcut, fields) => ({ label, shortcut, handler: ({ id }) => log.push(`${label} ${id}`), ...fields })

function setUp(actions, options) {
	return mountInPage({
		directives: { contextMenu: vContextMenu },
		template: '<div v-context-menu="value" tabindex="0"><input><button /><p v-context-menu="null" /></div>',
		computed: { value: () => ({ actions, item: row, bindShortcuts: true, ...options }) },
	})
}

/** Returns whether the key was taken. */
const press = (element, key, init) => !element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init }))

beforeEach(() => { log = [] })
afterEach(() => {
	delete window.OCP
	return flush()
})

test('a shortcut runs its entry, in a submenu and on another layout too, and once while it is held', () => {
	const wrapper = setUp([record('Rename', 'F2'), { label: 'More', children: [record('Copy', 'Ctrl+Shift+C')] }, { label: 'Delete', shortcut: 'Del', handler: 'remove' }])
	const { element } = wrapper
	expect([
		press(element, 'F2'),
		press(element, 'F2', { repeat: true }),
		press(element, 'F2', { shiftKey: true }),
		press(element, 'С', { code: 'KeyC', ctrlKey: true, shiftKey: true }),
		press(element, 'Delete'),
	]).toEqual([true, true, false, true, true])
	expect([log, wrapper.emitted('remove')]).toEqual([['Rename 1', 'Copy 1'], [[row]]])
})

test.each([
	['without bindShortcuts', [record('A', 'F2')], { bindShortcuts: false }],
	['when hidden', [record('A', 'F2', { visible: () => false })]],
	['when disabled', [record('A', 'F2', { disabled: () => true })]],
	['under a disabled parent', [{ label: 'More', disabled: true, children: [record('A', 'F2')] }]],
	['on a selection without a bulkHandler', [record('A', 'F2')], { selection: [row, { id: 2 }] }],
	['in a text field', [record('A', 'F2')], {}, 'input'],
	['under an inner target', [record('A', 'F2')], {}, 'p'],
])('it does nothing %s', (_, actions, options = {}, selector = 'div') => {
	expect([press(setUp(actions, options).get(selector).element, 'F2'), log]).toEqual([false, []])
})

test('Enter stays a button\'s, and Nextcloud\'s setting turns shortcuts off', () => {
	const wrapper = setUp([record('Open', 'Enter')])
	expect(press(wrapper.get('button').element, 'Enter')).toBe(false)
	window.OCP = { Accessibility: { disableKeyboardShortcuts: () => true } }
	expect([press(wrapper.element, 'Enter'), log]).toEqual([false, []])
})

test('on a selection it runs the bulkHandler, and entry functions get the selection', () => {
	const [selection, bulkHandler, visible] = [[row, { id: 2 }], jest.fn(), jest.fn(() => true)]
	press(setUp([record('Delete', 'Delete', { bulkHandler, visible })], { selection }).element, 'Delete')
	expect(bulkHandler.mock.calls).toEqual([[selection]])
	expect(visible.mock.calls).toEqual(selection.map((item) => [item, selection]))
})

test('other keys call none of the app\'s functions', () => {
	const visible = jest.fn()
	press(setUp([record('A', 'F2', { visible })]).element, 'x')
	expect(visible).not.toHaveBeenCalled()
})

test('on a Mac it is ⌘, shown so, and it works from the open menu too', async () => {
	jest.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel')
	const { element } = setUp([record('Duplicate', 'Ctrl+D')])
	expect(press(element, 'd', { ctrlKey: true })).toBe(false)
	await rightClick(element)
	expect(document.querySelector('[aria-keyshortcuts="Meta+D"] kbd').textContent).toBe('⌘+D')
	press(document.activeElement, 'd', { metaKey: true })
	await flush()
	expect([log, labels()]).toEqual([['Duplicate 1'], []])
})
