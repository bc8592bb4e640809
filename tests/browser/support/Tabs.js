// A new tab has to compile the bundle, which takes longer than most tests do. So a test may get the last test's tab, with a new document.

/** Calls `onChange` when a test does something to the tab that would outlast its document. */
function watchLastingChanges(page, onChange) {
	const lasting = [
		[page, ['addInitScript', 'emulateMedia', 'exposeFunction', 'route', 'setViewportSize']],
		[page.clock, ['install', 'setFixedTime']],
		[page.keyboard, ['down']],
		[page.mouse, ['down']],
		[page.context(), ['addCookies', 'grantPermissions', 'newCDPSession', 'newPage', 'route', 'setOffline']],
	]
	for (const [owner, names] of lasting) {
		for (const name of names) {
			const method = owner[name]
			owner[name] = (...parameters) => {
				onChange()
				return method.apply(owner, parameters)
			}
		}
	}
}

async function empty(page) {
	await page.removeAllListeners()
	await page.evaluate(() => location.protocol === 'http:' && [localStorage.clear(), sessionStorage.clear()])
	await page.goto('about:blank')
	await page.mouse.move(-1, -1)
}

/** The tabs of one worker. Playwright ends a worker whose test has failed, so that test's tab is never used again. */
class Tabs {

	constructor(browser) {
		this.browser = browser
		/** By the options that it was made with, a tab that is as good as new. */
		this.spare = new Map()
	}

	async open(options) {
		const context = await this.browser.newContext(options)
		const tab = { page: await context.newPage(), isChanged: false }
		watchLastingChanges(tab.page, () => { tab.isChanged = true })
		return tab
	}

	/** Runs `use` with a new tab that has these options of a browser context. */
	async lendNew(options, use) {
		const { page } = await this.open(options)
		await use(page)
		await page.context().close()
	}

	/** The same, with a spare tab if there is one. */
	async lend(options, use) {
		const key = JSON.stringify(options)
		const tab = this.spare.get(key) ?? await this.open(options)
		this.spare.delete(key)
		await use(tab.page)
		if (tab.isChanged || tab.page.context().pages().length !== 1) {
			await tab.page.context().close()
		} else {
			await empty(tab.page)
			this.spare.set(key, tab)
		}
	}

}

module.exports = { Tabs }
