import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcActions from '@nextcloud/vue/components/NcActions'
import { CnContextMenu, hideContextMenu, registerIcons, resetVisibilityCache } from '../../../src/index.ts'
import { choose, entry, flush, labels, mountInPage, press } from './support.js'

const row = { id: 1 }

/** An open menu whose parent binds `open` with `.sync`, and records every event in order. */
async function show(props, { slot, listeners, errorCaptured } = {}) {
	const events = []
	const names = ['update:open', 'action', 'close', 'opened', 'closed', 'archive', 'named-action']
	const parent = mountInPage({
		data: () => ({ isOpen: true, changed: {} }),
		errorCaptured,
		render(h) {
			const on = Object.fromEntries(names.map((name) => [name, (...payload) => {
				events.push([name, ...payload])
				this.isOpen = name === 'update:open' ? payload[0] : this.isOpen
			}]))
			return h('div', [h(CnContextMenu, {
				props: { open: this.isOpen, targetItem: row, ...props, ...this.changed },
				on: { ...on, ...listeners },
				scopedSlots: slot && { default: (scope) => slot(h, scope) },
			})])
		},
	})
	await flush()
	const change = (changed) => {
		parent.vm.changed = Object.freeze(changed)
		return flush()
	}
	return { parent, events, change }
}

test('it is built on the real NcActions, and has a name', async () => {
	const { parent } = await show({ actions: [{ label: 'Open' }], menuLabel: 'Client actions' })
	expect(parent.findComponent(NcActions).vm.$options.render).toBe(NcActions.render)
	expect(parent.get('[role=menu]').attributes('aria-label')).toBe('Client actions')
})

test.each([[row], [0], ['']])('an action runs on the item %j, and the events come in order', async (item) => {
	const handler = jest.fn()
	const { events } = await show({ actions: [{ label: 'Open', handler }], targetItem: item })
	const button = entry('Open')
	button.click()
	button.click()
	await flush()
	expect(handler.mock.calls).toEqual([[item]])
	expect(events).toEqual([['opened'], ['action', { action: 'Open', row: item }], ['update:open', false], ['close'], ['closed']])
})

test('a string handler is an event', async () => {
	const { events } = await show({ actions: [{ label: 'Archive', handler: 'archive' }] })
	await choose('Archive')
	expect(events.slice(1, 3)).toEqual([['archive', row], ['named-action', { name: 'archive', row }]])
})

test.each([[true, undefined, false], [true, false, true], [false, undefined, true], [false, true, false]])('closeOnClick %s on the menu and %s on the entry: stays open is %s', async (closeOnClick, own, stays) => {
	await show({ closeOnClick, actions: [{ label: 'Open', closeOnClick: own }] })
	await choose('Open')
	expect(labels()).toEqual(stays ? ['Open'] : [])
})

test('labels stay text, and may repeat', async () => {
	const handler = jest.fn()
	await show({ actions: [{ label: '<img src=x> R&D' }, { label: '<img src=x> R&D', handler }] })
	expect(labels()).toEqual(['<img src=x> R&D', '<img src=x> R&D'])
	await press('End')
	await press('Enter')
	expect(handler).toHaveBeenCalledTimes(1)
})

test('entries have their roles and states', async () => {
	await show({
		actions: [
			{ type: 'caption', label: 'View' },
			{ type: 'checkbox', label: 'Grid', checked: true },
			{ type: 'radio', label: 'Small' },
			{ type: 'separator' },
			{ label: 'Copy', shortcut: 'Ctrl+C' },
			{ label: 'Save', href: '/file', target: '_blank', download: true },
			{ label: 'Gone', href: '/file', disabled: true },
		],
	})
	const attributes = (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))
	expect(attributes(entry('Grid'))).toMatchObject({ role: 'menuitemcheckbox', 'aria-checked': 'true' })
	expect(attributes(entry('Small'))).toMatchObject({ role: 'menuitemradio', 'aria-checked': 'false' })
	expect(entry('Small').closest('[role=group]').getAttribute('aria-label')).toBe('View')
	expect(document.querySelectorAll('[role=separator]')).toHaveLength(1)
	expect(document.querySelector('[aria-keyshortcuts="Control+C"] kbd').textContent).toBe('Ctrl+C')
	expect(attributes(entry('Save'))).toMatchObject({ href: '/file', target: '_blank', download: '', rel: 'noopener noreferrer' })
	expect(entry('Gone').hasAttribute('href')).toBe(false)
})

