const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { read, utils } = require('@e965/xlsx')
const { browserTest: test, expect } = require('../browser/support/test.js')
const { stockApp } = require('./apps.js')
const { root, run } = require('./support.js')

/** Never looked up: the test answers every request. */
const ORIGIN = 'http://app.invalid'

/** What the skeleton's page has once Nextcloud has rendered it. */
const PAGE = `<!DOCTYPE html><html lang="en"><link rel="icon" href="data:,">
<link rel="stylesheet" href="/theme.css"><link rel="stylesheet" href="/css/app_template-main.css">
<style>#content-vue { height: 600px }</style>
<script>window._oc_webroot = ''; window.OC = { filePath: (app, type, file) => '/' + file }</script>
<div id="skip-actions"></div><div id="content"><div id="app_template"></div></div>
<script type="module" src="/js/app_template-main.mjs"></script>`

/** Writes the tutorial's files into a folder of the app that has Nextcloud's build tools, and builds them. */
function buildTutorial() {
	const app = path.join(stockApp(), 'app_template')
	fs.cpSync(path.join(__dirname, 'tutorial'), app, { recursive: true })
	fs.copyFileSync(path.join(root, 'demo/theme.css'), path.join(app, 'theme.css'))
	const manifest = { name: 'app_template', version: '1.0.0', type: 'module', scripts: { build: 'vite build' } }
	fs.writeFileSync(path.join(app, 'package.json'), JSON.stringify(manifest))

	const tutorial = fs.readFileSync(path.join(root, 'docs/tutorial.md'), 'utf8')
	for (const [, file, code] of tutorial.matchAll(/^(?:Create|Replace) `(.+?)`[^]*?```\w+\n([^]*?)```/gm)) {
		fs.mkdirSync(path.dirname(path.join(app, file)), { recursive: true })
		fs.writeFileSync(path.join(app, file), code)
	}
	run(app, 'npm', 'run', 'build')
	return app
}

function serve(page, app) {
	return page.route('**/*', (route, request) => {
		const { pathname } = new URL(request.url())
		const [, apiPath] = pathname.split('/apps/app_template')
		if (apiPath) {
			const body = run(app, 'php', 'request.php', request.method(), apiPath, request.postData() ?? '{}')
			return route.fulfill({ contentType: 'application/json', body })
		}
		return route.fulfill(pathname === '/' ? { contentType: 'text/html; charset=utf-8', body: PAGE } : { path: path.join(app, pathname) })
	})
}

test('the tutorial\'s files build, and do what its last step says', async ({ page }) => {
	test.skip(!process.env.CI && spawnSync('php', ['--version']).status !== 0, 'The tutorial\'s controller needs PHP.')
	await serve(page, buildTutorial())
	const button = (name) => page.getByRole('button', { name, exact: true })
	const entry = (name) => page.getByRole('menuitem', { name, exact: true })
	const [titles, done] = ['Title', 'Done'].map((label) => page.locator(`[data-label="${label}"]`))
	await page.goto(ORIGIN)

	for (const title of ['Pay rent', 'Water the plants']) {
		await button('Add task').click()
		await page.getByRole('textbox', { name: 'Title' }).fill(title)
		await page.keyboard.press('Enter')
		await expect(page.getByRole('dialog')).toHaveCount(0)
	}
	await page.reload()
	await expect(titles).toHaveText(['Pay rent', 'Water the plants'])

	await done.first().click({ button: 'right' })
	await expect(entry('Send by email')).toHaveAttribute('href', 'mailto:?subject=Pay%20rent')
	await entry('Change Done').click()
	await page.getByRole('menuitemradio', { name: 'Yes' }).click()
	await expect(button('Undo')).toBeVisible()

	await button('More actions').click()
	await entry('Export').click()
	const [download] = await Promise.all([page.waitForEvent('download'), button('Export').click()])
	const { Sheets } = read(fs.readFileSync(await download.path()))
	expect(utils.sheet_to_json(Sheets.Sheet1)).toMatchObject([{ Title: 'Pay rent', Done: true }, { Title: 'Water the plants', Done: false }])

	await titles.first().click({ button: 'right' })
	await entry('Delete').click()
	await button('Delete').click()
	await expect(titles).toHaveText(['Water the plants'])
})
