const { json } = require('node:stream/consumers')
const { IndexPage } = require('../support/IndexPage.js')
const { axeViolations, expect, test } = require('../support/test.js')

async function openDemo(page) {
	const index = new IndexPage(page)
	await page.goto('/')
	await expect(index.rows).toHaveCount(20)
	return index
}

const field = (page, name) => page.getByRole('textbox', { name })
const search = (page, text) => page.getByRole('searchbox').fill(text)
const filter = (page, name) => page.getByRole('combobox', { name })

async function massAction(index, label) {
	await index.page.getByRole('button', { name: 'Mass actions' }).click()
	await index.choose(label)
	await index.dialogReady()
}

test('the demo opens on the clients, which can be paged, sorted and searched', async ({ page }) => {
	const index = await openDemo(page)
	await expect(index.names.first()).toHaveText('Amber Comet Bakery')
	expect(await axeViolations(page)).toEqual([])

	await index.button('Last').click()
	await expect(index.names.last()).toHaveText('Lazy Volcano Textiles')
	await index.button('Name').click()
	await expect(page.getByText('Page 1 of 6')).toBeVisible()
	await expect(index.names.first()).toHaveText('Lazy Volcano Textiles')
	await page.getByLabel('Items per page').selectOption('50')
	await expect(index.rows).toHaveCount(50)

	await search(page, 'yeti b')
	await expect(index.names).toHaveText(['Gentle Yeti Books', 'Gentle Yeti Bicycles', 'Gentle Yeti Bakery'])
	await search(page, 'bold')
	await expect(index.names).toHaveText(['Kite <b>Bold</b> & $& Co'])
	await search(page, 'nobody')
	await expect(page.getByRole('note')).toContainText('Nothing matches')
	await page.getByRole('note').getByRole('button', { name: 'Clear filters' }).press('Enter')
	await expect(index.rows.first()).toBeFocused()

	await page.getByRole('link', { name: 'Menu examples' }).click()
	await expect(page.getByRole('searchbox')).toHaveCount(0)
})

test('a menu offers the change of state that applies, and both for a mixed selection', async ({ page }) => {
	const index = await openDemo(page)
	const marks = index.entries.filter({ hasText: 'Mark as' })
	const inState = (name) => index.rows.filter({ has: page.getByRole('cell', { name, exact: true }) }).first()
	for (const [state, label] of [['Yes', 'Mark as inactive'], ['No', 'Mark as active']]) {
		await inState(state).click({ button: 'right' })
		await expect(marks).toHaveText([label])
		await index.press('Escape')
	}
	await index.checkbox('all').check()
	await inState('No').click({ button: 'right' })
	await expect(marks).toHaveText(['Mark as active', 'Mark as inactive'])
})

test('a 360 px phone shows each column head whole, and selecting moves no row', async ({ page }) => {
	await page.setViewportSize({ width: 360, height: 740 })
	const index = await openDemo(page)
	const heads = page.locator('.cn-table-head__label')
	await expect(heads).toHaveCount(7)
	for (const head of await heads.all()) {
		await expect(head).toBeInViewport({ ratio: 0.99 })
	}
	const before = await index.rows.first().boundingBox()
	await index.checkbox('all').check()
	expect(await index.rows.first().boundingBox()).toEqual(before)
})

test('a client is added, edited, looked up in the log and deleted', async ({ page }) => {
	const index = await openDemo(page)
	await index.button('Add client').click()
	await index.dialogReady()
	await field(page, 'Name').fill('Amber Comet Bakery')
	await index.answer('Create')
	await expect(field(page, 'Name')).toBeFocused()
	await expect(field(page, 'Name')).toHaveAccessibleDescription(/Another client has this name/)
	await field(page, 'Name').fill('Aardvark Inks')
	await field(page, 'Revenue').fill('1234.5')
	await index.press('Enter')
	await expect(index.row('Aardvark Inks').locator('bdi')).toContainText(['Aardvark Inks', '—', '—', 'Basic', 'Yes', '1,234.5'])
	await index.answer('Close')
	await expect(index.button('Add client')).toBeFocused()

	await index.rightClick('Aardvark Inks')
	await index.choose('Edit')
	await index.dialogReady()
	await field(page, 'City').fill('Ghent')
	await index.answer('Save')
	await expect(index.row('Aardvark Inks')).toContainText('Ghent')
	await index.answer('Close')
	await expect(index.row('Aardvark Inks')).toBeFocused()

	await index.rightClick('Aardvark Inks')
	await index.choose('Show log')
	await index.dialogReady()
	await expect(index.dialog.locator('.cn-table-row__cell--first')).toHaveText(['Changed city', 'Created'])
	await index.press('Escape')

	await index.rightClick('Aardvark Inks')
	await index.choose('Delete')
	await index.answer('Delete')
	await expect(index.dialog).toContainText('"Aardvark Inks" was deleted.')
	await index.answer('Close')
	await expect(index.row('Aardvark Inks')).toHaveCount(0)
	await expect(page.getByText('120 items')).toBeVisible()
})

