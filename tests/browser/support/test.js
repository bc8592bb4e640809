const base = require('@playwright/test')
const { findBrowserFor } = require('./browsers.js')
const { Tabs } = require('./Tabs.js')

const { expect } = base

/** Playwright's `test`, in the browser that was found. A warning or an error that a test does not take from `warnings` fails it. */
const browserTest = base.test.extend({
	/** Which Vue the harness is built with. */
	vueVersion: [2, { option: true, scope: 'worker' }],

	launchOptions: [({ launchOptions }, use, { project }) => {
		return use({ ...launchOptions, executablePath: findBrowserFor(project.use) })
	}, { scope: 'worker' }],

	warnings: [async ({ page }, use) => {
		const warnings = []
		page.on('pageerror', (error) => warnings.push(String(error)))
		page.on('console', (message) => {
			// Chromium logs every 4xx and 5xx reply itself.
			if (['warning', 'error'].includes(message.type()) && !message.text().startsWith('Failed to load resource')) {
				warnings.push(message.text())
			}
		})
		await use(warnings)
		expect(warnings).toEqual([])
	}, { auto: true }],
})

/** The same, with a demo server and fresh data for each test. */
const test = browserTest.extend({
	// It keeps its address from test to test, so that the browser need not fetch and compile the bundles again.
	server: [async ({ vueVersion }, use) => {
		const [{ serve }, { createApi }] = await Promise.all([import('../../../demo/server.mjs'), import('../../../demo/api/index.mjs')])
		const folder = vueVersion === 3 ? process.env.TEST_BUNDLES_VUE3 : process.env.TEST_BUNDLES
		let api
		const { url, close } = await serve({ folder, mayCache: true, api: (...exchange) => api?.(...exchange) })
		await use({ url, renewData: () => { api = createApi() } })
		close()
	}, { scope: 'worker' }],

	baseURL: ({ server }, use) => use(server.url),

	/** Whether a test may get a tab that another test has used. */
	reusesTabs: [false, { option: true }],

	tabs: [({ browser }, use) => use(new Tabs(browser)), { scope: 'worker' }],

	page: async ({ tabs, server, reusesTabs, contextOptions, colorScheme, hasTouch, isMobile, locale, timezoneId, viewport }, use) => {
		server.renewData()
		const options = { ...contextOptions, colorScheme, hasTouch, isMobile, locale, timezoneId, viewport }
		await (reusesTabs ? tabs.lend(options, use) : tabs.lendNew(options, use))
	},
})

/** Skips the file or the group that calls it outside Chromium. `purpose` ends the sentence that says why. */
function needsDevTools(purpose) {
	base.test.skip(({ browserName }) => browserName !== 'chromium', `Needs Chromium's DevTools protocol ${purpose}.`)
}

/** Skips the test that calls it on Vue 3. */
function needsPage(vueVersion) {
	base.test.skip(vueVersion === 3, 'The table and the demo are for Vue 2.')
}

/** What axe finds on the page, or under `selector`. */
async function axeViolations(page, selector = 'html') {
	await page.evaluate(require('axe-core').source)
	const { violations } = await page.evaluate((context) => window.axe.run(context), selector)
	return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

module.exports = { axeViolations, browserTest, expect, needsDevTools, needsPage, test }
