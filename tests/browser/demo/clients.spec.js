const { IndexPage } = require('../support/IndexPage.js')
const { axeViolations, expect, needsDevTools, test } = require('../support/test.js')

const FIRST = 'Amber Comet Bakery'
const COLUMNS = ['Name', 'Email', 'City', 'Plan', 'Active', 'Revenue', 'Team']

/** The demo's pages on collections. */
class CellPage extends IndexPage {

	static async open(page, address = '/') {
		const index = new CellPage(page)
		await page.goto(address)
		await expect(index.rows).toHaveCount(20)
		return index
	}

	get toast() {
		return this.page.locator('.cn-toast').last()
	}

	cell(name, column) {
		return this.row(name).locator(`[data-label="${column}"]`)
	}

	async pointAt(name, column) {
		await this.cell(name, column).click({ button: 'right' })
		await expect(this.menu).toBeVisible()
	}

	pick(label) {
		return this.page.getByRole('menuitemradio', { name: label, exact: true }).click()
	}

	get focused() {
		return this.page.locator(':focus')
	}

}

test('one right-click and one choice change a plan, and Undo takes that back', async ({ page }) => {
	const index = await CellPage.open(page)
	await expect(index.cell(FIRST, 'Plan')).toHaveText('Basic')
	await index.pointAt(FIRST, 'Plan')
	await expect(index.entries).toHaveText(['Send email', 'Change Plan', 'Filter by this value', 'Copy value', 'Edit', 'Copy', 'Delete'])
	await index.choose('Change Plan')
	await expect(page.getByRole('menuitemradio', { checked: true })).toHaveText('Basic')
	expect(await axeViolations(page)).toEqual([])
	await index.pick('Premium')
	await expect(index.cell(FIRST, 'Plan')).toHaveText('Premium')
	await expect(index.toast).toContainText(`Plan of "${FIRST}" was changed.`)
	await expect(index.row(FIRST)).toBeFocused()
	expect(await axeViolations(page, '.cn-toasts')).toEqual([])
	await index.button('Undo').click()
	await expect(index.cell(FIRST, 'Plan')).toHaveText('Basic')
})

test('by keyboard, Change lists the fields, a fault stands at its field, and Ctrl+Z undoes', async ({ page }) => {
	const index = await CellPage.open(page)
	await index.row(FIRST).focus()
	await index.press('ContextMenu', 'ArrowDown', 'ArrowRight')
	await expect(page.getByRole('menu').last().getByRole('menuitem')).toHaveText([...COLUMNS, 'Notes'])
	await index.press('Enter')
	const name = page.getByRole('textbox', { name: 'Name' })
	await expect(name).toBeFocused()
	await name.fill('Amber Comet Books')
	await index.press('Enter')
	await expect(name).toHaveAccessibleDescription(/Another client has this name/)
	expect(await axeViolations(page)).toEqual([])
	await name.fill('Amber Comet Bagels')
	await index.press('Enter')
	await expect(index.row('Amber Comet Bagels')).toBeFocused()

	const turnShortcutsOff = (isOff) => page.evaluate((isOff) => { window.OCP = { Accessibility: { disableKeyboardShortcuts: () => isOff } } }, isOff)
	await turnShortcutsOff(true)
	await index.press('Control+z')
	expect(await index.button('Undo').isVisible()).toBe(true)
	await turnShortcutsOff(false)
	await index.press('Control+z')
	await expect(index.names.first()).toHaveText(FIRST)
})

test('what was typed into a panel outlasts a stray click, but not Escape', async ({ page }) => {
	const index = await CellPage.open(page)
	const city = page.getByRole('textbox', { name: 'City' })
	async function openPanel() {
		await index.pointAt(FIRST, 'City')
		await index.choose('Change City')
	}
	await openPanel()
	await city.fill('Reykjavík')
	await page.getByRole('heading', { name: 'Clients' }).click({ force: true })
	await expect(city).toHaveCount(0)
	await openPanel()
	await expect(city).toHaveValue('Reykjavík')
	await index.press('Escape')
	await index.choose('Change City')
	await expect(city).toHaveValue('Amsterdam')
})