test('an icon is a component, a registered name, an address or a class', async () => {
	const Icon = { render: (h) => h('svg') }
	registerIcons({ Star: Icon })
	await show({ actions: [Icon, 'Star', '/img/app.svg', 'icon-delete', 'constructor'].map((icon, index) => ({ label: `${index}`, icon })) })
	expect(['svg', 'svg', 'img[src="/img/app.svg"]', '.icon-delete', '.constructor'].map((selector, index) => Boolean(entry(`${index}`).querySelector(selector)))).toEqual(Array(5).fill(true))
})

test('fields are not called while it is closed, nor as it closes', async () => {
	const visible = jest.fn(() => true)
	const { change } = await show({ actions: [{ label: 'Open', visible }], open: false, targetItem: null })
	expect(visible).not.toHaveBeenCalled()
	await change({ open: true, targetItem: row })
	await change({ open: false, targetItem: null })
	expect(visible.mock.calls).toEqual([[row]])
})

test('with nothing to show it does not open', async () => {
	const { events } = await show({ actions: [{ label: 'Open', visible: false }, { type: 'separator' }] }, { slot: (h) => [h()] })
	expect(events).toEqual([['update:open', false]])
	expect(document.querySelector('.cn-context-menu')).toBeNull()
})

test('slot content works alone and without a target, and can close it', async () => {
	const { events } = await show({ targetItem: null }, { slot: (h, { close }) => [h(NcActionButton, { on: { click: close } }, 'Paste')] })
	await choose('Paste')
	expect(events.map(([name]) => name)).toEqual(['opened', 'update:open', 'close', 'closed'])
})

test('hideContextMenu is no dismissal by the user', async () => {
	const { events } = await show({ actions: [{ label: 'Open' }] })
	hideContextMenu()
	await flush()
	expect(events).toEqual([['opened'], ['update:open', false], ['closed']])
})

test('a faulty entry is reported once, however often the menu opens', async () => {
	const { change } = await show({ actions: [null, { label: 'Open' }] })
	await change({ open: false })
	await change({ open: true })
	expect(labels()).toEqual(['Open'])
	expect(takeWarnings()).toEqual(['[nextcloud-context-menu] Entry 1: it is null, not an entry object.'])
})

test('actions that are no array cost one warning, and the slot still shows', async () => {
	await show({ actions: { label: 'Open' } }, { slot: (h) => [h(NcActionButton, 'Paste')] })
	expect(labels()).toEqual(['Paste'])
	expect(takeWarnings()).toEqual(['[nextcloud-context-menu] actions must be an array, not object.'])
})

const error = new Error('boom')

describe.each([['throws', () => { throw error }], ['rejects', () => Promise.reject(error)]])('a handler that %s', (_, handler) => {
	test('is told to the error listener, and the menu closes', async () => {
		const listener = jest.fn()
		await show({ actions: [{ label: 'Open', handler }] }, { listeners: { error: listener } })
		await choose('Open')
		expect(listener.mock.calls).toEqual([[{ error, action: 'Open', row }]])
		expect(labels()).toEqual([])
	})

	test('goes to Vue\'s error handling without one', async () => {
		const errorCaptured = jest.fn(() => false)
		await show({ actions: [{ label: 'Open', handler }] }, { errorCaptured })
		await choose('Open')
		expect(errorCaptured.mock.calls.map(([caught]) => caught)).toEqual([error])
		expect(takeWarnings()).toEqual(['[nextcloud-context-menu] Entry "Open": its handler failed. Error: boom'])
	})
})

