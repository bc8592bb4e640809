import { computed, reactive } from 'vue'
import { CnDataTable, exAppActions, filesActions, overrideContextMenuSettings } from '../../../../src/index.ts'
import { mountInPage } from '../../menu/support.js'
import { choose, entry, flush, labels, menuOf, node, provideState, toasts } from '../support.js'

const [a, b, c] = ['a.mp3', 'b.mp3', 'c.mp3'].map((name) => node(name))
const fail = () => { throw new Error('Broken') }

const action = (id, fields) => ({ id, displayName: () => id, iconSvgInline: () => '', exec: async () => null, ...fields })

function register3(...actions) {
	window._nc_fileactions = [...window._nc_fileactions ?? [], ...actions]
}

function register4(...actions) {
	window._nc_files_scope ??= { v4_0: { fileActions: new Map(), registry: new EventTarget() } }
	actions.forEach((each) => window._nc_files_scope.v4_0.fileActions.set(each.id, each))
	window._nc_files_scope.v4_0.registry.dispatchEvent(new Event('register:action'))
}

beforeEach(() => {
	document.body.replaceChildren()
	delete window._nc_fileactions
	delete window._nc_files_scope
	delete window.OCP
	delete window.OCA
})

describe('the entries', () => {
	it('are those of both versions, each once: inline ones first, then by order, and destructive ones apart', async () => {
		register3(action('late', { order: 9 }), action('remove', { destructive: true, order: -5 }), action('both', { displayName: () => 'older' }), action('drawn', { renderInline() {} }))
		register4(action('both'), action('first', { order: -1 }), action('inline', { order: 20, inline: () => true }), action('hidden', { default: 'hidden' }), action('off', { enabled: () => false }))
		await menuOf(filesActions())(a)
		expect(labels()).toEqual(['inline', 'first', 'both', 'late', 'remove'])
		expect(entry('remove').className).toContain('destructive')
		expect(entry('remove').parentElement.previousElementSibling.getAttribute('role')).toBe('separator')
	})

	it('include a hidden default action and one that draws itself, where those are inline', async () => {
		const inline = ({ nodes }) => nodes[0] === a
		register4(action('hidden', { default: 'hidden', inline }), action('drawn', { renderInline() {}, inline }), action('plain'))
		const open = menuOf(filesActions())
		await open(a)
		expect(labels()).toEqual(['hidden', 'drawn', 'plain'])
		await open(b)
		expect(labels()).toEqual(['plain'])
	})

	it('say once who has locked a file, in an entry that cannot be chosen', async () => {
		const says = () => 'Locked by Ada'
		register4(action('lock_inline', { displayName: () => '', title: says, inline: () => true }), action('lock_info', { displayName: says }), action('lock'))
		await menuOf(filesActions())(a)
		expect(labels()).toEqual(['Locked by Ada', 'lock'])
		expect(entry('Locked by Ada').getAttribute('aria-disabled')).toBe('true')
	})

	it('have those of Office once the Viewer is there', async () => {
		register4(action('office-open-pdf'), action('plain'))
		const open = menuOf(filesActions())
		await open(a)
		expect(labels()).toEqual(['plain'])
		window.OCA = { Viewer: {} }
		await open(a)
		expect(labels()).toEqual(['office-open-pdf', 'plain'])
	})

	it('nest under a parent that is shown, and stand alone otherwise', async () => {
		register4(action('child', { parent: 'parent' }), action('parent'), action('childless'), action('shy', { parent: 'childless', enabled: () => false }), action('orphan', { parent: 'off' }), action('off', { enabled: () => false }))
		register4(action('hen', { parent: 'egg' }), action('egg', { parent: 'hen' }))
		await menuOf(filesActions())(a)
		expect(labels()).toEqual(['parent', 'childless', 'orphan', 'hen', 'egg'])
		expect(entry('childless').getAttribute('aria-haspopup')).toBeNull()
		await choose('parent')
		expect(labels()).toContain('child')
	})

	it('have their icon as an image, and their title where they have no name', async () => {
		register4(action('x', { displayName: () => '', title: () => 'Reminder set', iconSvgInline: () => '<svg><path d="M1 1"/></svg>' }), action('y', { iconSvgInline: () => '//other.invalid/i.svg' }))
		await menuOf(filesActions())(a)
		expect(entry('Reminder set').querySelector('img').src).toMatch(/^data:image\/svg/)
		expect(entry('y').querySelector('img')).toBeNull()
	})

	it.each([
		['the array itself', (list) => list],
		['a computed copy', (list) => computed(() => [...list])],
		['a component\'s data', (list) => reactive({ list }).list],
	])('are none at first, and include what is registered later, in %s', async (_, use) => {
		const list = filesActions()
		expect(list).toEqual([])
		const open = menuOf(use(list))
		register3(action('older'))
		await open(a)
		expect(labels()).toEqual(['older'])
		register4(action('newer'))
		await open(a)
		expect(labels()).toEqual(['older', 'newer'])
		register4(action('while open'))
		await flush()
		expect(labels()).toContain('while open')
	})

	it('make their parent appear, as a submenu that was empty', async () => {
		const open = menuOf([{ label: 'Own' }, { label: 'Other apps', children: filesActions() }])
		await open(a)
		expect(labels()).toEqual(['Own'])
		register3(action('late'))
		await open(a)
		await choose('Other apps')
		expect(labels()).toEqual(['Own', 'Other apps', 'late'])
	})

	it('stay as they are once frozen', async () => {
		register4(action('early'))
		const open = menuOf(Object.freeze(filesActions()))
		register4(action('late'))
		await open(a)
		expect(labels()).toEqual(['early'])
	})

	it.each(['DOMContentLoaded', 'pointerdown', 'keydown'])('reach a table that had none, at %s', async (type) => {
		const actions = filesActions()
		mountInPage({ render: (h) => h(CnDataTable, { props: { actions, rows: [a], rowKey: 'fileid', columns: ['basename'] } }) })
		expect(document.querySelector('tbody button')).toBeNull()
		register3(action('first'))
		document.dispatchEvent(new Event(type))
		await flush()
		document.querySelector('tbody button').click()
		await flush()
		expect(labels()).toEqual(['first'])
	})

	it('lose only what throws', async () => {
		register3(null, { get id() { return fail() } }, ...['enabled', 'displayName', 'title', 'iconSvgInline', 'inline'].map((method) => action(method, { [method]: fail })))
		register4(action('greedy', { order: -1, enabled: ({ nodes }) => nodes.pop() }), action('fine', { enabled: ({ nodes }) => nodes.length === 1 }))
		await menuOf(filesActions())(a)
		expect(labels()).toEqual(['greedy', 'title', 'iconSvgInline', 'inline', 'fine'])
		expect(takeWarnings()).toHaveLength(5)
	})

	it('leave out what needs the Files app, except inside it', async () => {
		const ids = ['open-folder', 'view-in-folder', 'files_sharing:open-in-files', 'view', 'convert', 'convert-image/png-image/gif', 'details', 'sharing-status', 'comments-unread', 'rename']
		register4(...[...ids, 'convert-to-pdf', 'download'].map((id) => action(id)))
		await menuOf(filesActions({ exclude: ['download'] }))(a)
		expect(labels()).toEqual(['convert-to-pdf'])
		window.OCP = { Files: { Router: {} } }
		await menuOf(filesActions({ exclude: ['download'] }))(a)
		expect(labels()).toEqual([...ids, 'convert-to-pdf'])
	})

	it('hold an external app\'s action only until exAppActions lists it', async () => {
		provideState('app_api-ex_files_actions_menu', { fileActions: [{ appid: 'speech', name: 'speak', display_name: 'speak', mime: 'audio', action_handler: 'go' }] })
		register4(action('speak'), action('other'))
		await menuOf(filesActions())(a)
		expect(labels()).toEqual(['speak', 'other'])
		await menuOf([...filesActions(), ...exAppActions()])(a)
		expect(labels()).toEqual(['other', 'speak'])
	})

	it('are none when the admin has turned them off', () => {
		register4(action('x'))
		overrideContextMenuSettings({ declaredActions: false })
		expect(filesActions()).toEqual([])
		overrideContextMenuSettings({ declaredActions: true })
	})
})

