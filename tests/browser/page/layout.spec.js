const { IndexPage } = require('../support/IndexPage.js')
const { axeViolations, expect, test } = require('../support/test.js')

for (const theme of ['light', 'dark']) {
	test(`axe finds nothing in any state of the ${theme} page`, async ({ page }) => {
		const index = await new IndexPage(page).mount({ props: { loading: false } })
		await page.evaluate((theme) => { document.documentElement.dataset.theme = theme }, theme)
		await index.button('Name').click()
		await index.checkbox('Row 1').check()
		await index.rightClick('Row 2')
		expect(await axeViolations(page)).toEqual([])
		await index.choose('Delete')
		await index.dialogReady()
		expect(await axeViolations(page, '[role="dialog"]')).toEqual([])
		await index.answer('Delete')
		expect(await axeViolations(page, '[role="dialog"]')).toEqual([])
		await index.answer('Close')
		await expect(index.dialog).toHaveCount(0)
		for (const loading of [true, false]) {
			await page.evaluate((loading) => { Object.assign(window.vm, { rows: [], props: { loading } }) }, loading)
			expect(await axeViolations(page)).toEqual([])
		}
	})
}

for (const dir of ['ltr', 'rtl']) {
	test(`a 320 px phone shows every value and control of a row, ${dir}`, async ({ page }) => {
		await page.setViewportSize({ width: 320, height: 640 })
		const index = await new IndexPage(page).mount()
		await page.evaluate((dir) => { document.dir = dir }, dir)
		const parts = index.rows.first().locator('bdi, input, button').or(page.locator('.cn-pagination').locator('button, select'))
		await expect(parts).toHaveCount(11)
		for (const part of await parts.all()) {
			await expect(part).toBeInViewport({ ratio: 0.99 })
		}
		const overflowing = await page.locator('html, .cn-data-table__scroller, bdi').evaluateAll((all) => all.filter((element) => element.scrollWidth > element.clientWidth).length)
		expect(overflowing).toBe(0)
		expect(await axeViolations(page)).toEqual([])
	})

	test(`a table wider than its page keeps its columns in line and its buttons in view, ${dir}`, async ({ page }) => {
		await page.setViewportSize({ width: 600, height: 640 })
		const index = await new IndexPage(page).mount()
		await page.evaluate((dir) => { document.dir = dir }, dir)
		const edges = (cells) => cells.evaluateAll((all) => all.map((cell) => cell.getBoundingClientRect().x))
		expect(await edges(index.rows.first().locator('td'))).toEqual(await edges(page.locator('thead tr > *')))
		await expect(index.button('Actions for Row 1')).toBeInViewport({ ratio: 0.99 })
	})
}

test('a value that is cut off gets a tooltip', async ({ page }) => {
	const index = await new IndexPage(page).mount()
	const email = index.rows.first().getByText('@company')
	await email.hover()
	await expect(email).toHaveAttribute('title', 'a-rather-long-address-for-row-1@company.example')
})

test('the browser skips the rows that are far off screen', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 1000 })
	const isRendered = (row) => row.evaluate((element) => element.checkVisibility({ contentVisibilityAuto: true }))
	await expect.poll(() => isRendered(index.rows.first())).toBe(true)
	expect(await isRendered(index.rows.last())).toBe(false)
})

test.describe('west of Greenwich', () => {
	test.use({ timezoneId: 'America/Los_Angeles' })

	test('a date without a time stays on its day', async ({ page }) => {
		const index = await new IndexPage(page).mount()
		await expect(index.rows.first()).toContainText('Mar 5, 2024')
	})
})
