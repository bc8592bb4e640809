const { axeViolations, expect, test } = require('../support/test.js')

const FILE = { fileid: 42, path: '/Q&A/50% {fileId} $& #1?+é.txt', mime: 'text/plain' }
const ENTRY = { name: 'Summarise', url: '/ocs/v2.php/apps/helper/run/{fileId}?path={filePath}', method: 'POST', params: { file: '{filePath}' } }

const ocs = (data) => ({ ocs: { meta: { status: 'ok', statuscode: 200, message: 'OK' }, data } })

const VIEW = {
	version: 0.1,
	root: {
		orientation: 'vertical',
		rows: [
			{ children: [{ element: 'Text', text: 'A summary of <b>R&D</b>\nin two lines' }] },
			{ children: [{ element: 'Text', text: 'Report:' }, { element: 'URL', text: 'Open the report', url: '/apps/helper/r/7' }] },
			{ children: [{ element: 'URL', text: 'Not a link', url: 'javascript:log.push(1)' }] },
		],
	},
}

/** A page with one button that runs the action. Each request waits for `answer`. */
async function openPage(page) {
	const routes = []
	await page.route('**/apps/helper/**', (route) => { routes.push(route) })
	await page.goto('/harness.html')
	await page.evaluate(([entry, file]) => {
		document.head.dataset.requesttoken = 'token-1'
		const [action] = window.lib.clientIntegrationActions({ capabilities: { client_integration: { helper: { version: 0.1, 'context-menu': [entry] } } } })
		window.mount({ template: '<main><h1>Files</h1><button @click="run">Run</button></main>', methods: { run: () => action.handler(file) } })
	}, [ENTRY, FILE])
	const button = page.getByRole('button', { name: 'Run' })
	return {
		button,
		toasts: page.locator('.cn-toast'),
		run: () => button.press('Enter'),
		async answer(reply) {
			await expect.poll(() => routes.length).toBe(1)
			const route = routes.pop()
			await (reply ? route.fulfill(reply) : route.abort())
			return route.request()
		},
	}
}

async function expectOnScreen(page, locator) {
	const { x, y, width, height } = await locator.boundingBox()
	const viewport = page.viewportSize()
	expect([x >= 0, y >= 0, x + width <= viewport.width, y + height <= viewport.height]).toEqual([true, true, true, true])
}

const transitionsEnded = (page) => page.waitForFunction(() => !document.querySelector('[class*="-enter"]') && document.getAnimations().length === 0)

test('a slow action shows that it is running, then its tooltip as text', async ({ page }) => {
	const { run, answer, toasts } = await openPage(page)
	await run()
	await expect(page.getByRole('status')).toHaveText('"Summarise" is running …')
	expect(await axeViolations(page)).toEqual([])

	const request = await answer({ json: ocs({ version: 0.1, tooltip: '<b>Done</b> & $& sent' }) })
	await expect(toasts).toHaveText(['<b>Done</b> & $& sent'])
	await expectOnScreen(page, toasts)
	expect(await axeViolations(page)).toEqual([])

	const url = new URL(request.url())
	expect([url.pathname, url.searchParams.get('path')]).toEqual(['/ocs/v2.php/apps/helper/run/42', FILE.path])
	expect(request.postDataJSON()).toEqual({ file: FILE.path })
	expect(request.headers()).toMatchObject({ requesttoken: 'token-1', 'ocs-apirequest': 'true', accept: 'application/json' })
})

test('a long failure fits a phone, and closing it by keyboard gives the focus back', async ({ page }) => {
	await page.setViewportSize({ width: 320, height: 560 })
	const { run, answer, toasts, button } = await openPage(page)
	const tooltip = `Too large: ${'long'.repeat(30)}.zip`
	await run()
	await answer({ status: 413, json: ocs({ version: 0.1, tooltip }) })
	await expect(page.getByRole('alert')).toHaveText(tooltip)
	await expectOnScreen(page, toasts)
	expect(await axeViolations(page)).toEqual([])

	await page.keyboard.press('Tab')
	await expect(page.getByRole('button', { name: 'Close' })).toBeFocused()
	await page.keyboard.press('Enter')
	await expect(toasts).toHaveCount(0)
	await expect(button).toBeFocused()
})

