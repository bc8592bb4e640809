import { CnContextMenu, hideContextMenu, useContextMenu } from '../../../src/index.ts'
import { choose, flush, labels, mountInPage, rightClick } from './support.js'

const position = () => ['x', 'y'].map((axis) => document.documentElement.style.getPropertyValue(`--cn-ctx-menu-${axis}`))

function setUp(actions = [{ label: 'Open' }]) {
	let menu
	const wrapper = mountInPage({
		components: { CnContextMenu },
		setup: () => ({ ...(menu = useContextMenu()), actions }),
		template: `<div @contextmenu="open({ item: 'row', event: $event })">
			<CnContextMenu :open.sync="isOpen" :actions="actions" :target-item="targetItem" @close="close" /></div>`,
	})
	return { wrapper, menu, state: () => [menu.isOpen.value, menu.targetItem.value] }
}

test('open sets the state and the position and prevents the browser\'s menu; close undoes it', async () => {
	const { wrapper, menu, state } = setUp()
	expect((await rightClick(wrapper.element)).defaultPrevented).toBe(true)
	expect([...state(), ...position()]).toEqual([true, 'row', '300px', '200px'])
	menu.close()
	expect([...state(), ...position()]).toEqual([false, null, '', ''])
})

test('coordinates work without an event, and the item is left as it is', () => {
	const { menu } = setUp()
	const item = { id: 1 }
	menu.open({ item, x: 0, y: 12 })
	expect(position()).toEqual(['0px', '12px'])
	expect(Object.getOwnPropertyNames(item)).toEqual(['id'])
})

test('without a pointer position it opens at the event\'s element', () => {
	const { wrapper, menu } = setUp()
	wrapper.element.getBoundingClientRect = () => ({ left: 40, right: 90, top: 50, bottom: 70, x: 40, y: 50, width: 50, height: 20 })
	wrapper.element.addEventListener('keydown', (event) => menu.open({ item: 1, event }))
	wrapper.trigger('keydown', { key: 'm' })
	expect(position()).toEqual(['40px', '70px'])
})

test('Shift is ignored once someone has prevented the browser\'s menu', async () => {
	const { wrapper, state } = setUp()
	expect((await rightClick(wrapper.element, { shiftKey: true })).defaultPrevented).toBe(false)
	expect(state()).toEqual([false, null])
	wrapper.element.addEventListener('contextmenu', (event) => event.preventDefault(), true)
	await rightClick(wrapper.element, { shiftKey: true })
	expect(state()).toEqual([true, 'row'])
})

test.each([['{"rightClickMenus":false}', false], ['{"rightClickMenus":true}', true], ['{broken', true], ['null', true]])('with the setting %s a right-click opens it: %s', async (json, opens) => {
	const input = Object.assign(document.createElement('input'), { id: 'initial-state-context_menu-settings', value: btoa(json) })
	document.body.append(input)
	const { wrapper, menu } = setUp()
	const event = await rightClick(wrapper.element)
	input.remove()
	expect([menu.isOpen.value, event.defaultPrevented]).toEqual([opens, opens])
})

test('a second menu closes the first, whose close leaves the second alone', async () => {
	const [first, second] = [setUp(), setUp([{ label: 'Second' }])]
	await rightClick(first.wrapper.element)
	await rightClick(second.wrapper.element, { clientX: 5 })
	first.menu.close()
	expect([first.state(), second.state(), position(), labels()]).toEqual([[false, null], [true, 'row'], ['5px', '200px'], ['Second']])
})

test('of nested listeners the innermost wins', async () => {
	const [outer, inner] = [setUp(), setUp()]
	outer.wrapper.element.append(inner.wrapper.element)
	await rightClick(inner.wrapper.element)
	expect([outer.menu.isOpen.value, inner.menu.isOpen.value]).toEqual([false, true])
})

test.each([['its owner unmounts', (wrapper) => wrapper.destroy()], ['hideContextMenu is called', hideContextMenu]])('it closes when %s', async (_, act) => {
	const { wrapper, state } = setUp()
	await rightClick(wrapper.element)
	act(wrapper)
	expect([...state(), ...position()]).toEqual([false, null, '', ''])
})

test('a menu with nothing to show resets the state', async () => {
	const { wrapper, state } = setUp([])
	await rightClick(wrapper.element)
	expect([...state(), ...position()]).toEqual([false, null, '', ''])
})

test('a handler may open the menu again', async () => {
	const { wrapper, menu, state } = setUp([{ label: 'Next', handler: () => menu.open({ item: 'next', x: 1, y: 1 }) }])
	await rightClick(wrapper.element)
	await choose('Next')
	expect([state(), labels()]).toEqual([[true, 'next'], ['Next']])
})

test('isActionDisabled and triggerAction answer for the target', async () => {
	const { wrapper, menu } = setUp()
	const handler = jest.fn()
	const locked = { label: 'Edit', disabled: (item) => item.isLocked, handler }
	const item = { isLocked: true }
	expect([menu.isActionDisabled(locked), menu.isActionDisabled({ disabled: true })]).toEqual([false, true])
	menu.open({ item, x: 1, y: 1 })
	await flush()
	expect(menu.isActionDisabled(locked)).toBe(true)
	menu.triggerAction(locked)
	expect(handler).not.toHaveBeenCalled()
	expect(menu.triggerAction({ label: () => 'View', handler })).toEqual({ action: 'View', row: item })
	expect(handler.mock.calls).toEqual([[item]])
	menu.triggerAction({ label: 'Archive', handler: 'archive' })
	expect(wrapper.emitted('archive')).toEqual([[item]])
})
