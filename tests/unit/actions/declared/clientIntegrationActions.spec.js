import fc from 'fast-check'
import { clientIntegrationActions } from '../../../../src/actions/declared/clientIntegrationActions.ts'
import { overrideContextMenuSettings } from '../../../../src/nextcloud/settings.ts'
import { fakeServer, LOGIN_PAGE, ocs, settled } from '../../support/fakeServer.js'

const FILE = { fileid: 7, path: '/Talks/intro.mp3', mime: 'audio/mpeg' }
const ENTRY = { name: 'Zip', url: '/ocs/v2.php/apps/zip/{fileId}' }

const app = (entries, version = 0.1) => ({ version, 'context-menu': entries })
const actionsOf = (apps) => clientIntegrationActions({ capabilities: { client_integration: apps } })
const actionOf = (entry) => actionsOf({ zip: app([{ ...ENTRY, ...entry }]) })[0]
const toasts = () => [...document.querySelectorAll('.cn-toast__text')].map((toast) => `${toast.getAttribute('role')}: ${toast.textContent}`)

let requests

async function wait(ms) {
	await settled()
	jest.advanceTimersByTime(ms)
	await settled()
}

async function run(answer) {
	const done = actionOf().handler(FILE)
	await answer(requests.pop())
	await done
}

beforeEach(() => {
	window._oc_webroot = '/cloud'
	requests = fakeServer()
	document.body.replaceChildren()
})

afterEach(() => Promise.all(requests.map((request) => request.drop())))

describe('the entries', () => {
	it('come from the page\'s capabilities, unless the setting is off', () => {
		const value = btoa(JSON.stringify({ client_integration: { zip: app([ENTRY, ENTRY]) } }))
		document.body.append(Object.assign(document.createElement('input'), { id: 'initial-state-core-capabilities', value }))
		expect(clientIntegrationActions()).toMatchObject([{ id: 'declared:zip:0', label: 'Zip' }, { id: 'declared:zip:1', label: 'Zip' }])
		overrideContextMenuSettings({ declaredActions: false })
		const entries = clientIntegrationActions()
		overrideContextMenuSettings({ declaredActions: true })
		expect(entries).toEqual([])
	})

	it.each([[null], [{}], ['text'], [{ client_integration: [] }], [{ client_integration: null }]])('are none for the capabilities %j', (capabilities) => {
		expect(clientIntegrationActions({ capabilities })).toEqual([])
	})

	it.each([[null], ['text'], [{}], [app({})], [app([ENTRY], 0.2)], [app([ENTRY], '1.0')], [app([ENTRY], 'next')], [app([ENTRY], {})]])('skip the app %j and keep the others', (broken) => {
		expect(actionsOf({ broken, good: app([ENTRY], '0.1') }).map(({ id }) => id)).toEqual(['declared:good:0'])
	})

	it.each([
		{ name: '' }, { name: 5 }, { url: undefined }, { method: 'DELETE' }, { method: 1 }, { mimetype_filters: 5 }, { params: 'a' },
		{ url: 'https://other.example/a' }, { url: '//other.example/a' }, { url: '/\\other.example/a' }, { url: '//{fileId}/a' },
	])('skip an entry with %j and keep the next', (fault) => {
		expect(actionsOf({ zip: app([{ ...ENTRY, ...fault }, null, ENTRY]) }).map(({ id }) => id)).toEqual(['declared:zip:2'])
	})

	it.each([
		['audio/, video/', 'video/mp4', true], ['audio/,video/', 'Audio/MPEG', true], ['audio/,', 'text/plain', false], ['text/', 'application/text/x', false],
		['audio/', undefined, false], ['audio/', 'httpd/unix-directory', false], [undefined, 'httpd/unix-directory', true], ['', undefined, true],
	])('with the filter %p show for %p: %p', (filters, mime, isVisible) => {
		expect(actionOf({ mimetype_filters: filters }).visible({ ...FILE, mime })).toBe(isVisible)
	})

	it('are hidden, and call nothing, for an item without a value that they need', async () => {
		expect([null, { path: '/a' }, { fileid: 0 }].map(actionOf().visible)).toEqual([false, false, true])
		await actionOf().handler({ path: '/a' })
		expect([toasts(), requests]).toEqual([['alert: "Zip" is not available for this item.'], []])
	})

	it.each([
		['/apps/zip/img/app.svg', '/cloud/apps/zip/img/app.svg'], ['/cloud/custom/zip/app.svg', '/cloud/custom/zip/app.svg'], ['//other.example/a.svg', undefined], [5, undefined],
	])('show the icon %p as %p', (icon, shown) => {
		expect(actionOf({ icon }).icon).toBe(shown)
	})
})