describe('a selection', () => {
	const selection = [{ id: 1 }, { id: 2 }]
	const caption = () => document.querySelector('[role=group]')?.getAttribute('aria-label')

	test('that holds the target gives the bulk menu', async () => {
		const [handler, bulkHandler] = [jest.fn(), jest.fn()]
		const { events } = await show({ selection, actions: [{ label: 'Open' }, { label: 'Delete', handler, bulkHandler }] })
		expect([caption(), ...labels()]).toEqual(['2 items selected', 'Delete'])
		await choose('Delete')
		expect(bulkHandler.mock.calls).toEqual([[selection]])
		expect(handler).not.toHaveBeenCalled()
		expect(events[1]).toEqual(['action', { action: 'Delete', row, rows: selection }])
	})

	test('takes its caption from selectionText', async () => {
		await show({ selection, selectionText: '{count} clients', actions: [{ label: 'Delete', bulkHandler() {} }] })
		expect(caption()).toBe('2 clients')
	})

	test.each([['without the target', { id: 3 }, selection], ['of one', row, [row]], ['of others without an id', {}, [{}, {}]]])('%s gives the ordinary menu', async (_, targetItem, selected) => {
		await show({ targetItem, selection: selected, actions: [{ label: 'Open' }] })
		expect([caption(), ...labels()]).toEqual([undefined, 'Open'])
	})
})

test('a submenu whose entry was disabled does not come back open', async () => {
	const more = { label: 'More', children: [{ label: 'Deep' }] }
	const { change } = await show({ actions: [more] })
	await choose('More')
	expect(labels()).toEqual(['More', 'Deep'])
	await change({ actions: [{ ...more, disabled: true }] })
	await change({ actions: [more] })
	expect(labels()).toEqual(['More'])
})

describe('children that load', () => {
	function loader() {
		const calls = []
		return { calls, children: (item) => new Promise((resolve, reject) => calls.push({ item, resolve, reject })) }
	}

	test('load when the submenu opens, show each state, and try again after a failure', async () => {
		const { calls, children } = loader()
		const { change } = await show({ actions: [{ label: 'Share', children }], emptyText: 'Nobody' })
		expect(calls).toHaveLength(0)
		await choose('Share')
		await change({ actions: [{ label: 'Share', children: (item) => children(item) }] })
		expect(labels()).toEqual(['Share', 'Loading …'])
		calls[0].reject(error)
		await flush()
		expect(labels()).toEqual(['Share', 'Could not load the actions'])
		expect(takeWarnings()).toEqual(['[nextcloud-context-menu] Entry "Share": its children failed to load. Error: boom'])
		await press('Escape')
		await choose('Share')
		calls[1].resolve([])
		await flush()
		expect(labels()).toEqual(['Share', 'Nobody'])
		expect(calls.map(({ item }) => item)).toEqual([row, row])
	})

	test('drop a late reply for another row', async () => {
		const { calls, children } = loader()
		const { change } = await show({ actions: [{ label: 'Share', children }] })
		await choose('Share')
		await change({ targetItem: { id: 2 } })
		await choose('Share')
		calls[1].resolve([{ label: 'Second' }])
		calls[0].resolve([{ label: 'First' }])
		await flush()
		expect(labels()).toEqual(['Share', 'Second'])
	})

	test('show the error state for a reply that is no list', async () => {
		await show({ actions: [{ label: 'Share', children: async () => undefined }], errorText: 'Failed' })
		await choose('Share')
		expect(labels()).toEqual(['Share', 'Failed'])
		expect(takeWarnings()).toEqual(['[nextcloud-context-menu] Entry "Share": its children must be an array, not undefined.'])
	})
})

describe('visibility', () => {
	const actions = [{ label: 'Mine', visibility: { users: ['user1'] } }, { label: 'Editors', visibility: { groups: ['editors'] } }, { label: 'Admins', visibility: { groups: ['admin'] } }]
	let reply

	beforeEach(() => {
		resetVisibilityCache()
		document.head.setAttribute('data-user', 'user1')
		global.fetch = jest.fn(() => new Promise((resolve) => {
			reply = (groups) => resolve({ ok: true, json: async () => ({ ocs: { data: { groups } } }) })
		}))
	})

	test.each([[actions, ['Mine'], ['Mine', 'Editors']], [actions.slice(1), ['Loading …'], ['Editors']]])('hides entries until the groups are known, case %#', async (list, before, after) => {
		await show({ actions: list })
		expect(labels()).toEqual(before)
		reply(['editors'])
		await flush()
		expect(labels()).toEqual(after)
		expect(fetch).toHaveBeenCalledTimes(1)
	})

	test('asks nothing about a guest', async () => {
		document.head.removeAttribute('data-user')
		await show({ actions: [...actions, { label: 'Everyone', visibility: {} }] })
		expect(labels()).toEqual(['Everyone'])
		expect(fetch).not.toHaveBeenCalled()
	})
})
