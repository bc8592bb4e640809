/** From the Tags and Reminders apps, which a server may have on or off. */
const SHIPPED_ENTRIES = /Manage tags|Set reminder/

/** The files page, as a user meets it. */
class FilesPage {

	constructor(page, base) {
		this.page = page
		this.address = `${base}/apps/context_menu/`
		this.menu = page.getByRole('menu')
		this.entries = this.menu.getByRole('menuitem')
		/** Those of the page and of the test app. */
		this.ownEntries = this.entries.filter({ hasNotText: SHIPPED_ENTRIES })
		this.dialog = page.getByRole('dialog')
		this.names = page.locator('.file-name__link')
		this.preference = page.getByText('Use the browser’s right-click menu')
	}

	async open(dir, query = {}) {
		await this.page.goto(`${this.address}?${new URLSearchParams({ dir, ...query })}`)
		await this.names.or(this.page.locator('.files-page .empty-content__action')).first().waitFor()
	}

	row(name) {
		return this.page.getByRole('row').filter({ has: this.page.getByRole('link', { name, exact: true }) })
	}

	entry(name) {
		return this.menu.getByRole('menuitem', { name, exact: true })
	}

	rightClick(name) {
		return this.row(name).click({ button: 'right' })
	}

	async choose(name, entry) {
		await this.rightClick(name)
		await this.entry(entry).click()
	}

	async select(...names) {
		for (const name of names) {
			await this.row(name).getByRole('checkbox').click()
		}
	}

	async submitName(name) {
		await this.dialog.getByRole('textbox').fill(name)
		await this.page.keyboard.press('Enter')
	}

	/** Right-clicks a row and tells whether the page left that to the browser. */
	async leavesRightClickToBrowser(name) {
		await this.page.evaluate(() => window.addEventListener('contextmenu', (event) => { window.lastRightClick = event }, { capture: true, once: true }))
		await this.rightClick(name)
		return this.page.evaluate(() => !window.lastRightClick.defaultPrevented)
	}

}

module.exports = { FilesPage }