describe('the request', () => {
	it.each([
		[{}, { method: 'GET', url: '/cloud/ocs/v2.php/apps/zip/7', body: undefined }],
		[{ url: '/cloud/ocs/v2.php/a', method: 'post', params: [] }, { method: 'POST', url: '/cloud/ocs/v2.php/a', body: '{}' }],
		[{ url: '/apps/zip/a', method: 'POST', params: { ids: ['{fileId}'], level: 9, other: '{x}' } }, { url: '/cloud/index.php/apps/zip/a', body: '{"ids":["7"],"level":9,"other":"{x}"}' }],
	])('for %j is %j', (entry, request) => {
		actionOf(entry).handler(FILE)
		expect(requests).toMatchObject([{ ...request, headers: { Accept: 'application/json', 'OCS-APIREQUEST': 'true' } }])
	})

	it('carries any file name whole', () => {
		const name = fc.stringOf(fc.oneof(fc.constantFrom('{fileId}', '{filePath}', '$&', '/', '\\', '?', '#', '%2F', '+', '"', '&', '..'), fc.fullUnicode()))
		const action = actionOf({ url: '/ocs/v2.php/a/{filePath}/b?path={filePath}', method: 'POST', params: { to: '{filePath}.zip' } })
		return fc.assert(fc.asyncProperty(name.map((rest) => `/${rest}`), async (path) => {
			document.body.replaceChildren()
			action.handler({ ...FILE, path })
			const request = requests.pop()
			await request.send('', 204)
			const { pathname, searchParams } = new URL(request.url, 'http://localhost')
			expect(pathname.split('/').slice(4).map(decodeURIComponent)).toEqual(['a', path, 'b'])
			expect([[...searchParams], JSON.parse(request.body)]).toEqual([[['path', path]], { to: `${path}.zip` }])
		}), { seed: 5, numRuns: 60 })
	})

	it('is not repeated for the same file while it runs', async () => {
		[FILE, FILE, { fileid: 8 }].forEach((file) => actionOf().handler(file))
		expect(requests).toHaveLength(2)
		await requests[0].drop()
		actionOf().handler(FILE)
		expect(requests).toHaveLength(3)
	})
})

describe('the toast', () => {
	it.each([
		[200, ocs({ version: 0.1, tooltip: '<i>R&D</i> $&' }), 'status: <i>R&D</i> $&'],
		[200, { version: '0.1', tooltip: 'Bare' }, 'status: Bare'],
		[200, ocs([]), 'status: "Zip" is done.'],
		[200, ocs({ version: 0.1, root: { rows: [null, { children: 5 }] } }), 'status: "Zip" is done.'],
		[200, ocs({ version: 0.2, tooltip: 'Newer' }), 'alert: "Zip" ran, but its reply is in a newer format that cannot be shown here.'],
		[200, ocs([], { status: 'failure', message: 'No quota' }), 'alert: No quota'],
		[200, ocs({ error: true }), 'alert: "Zip" failed.'],
		[413, ocs({ version: 0.1, tooltip: 'Too large' }), 'alert: Too large'],
		[400, ocs({ error: 'No text' }), 'alert: No text'],
		[404, ocs('No file'), 'alert: No file'],
		[500, ocs({ version: 0.2, tooltip: 'Newer' }, {}), 'alert: The server ran into an error (500).'],
		[401, ocs([], { message: 'Current user is not logged in' }), expect.stringMatching(/^alert: .*session has expired/)],
	])('for a %i with %j is %j', async (status, body, toast) => {
		await run((request) => request.json(body, status))
		expect(toasts()).toEqual([toast])
	})

	it.each([
		[204, '', /^status: "Zip" is done/], [200, '', /^alert: .*empty reply/], [200, LOGIN_PAGE, /^alert: .*web page/], [503, LOGIN_PAGE, /^alert: .*maintenance/],
	])('for a %i with the text %j matches %s', async (status, text, toast) => {
		await run((request) => request.send(text, status))
		expect(toasts()).toEqual([expect.stringMatching(toast)])
	})

	it('says that a slow action is running, for as long as it does', async () => {
		actionOf().handler(FILE)
		await wait(299)
		expect(toasts()).toEqual([])
		await wait(1)
		await wait(60_000)
		expect(toasts()).toEqual(['status: "Zip" is running …'])
		await requests[0].json({ tooltip: 'Zipped' })
		expect(toasts()).toEqual(['status: Zipped'])
	})

	it('shows a repeated failure once', async () => {
		await run((request) => request.json({ error: 'Failed' }, 400))
		await run((request) => request.json({ error: 'Failed' }, 400))
		expect(toasts()).toEqual(['alert: Failed'])
	})

	it('goes by itself unless it is pointed at, or an error', async () => {
		await run((request) => request.json({ tooltip: 'Zipped' }))
		await run((request) => request.json({ error: 'Failed' }, 400))
		const first = document.querySelector('.cn-toast')
		first.dispatchEvent(new MouseEvent('mouseenter'))
		await wait(60_000)
		expect(toasts()).toEqual(['status: Zipped', 'alert: Failed'])
		first.dispatchEvent(new MouseEvent('mouseleave'))
		await wait(7000)
		expect(toasts()).toEqual(['alert: Failed'])
	})
})

describe('the dialog', () => {
	it('shows text and safe links, and leaves nothing behind', async () => {
		const link = (url, text = 'link') => ({ element: 'URL', text, url })
		const children = [
			{ element: 'Text', text: '<img src=x>' }, { element: 'Button', text: 'unknown', url: '/a' }, { element: 'Image' }, null,
			link('/apps/zip/r#7'), link('/cloud/index.php/f/1'), link('https://other.example/a', null), link('mailto:info@other.example'),
			link(' java\nscript:void 0', 'script'), link('data:text/html,a', 'data'), link('', 'empty'),
		]
		await run((request) => request.json(ocs({ version: 0.1, root: { orientation: 'vertical', rows: [{ children }] } })))
		const dialog = document.querySelector('[role=dialog]')
		expect(dialog.querySelector('.dialog__name').textContent).toBe('Zip')
		expect([...dialog.querySelectorAll('.cn-declared-view__row *')].map((cell) => [cell.textContent, cell.getAttribute('href')])).toEqual([
			['<img src=x>', null], ['unknown', null],
			['link', '/cloud/index.php/apps/zip/r#7'], ['link', '/cloud/index.php/f/1'], ['https://other.example/a', 'https://other.example/a'], ['link', 'mailto:info@other.example'],
			['script', null], ['data', null], ['empty', null],
		])
		dialog.querySelector('[aria-label=Close]').click()
		await wait(1000)
		expect([...document.body.children].map(({ className }) => className)).toEqual(['cn-toasts'])
		expect(toasts()).toEqual([])
	})
})
