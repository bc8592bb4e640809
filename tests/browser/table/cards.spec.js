const { axeViolations, expect, test } = require('../support/test.js')
const { TablePage } = require('./TablePage.js')

const cards = { viewMode: 'cards' }

test('arrows move through the grid of cards, in either direction of writing, and the focus outlasts a change of view', async ({ page }) => {
	await page.setViewportSize({ width: 1280, height: 700 })
	const table = await new TablePage(page).mount({ count: 70, props: cards })
	await table.row(2).focus()
	for (const [keys, number] of [[['ArrowUp'], 2], [['ArrowDown', 'ArrowRight'], 7], [['PageDown'], 19], [['End', 'ArrowLeft', 'ArrowDown'], 69], [['ArrowUp', 'ArrowUp', 'ArrowUp'], 57]]) {
		await table.press(...keys)
		await expect(table.row(number)).toBeFocused()
		await expect(table.row(number)).toBeInViewport({ ratio: 0.99 })
	}
	await page.evaluate(() => { document.dir = 'rtl' })
	await table.press('Shift+ArrowLeft', 'ContextMenu')
	await expect(page.getByRole('menuitem')).toBeFocused()
	await table.press('Enter')
	expect(await page.evaluate(() => window.log)).toEqual([2])
	await expect(table.row(58)).toBeFocused()
	await page.evaluate(() => { window.vm.props.viewMode = 'table' })
	await expect(page.getByRole('row', { name: 'Row 58' })).toBeFocused()
})

test('cards fit a phone and pass axe in both themes', async ({ page }) => {
	await page.setViewportSize({ width: 360, height: 640 })
	const table = await new TablePage(page).mount({ count: 4, props: cards })
	await page.getByRole('button', { name: 'Size' }).click()
	await table.row(4).getByRole('checkbox').check()
	await table.row(3).click({ button: 'right' })
	for (const theme of ['light', 'dark']) {
		await page.evaluate((theme) => { document.documentElement.dataset.theme = theme }, theme)
		expect(await axeViolations(page)).toEqual([])
	}
	expect(await page.evaluate(() => window.table.box.scrollWidth)).toBe(360)
})

test('the buttons of #row-actions get a column that lines up with its head', async ({ page }) => {
	const table = await new TablePage(page).mount({ count: 3, slots: '<template #row-actions="{ row }"><button :style="{ width: row.id * 40 + `px` }">Go</button></template>' })
	const edges = (cells) => cells.evaluateAll((all) => all.slice(0, -1).map((cell) => cell.getBoundingClientRect().right))
	await expect.poll(async () => (await table.row(3).getByText('Go').boundingBox()).x - (await edges(table.row(3).locator('td'))).at(-1)).toBeGreaterThan(0)
	expect(await edges(table.row(1).locator('td'))).toEqual(await edges(page.locator('thead tr > *')))
})