test('a dropped connection is named', async ({ page }) => {
	const { run, answer } = await openPage(page)
	await run()
	await answer(null)
	await expect(page.getByRole('alert')).toContainText('could not be reached')
})

test('a redirect to another origin is not followed', async ({ page, baseURL, warnings }) => {
	const { run, answer } = await openPage(page)
	// The test's own server, under another name.
	const elsewhere = `${baseURL.replace('127.0.0.1', 'localhost')}/elsewhere`
	await run()
	await answer({ status: 307, headers: { location: elsewhere } })
	await expect(page.getByRole('alert')).toContainText('could not be reached')
	expect(warnings.splice(0)).toEqual([expect.stringContaining(`Unsafe attempt to load URL ${elsewhere}`)])
})

test('a declarative reply is a dialog of text and safe links, which Escape removes', async ({ page }) => {
	const { run, answer, toasts, button } = await openPage(page)
	await run()
	await answer({ json: ocs(VIEW) })
	const dialog = page.getByRole('dialog', { name: 'Summarise' })
	await expect(dialog).toContainText('A summary of <b>R&D</b>')
	await expect(dialog).toContainText('Not a link')
	await expect(dialog.getByRole('link')).toHaveAttribute('href', '/index.php/apps/helper/r/7')
	await expect(dialog.getByRole('document')).toBeFocused()
	await expect(toasts).toHaveCount(0)
	await transitionsEnded(page)
	expect(await axeViolations(page)).toEqual([])

	await page.keyboard.press('Escape')
	await expect(page.locator('.modal-mask')).toHaveCount(0)
	await expect(button).toBeFocused()
})

test('a long reply without links scrolls by keyboard', async ({ page }) => {
	const { run, answer } = await openPage(page)
	const rows = Array.from({ length: 60 }, (_, index) => ({ children: [{ element: 'Text', text: `Line ${index + 1}` }] }))
	await run()
	await answer({ json: ocs({ version: 0.1, root: { rows } }) })
	await expect(page.getByText('Line 1', { exact: true })).toBeInViewport()
	await transitionsEnded(page)
	expect(await axeViolations(page)).toEqual([])
	await page.keyboard.press('End')
	await expect(page.getByText('Line 60')).toBeInViewport()
})

test('toasts and dialogs show inside a full-screen element', async ({ page }) => {
	const { run, answer } = await openPage(page)
	await page.evaluate(() => document.querySelector('main').requestFullscreen())
	await run()
	await expect(page.locator('main').getByRole('status')).toBeVisible()
	await answer({ json: ocs(VIEW) })
	await expect(page.locator('main').getByRole('dialog')).toBeVisible()
})

test('a menu offers the entries for its file, with their icons, and the dialog gives the focus back to the row', async ({ page }) => {
	const { answer } = await openPage(page)
	await page.route('**/img/app.svg', (route) => route.fulfill({ contentType: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>' }))
	await page.evaluate(([entry, item]) => {
		const entries = [{ ...entry, mimetype_filters: 'text/', icon: '/apps/helper/img/app.svg' }, { ...entry, name: 'Transcribe', mimetype_filters: 'audio/' }]
		const actions = window.lib.clientIntegrationActions({ capabilities: { client_integration: { helper: { version: 0.1, 'context-menu': entries } } } })
		const row = document.querySelector('main').appendChild(Object.assign(document.createElement('button'), { textContent: 'Notes' }))
		row.addEventListener('contextmenu', (event) => window.lib.showContextMenu({ actions, item, event }))
	}, [ENTRY, FILE])
	const row = page.getByRole('button', { name: 'Notes' })
	const icon = page.waitForResponse('**/apps/helper/img/app.svg')
	await row.click({ button: 'right' })
	await expect(page.getByRole('menuitem')).toHaveText(['Summarise'])
	expect((await icon).ok()).toBe(true)

	await page.getByRole('menuitem').click()
	await answer({ json: ocs(VIEW) })
	await expect(page.getByRole('document').getByRole('link')).toBeVisible()
	await page.getByRole('button', { name: 'Close' }).click()
	await expect(page.locator('.modal-mask')).toHaveCount(0)
	await expect(row).toBeFocused()
})