describe('an action', () => {
	it('gets the arguments of its version', async () => {
		const [view, folder] = [{ id: 'mine' }, node('x', { path: '/shown' })]
		const [older, newer] = ['older', 'newer'].map((id) => action(id, { enabled: jest.fn(() => true), exec: jest.fn(), execBatch: jest.fn() }))
		register3(older)
		register4(newer)
		const open = menuOf(filesActions({ view, folder: () => folder, contents: [a, b, c], toNode: ({ file }) => file }))
		for (const rows of [[{ file: a }], [{ file: a }, { file: b }]]) {
			for (const label of ['older', 'newer']) {
				await open(...rows)
				await choose(label)
			}
		}
		expect(older.enabled).toHaveBeenLastCalledWith([a, b], view)
		expect([older.exec.mock.calls, older.execBatch.mock.calls]).toEqual([[[a, view, '/shown']], [[[a, b], view, '/shown']]])
		const context = (...nodes) => [[{ nodes, view, folder, contents: [a, b, c] }]]
		expect([newer.exec.mock.calls, newer.execBatch.mock.calls]).toEqual([context(a), context(a, b)])
	})

	it('gets the view "files" and the node\'s folder by default', async () => {
		const exec = jest.fn()
		register4(action('x', { exec }))
		await menuOf(filesActions())(a)
		await choose('x')
		expect(exec.mock.calls[0][0]).toMatchObject({
			view: { id: 'files' },
			folder: { type: 'folder', path: '/R&D #1', dirname: '/', encodedSource: 'http://localhost/remote.php/dav/files/me/R%26D%20%231' },
			contents: [a],
		})
	})

	it.each([
		[true, ['status: x: done']],
		[false, ['alert: x: failed']],
		[null, []],
		[undefined, []],
		[[true, null, true], ['status: x: done']],
		[[true, false, false], ['alert: x: failed for b.mp3, c.mp3']],
		[[false, false, false], ['alert: x: failed']],
		[[null, false, true], []],
		[[null, null, null], []],
	])('that resolves to %j shows %j', async (result, expected) => {
		register4(action('x', { exec: async () => result, execBatch: async () => result }))
		await menuOf(filesActions())(...Array.isArray(result) ? [a, b, c] : [a])
		await choose('x')
		expect(toasts()).toEqual(expected)
	})

	it('that throws has failed', async () => {
		register3(action('<b>x</b>', { exec: fail }))
		await menuOf(filesActions())(a)
		await choose('<b>x</b>')
		expect(toasts()).toEqual(['alert: <b>x</b>: failed'])
		expect(takeWarnings()).toEqual([expect.stringContaining('Broken')])
	})

	it('is disabled for a file while it runs on it', async () => {
		let finish
		register4(action('x', { exec: () => new Promise((resolve) => { finish = resolve }) }))
		const open = menuOf(filesActions())
		const isDisabled = () => entry('x').getAttribute('aria-disabled') === 'true'
		await open(a)
		await choose('x')
		await open(b)
		expect(isDisabled()).toBe(false)
		await open(node('a.mp3'))
		expect(isDisabled()).toBe(true)
		finish(null)
		await flush()
		expect(isDisabled()).toBe(false)
	})
})