test('a related record shows by its name, is picked by it, and filters exactly', async ({ page }) => {
	const index = await CellPage.open(page)
	await expect(index.cell(FIRST, 'Team')).toHaveText('Old town')
	await index.pointAt(FIRST, 'Team')
	await index.choose('Change Team')
	await page.getByRole('combobox', { name: 'Team' }).fill('harb')
	await page.getByRole('option', { name: 'Harbour' }).click()
	await index.button('Save').click()
	await expect(index.cell(FIRST, 'Team')).toHaveText('Harbour')

	await index.pointAt(FIRST, 'Team')
	await index.choose('Filter by this value')
	await expect(page.locator('[data-label="Team"]').filter({ hasNotText: 'Harbour' })).toHaveCount(0)
	await page.reload()
	const filter = page.getByRole('combobox', { name: 'Team' })
	await expect(filter.locator(':checked')).toHaveText('Harbour')
	await filter.focus()
	await filter.selectOption('All')
	await expect(page.getByText('120 items', { exact: true })).toBeVisible()
	await expect(page.getByRole('searchbox')).toBeFocused()
})

test('every page is selected, less one row, then changed, deleted and brought back', async ({ page }) => {
	const index = await CellPage.open(page)
	await page.getByRole('combobox', { name: 'Active' }).selectOption('false')
	await expect(page.getByText('24 items', { exact: true })).toBeVisible()
	await index.checkbox('all').check()
	await index.button('Select all 24').press('Enter')
	await expect(index.button('Clear selection')).toBeFocused()
	await index.rows.last().getByRole('checkbox').uncheck()
	expect(await axeViolations(page)).toEqual([])

	await index.rows.first().locator('[data-label="Plan"]').click({ button: 'right' })
	await index.choose('Change Plan')
	await index.pick('Plus')
	await expect(index.dialog).toContainText('Set Plan to "Plus" for 23 items?')
	await index.answer('Change')
	await expect(index.toast).toContainText('23 items were changed.')

	await index.button('Mass actions (23)').click()
	await index.choose('Delete')
	await expect(index.dialog.getByText('Delete 23 items?', { exact: true })).toBeVisible()
	await index.answer('Delete')
	await expect(index.rows).toHaveCount(1)
	await expect(index.rows).toBeFocused()
	await index.toast.getByRole('button', { name: 'Undo' }).click()
	await expect(page.getByText('24 items', { exact: true })).toBeVisible()
})

test('a value and rows reach the clipboard', async ({ page }) => {
	await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
	const index = await CellPage.open(page)
	const readClipboard = () => page.evaluate(() => navigator.clipboard.readText())
	await index.pointAt(FIRST, 'City')
	await index.choose('Copy value')
	await expect.poll(readClipboard).toBe('Amsterdam')
	await index.checkbox(FIRST).check()
	await index.checkbox('Amber Comet Bicycles').check()
	await index.pointAt(FIRST, 'City')
	await index.choose('Copy rows')
	await expect.poll(readClipboard).toMatch(/^Amber Comet Bakery\tbakery@comet.example\tAmsterdam\tBasic\tYes\t235000\tOld town\nAmber Comet Bicycles\t/)
})

test('a head\'s menu sorts and hides, by keyboard too, and that outlasts a reload', async ({ page }) => {
	const index = await CellPage.open(page)
	const heads = page.locator('.cn-table-head__label')
	await index.button('City').click({ button: 'right' })
	await expect(index.entries).toHaveText(['Sort ascending', 'Sort descending', 'Hide column', 'Columns'])
	await index.choose('Sort descending')
	await page.getByRole('columnheader', { name: 'Team' }).focus()
	await index.press('ContextMenu', 'Enter')
	await expect(index.focused).toHaveAttribute('role', 'row')
	await index.button('City').click({ button: 'right' })
	await index.choose('Columns')
	await page.getByRole('menuitemcheckbox', { name: 'Email' }).click()
	expect(await axeViolations(page)).toEqual([])
	await page.goto('/')
	await expect(heads).toHaveText(['Name', 'City', 'Plan', 'Active', 'Revenue'])
	await expect(index.rows.first()).toContainText('Zürich')
})