test('several clients are changed and deleted at once', async ({ page }) => {
	const index = await openDemo(page)
	await search(page, 'yeti b')
	await expect(index.rows).toHaveCount(3)
	await index.checkbox('all').check()
	await index.rightClick('Gentle Yeti Books')
	await index.choose('Mark as inactive')
	await expect(page.getByRole('cell', { name: 'No', exact: true })).toHaveCount(3)

	await index.checkbox('Gentle Yeti Bakery').uncheck()
	await index.rightClick('Gentle Yeti Books')
	await index.choose('Delete')
	await index.answer('Delete')
	await expect(index.dialog).toContainText('2 items were deleted.')
	await index.answer('Close')
	await expect(index.names).toHaveText(['Gentle Yeti Bakery'])
	await expect(index.rows.first()).toBeFocused()
})

test('a dropped connection keeps the list and is named, in the page and in the delete dialog', async ({ page }) => {
	const index = await openDemo(page)
	await page.route('**/apps/demo/api/**', (route) => route.abort())
	await index.button('Next').click()
	await expect(page.getByRole('alert')).toContainText('The server could not be reached.')
	await expect(page.getByText('Page 1 of 6')).toBeVisible()
	await expect(page.locator('[aria-busy="true"]')).toHaveCount(0)

	await index.rightClick('Amber Comet Books')
	await index.choose('Delete')
	await index.answer('Delete')
	await expect(index.dialog.getByRole('alert')).toContainText('The server could not be reached.')
	await index.answer('Close')

	await page.unrouteAll()
	await index.button('Try again').click()
	await expect(page.getByRole('alert')).toHaveCount(0)
	await expect(index.rows).toHaveCount(20)
})

test('a reload and Back show the same list, and the sidebar shares its filters', async ({ page }) => {
	const index = await openDemo(page)
	await filter(page, 'Active').selectOption('No')
	await expect(page.getByText('24 items')).toBeVisible()
	await index.button('Sidebar').click()
	const sidebar = page.getByRole('complementary')
	await expect(sidebar.getByRole('heading', { level: 2 })).toBeFocused()
	await sidebar.getByRole('checkbox', { name: 'Lyon' }).press('Space')
	await expect(index.rows).toHaveCount(2)
	await expect(sidebar.getByRole('checkbox', { name: 'Lyon' })).toBeFocused()
	expect(await axeViolations(page)).toEqual([])
	await index.button('Close sidebar').click()
	await expect(index.button('Sidebar')).toBeFocused()

	await page.reload()
	await expect(index.rows).toHaveCount(2)
	await expect(filter(page, 'City')).toHaveValue('Lyon')
	await page.goBack()
	await expect(page.getByText('24 items')).toBeVisible()
	await expect(filter(page, 'City')).toHaveValue('')
})

test('a mass copy names what the server refuses, and copies that under another name', async ({ page }) => {
	const index = await openDemo(page)
	await search(page, 'yeti b')
	await expect(index.rows).toHaveCount(3)
	await index.rightClick('Gentle Yeti Books')
	await index.choose('Copy')
	await index.dialogReady()
	await index.answer('Copy')
	await expect(index.rows).toHaveCount(4)
	await index.answer('Close')
	await expect(index.row('Gentle Yeti Books')).toBeFocused()

	await index.checkbox('Gentle Yeti Books').check()
	await index.checkbox('Gentle Yeti Bakery').check()
	const lists = []
	page.on('request', (request) => request.url().includes('_page=') && lists.push(request))
	await massAction(index, 'Copy')
	await index.answer('Copy')
	await expect(index.dialog.getByRole('listitem')).toHaveText([/Gentle Yeti Books.*Another client has this name/s])
	expect(await axeViolations(page, '[role="dialog"]')).toEqual([])
	await index.dialog.getByText('Gentle Yeti Books (Copy)').click()
	await index.answer('Copy')
	await expect(index.dialog).toContainText('2 items were copied.')
	await index.answer('Close')
	await expect(index.rows).toHaveCount(6)
	expect(lists).toHaveLength(2)
	await expect(index.button('Mass actions (2)')).toBeFocused()
})

test('an export holds every page of the search, and goes back in with its changes', async ({ page }) => {
	const index = await openDemo(page)
	await filter(page, 'Active').selectOption('No')
	await expect(page.getByText('24 items')).toBeVisible()
	await massAction(index, 'Export')
	await index.dialog.getByText('JSON').click()
	const [download] = await Promise.all([page.waitForEvent('download'), index.answer('Export')])
	const records = await json(await download.createReadStream())
	expect(records.map(({ active }) => active)).toEqual(Array(24).fill(false))
	await index.answer('Close')

	await massAction(index, 'Import')
	const changed = [{ ...records[0], name: 'Aardvark Inks' }, { name: 'Abacus Jam', active: false }]
	await index.dialog.locator('input[type="file"]').setInputFiles({ name: 'clients.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(changed)) })
	await expect(index.dialog).toContainText('2 rows')
	await index.answer('Import')
	await expect(page.getByText('25 items')).toBeVisible()
	await expect(index.names).toContainText(['Aardvark Inks', 'Abacus Jam'])
})