describe('a selection', () => {
	const execBatch = async () => []

	it('has the actions that take all of it, and their parents', async () => {
		const enabled = jest.fn(({ nodes }) => nodes.length === 3)
		register4(action('single'), action('count', { execBatch, enabled, displayName: ({ nodes }) => `Zip ${nodes.length}` }), action('one', { execBatch, enabled: ({ nodes }) => nodes.length === 1 }))
		register4(action('parent'), action('child', { parent: 'parent', execBatch }), action('empty'), action('lone', { parent: 'empty' }))
		await menuOf(filesActions())(a, b, c)
		expect(labels()).toEqual(['Zip 3', 'parent'])
		expect(enabled).toHaveBeenCalledTimes(1)
	})

	it('is made into nodes only for an action that takes it, and the folder\'s contents only for one that reads them', async () => {
		const [toNode, contents] = [jest.fn((item) => item), jest.fn()]
		register4(action('single', { enabled: ({ nodes }) => nodes.length > 0 }))
		const open = menuOf([{ label: 'Own', bulkHandler() {} }, ...filesActions({ toNode, contents })])
		await open(a, b)
		expect(toNode).not.toHaveBeenCalled()
		await open(a)
		expect(labels()).toEqual(['Own', 'single'])
		expect(contents).not.toHaveBeenCalled()
	})
})