test('a dialog closes when its work is done, and Import and Export are under More actions', async ({ page }) => {
	const index = await CellPage.open(page)
	await index.rightClick(FIRST)
	await index.choose('Edit')
	await index.dialogReady()
	await page.getByRole('textbox', { name: 'City' }).fill('Ghent')
	await index.answer('Save')
	await expect(index.row(FIRST)).toBeFocused()
	await expect(index.toast).toContainText(`"${FIRST}" was saved.`)

	await expect(page.getByRole('button', { name: 'Mass actions' })).toHaveCount(0)
	await index.button('More actions').press('Enter')
	await index.choose('Import')
	await index.dialogReady()
	expect(await index.toast.evaluate((toast) => {
		const { x, y } = toast.getBoundingClientRect()
		return toast.contains(document.elementFromPoint(x + 10, y + 10))
	})).toBe(false)
	await index.dialog.locator('input[type="file"]').setInputFiles({ name: 'new.csv', mimeType: 'text/csv', buffer: Buffer.from('Name,Team\nAardvark Inks,harbour') })
	await index.answer('Import')
	await expect(index.toast).toContainText('1 item was imported.')
	await expect(index.cell('Aardvark Inks', 'Team')).toHaveText('Harbour')
	await expect(index.button('More actions')).toBeFocused()
})

test('the notes are searched, counted and added to, though their server can only send everything', async ({ page }) => {
	const index = await CellPage.open(page, '/#notes')
	await page.getByRole('searchbox').fill('286 BRULEE')
	await expect(index.names).toHaveText(['Crème brûlée 286'])
	await expect(page.getByRole('combobox', { name: 'Favourite' }).getByRole('option')).toHaveText(['All', 'Yes (0)', 'No (1)'])
	await index.button('Clear filters').click()
	await index.button('Add note').click()
	await page.getByRole('textbox', { name: 'Title' }).fill('Only a title')
	await index.press('Enter')
	await expect(index.names.first()).toHaveText('Only a title')
})

test.describe('on a phone', () => {
	test.use({ viewport: { width: 375, height: 720 }, hasTouch: true })
	needsDevTools('for a long press')

	test('the rows have 60% of the screen, right to left too, and selecting moves none', async ({ page }) => {
		const index = await CellPage.open(page)
		for (const direction of ['ltr', 'rtl']) {
			await page.getByLabel('Direction').selectOption(direction)
			const [table, head] = await Promise.all(['.cn-data-table__scroller', '.cn-table-head'].map((part) => page.locator(part).boundingBox()))
			expect(table.height - head.height).toBeGreaterThanOrEqual(0.6 * 720)
		}
		const before = await index.rows.first().boundingBox()
		await index.checkbox('all').check()
		expect(await index.rows.first().boundingBox()).toEqual(before)
		await index.button('Filters').tap()
		await expect(page.getByRole('combobox', { name: 'Plan' })).toBeVisible()
		expect(await axeViolations(page)).toEqual([])
	})

	test('a long press knows its cell', async ({ page }) => {
		const index = await CellPage.open(page)
		const { x, y } = await index.cell(FIRST, 'Plan').boundingBox()
		const session = await page.context().newCDPSession(page)
		await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 8, y: y + 8 }] })
		await expect(index.menu).toBeVisible()
		await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
		await page.getByRole('menuitem', { name: 'Change Plan' }).tap()
		await page.getByRole('menuitemradio', { name: 'Plus' }).tap()
		await expect(index.cell(FIRST, 'Plan')).toHaveText('Plus')
	})
})

test('a kept-alive page comes back where it was scrolled to', async ({ page }) => {
	await page.goto('/harness.html')
	await page.evaluate(() => {
		const collection = { list: () => Array.from({ length: 20 }, (_, id) => ({ id, name: `Row ${id}` })) }
		window.mount({
			data: () => ({ isShown: true, collection }),
			template: '<main style="height: 400px"><keep-alive><CnIndexPage v-if="isShown" :collection="collection" :columns="[\'name\']" /></keep-alive></main>',
		})
	})
	const scroller = page.locator('.cn-data-table__scroller')
	await expect(page.getByText('Row 19')).toBeAttached()
	await scroller.evaluate((element) => new Promise((resolve) => {
		element.addEventListener('scroll', resolve)
		element.scrollTop = 300
	}))
	await page.evaluate(() => { window.vm.isShown = false })
	await expect(scroller).toHaveCount(0)
	await page.evaluate(() => { window.vm.isShown = true })
	await expect(scroller).toHaveJSProperty('scrollTop', 300)
})
