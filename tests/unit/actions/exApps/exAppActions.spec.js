import { register } from '@nextcloud/l10n'
import { exAppActions, overrideContextMenuSettings } from '../../../../src/index.ts'
import { fakeServer, settled } from '../../support/fakeServer.js'
import { labels, menuOf, node, provideState, toasts } from '../support.js'

const ACTION = { appid: 'speech', name: 'speak', display_name: 'Speak', mime: 'video/mp4 , audio', permissions: '31', order: 0, icon: '', action_handler: '/run', version: '1.0' }
const PROXY = '/cloud/index.php/apps/app_api/proxy/speech'

function actionsOf(...entries) {
	provideState('app_api-ex_files_actions_menu', { instanceId: 'oc1', fileActions: entries.map((entry) => entry && { ...ACTION, ...entry }) })
	return exAppActions()
}

let requests

beforeEach(() => {
	window._oc_webroot = '/cloud'
	document.head.dataset.user = 'me'
	document.body.replaceChildren()
	requests = fakeServer()
})

describe('the entries', () => {
	it('are none without AppAPI\'s state, with a broken one, or when the admin has turned them off', () => {
		expect(exAppActions()).toEqual([])
		overrideContextMenuSettings({ declaredActions: false })
		expect(actionsOf({})).toEqual([])
		overrideContextMenuSettings({ declaredActions: true })
		document.querySelector('input').value = 'not JSON'
		expect(exAppActions()).toEqual([])
	})

	it('are in order, translated by their app, and without the malformed ones', () => {
		register('other', { Speak: 'Q&A <spreken>' })
		expect(actionsOf({ order: '10' }, null, { mime: null }, { action_handler: '' }, { appid: 'other', order: '9', icon: 'img/i.svg' })).toMatchObject([
			{ id: 'exApp:other:speak', label: 'Q&A <spreken>', icon: '/cloud/index.php/apps/app_api/proxy/other/img/i.svg' },
			{ id: 'exApp:speech:speak', label: 'Speak' },
		])
	})

	it('show when every file\'s type contains one of theirs', async () => {
		const open = menuOf([{ label: 'Own', bulkHandler() {} }, ...actionsOf({}, { display_name: 'Default', mime: 'file' }, { display_name: 'Part', mime: 'mpeg,' })])
		await open(node('a'))
		expect(labels()).toEqual(['Own', 'Speak', 'Part'])
		await open(node('a'), node('b', { mime: 'video/mp4' }))
		expect(labels()).toEqual(['Own', 'Speak'])
		await open(null)
		expect(labels()).toEqual(['Own'])
	})

	it.each(['../other/run', 'a/../../../../../logout', '%2e%2e/other', '..%2Fother', 'a\\..\\..\\other'])('never lead out of their app, as %s would', (route) => {
		expect(actionsOf({ action_handler: route }, { name: 'icon', icon: route }, { appid: '..' })).toMatchObject([{ id: 'exApp:speech:icon', icon: expect.stringMatching(/^M/) }])
	})
})

describe('version 1.0', () => {
	it('posts the file, once however often it is chosen meanwhile', async () => {
		const [{ handler }] = actionsOf({ action_handler: '//other.invalid/run' })
		const file = node('a.mp3', { size: 12, mtime: new Date(1_700_000_000_500), attributes: { etag: 'e1', favorite: 1, ownerId: 'you' } })
		const done = Promise.all([handler(file), handler(file)])
		expect(requests).toMatchObject([{ url: `${PROXY}/other.invalid/run`, method: 'POST', mode: 'same-origin' }])
		expect(JSON.parse(requests[0].body)).toEqual({
			...{ fileId: 97, name: 'a.mp3', directory: '/R&D #1', etag: 'e1', mime: 'audio/mpeg', fileType: 'file', size: 12, mtime: 1_700_000_000, favorite: 'true', permissions: 27 },
			...{ userId: 'me', instanceId: 'oc1', shareTypes: null, shareAttributes: null, sharePermissions: null, shareOwner: null, shareOwnerId: 'you' },
		})
		await requests[0].send('', 204)
		await done
		expect(toasts()).toEqual(['status: Speak: done'])
	})

	it('posts a selection four files at a time, goes on after a failure, and names what failed', async () => {
		const done = actionsOf({})[0].bulkHandler([...'abcde'].map((name) => node(name)))
		await settled()
		expect(requests).toHaveLength(4)
		await requests[1].drop()
		await requests[4].send('', 500)
		await Promise.all([0, 2, 3].map((index) => requests[index].json({ redirect_handler: 'ignored' })))
		await done
		expect(toasts()).toEqual(['alert: Speak: failed for b, e\nThe server could not be reached. Check your connection and try again.'])
	})
})

describe('version 2.0', () => {
	const PAGE = '/cloud/index.php/apps/app_api/embedded/speech'

	it.each([
		[{}, 200, [], 'status: Speak: done'],
		[{ redirect_handler: 'edit' }, 200, [`${PAGE}/edit?fileIds=97,98`], 'status: Speak: done'],
		[{ redirect_handler: '/edit?tab=2#top' }, 200, [`${PAGE}/edit?tab=2&fileIds=97,98#top`], 'status: Speak: done'],
		[{ redirect_handler: '../../../../logout' }, 200, [], 'alert: Speak: failed\nThe app asked to open a page that is not its own.'],
		[{ redirect_handler: 'edit' }, 500, [], 'alert: Speak: failed\nThe server ran into an error (500).'],
	])('posts all files at once, and takes %j with %i', async (body, status, visited, toast) => {
		const { location } = window
		const assign = jest.fn()
		const done = actionsOf({ version: '2.0' })[0].bulkHandler([node('a'), node('b')])
		// jsdom cannot navigate.
		delete window.location
		window.location = Object.assign(new URL(location), { assign })
		await requests[0].json(body, status)
		await done
		window.location = location

		expect(requests.map((request) => JSON.parse(request.body))).toMatchObject([{ files: [{ name: 'a', favorite: 'false' }, { name: 'b' }] }])
		expect([assign.mock.calls.flat(), toasts()]).toEqual([visited, [toast]])
	})
})
