const { IndexPage } = require('../support/IndexPage.js')
const { expect, test } = require('../support/test.js')

const ENTRIES = ['Edit', 'Archive', 'Delete']

const WAYS_IN = {
	'a right-click': (index) => index.rightClick('Row 2'),
	'the three-dot button': (index) => index.button('Actions for Row 2').click(),
	'Enter on the three-dot button': (index) => index.button('Actions for Row 2').press('Enter'),
	'the Menu key': (index) => index.row('Row 2').press('ContextMenu'),
	'Shift+F10 on the checkbox': (index) => index.checkbox('Row 2').press('Shift+F10'),
}

for (const [way, open] of Object.entries(WAYS_IN)) {
	test(`${way} shows the row's entries and marks the row`, async ({ page }) => {
		const index = await new IndexPage(page).mount()
		await open(index)
		await expect(index.entries).toHaveText(ENTRIES)
		await expect(index.markedNames).toHaveText(['Row 2'])
		await index.choose('Edit')
		await expect(index.markedNames).toHaveCount(0)
		expect(await index.log()).toEqual(['edit Row 2'])
	})
}

test('the three-dot button closes its menu again, moves it, and gets the focus back', async ({ page }) => {
	const index = await new IndexPage(page).mount()
	await index.button('Actions for Row 3').click()
	await expect(index.button('Actions for Row 3')).toHaveAttribute('aria-expanded', 'true')
	await index.button('Actions for Row 3').click()
	await expect(index.menu).toHaveCount(0)
	await index.button('Actions for Row 3').click()
	await index.button('Actions for Row 1').click()
	await expect(index.markedNames).toHaveText(['Row 1'])
	await index.press('Escape')
	await expect(index.button('Actions for Row 1')).toBeFocused()
})

test('the three-dot button still works for a user who prefers the browser\'s menu', async ({ page }) => {
	const index = await new IndexPage(page).mount()
	await page.evaluate(() => window.lib.overrideContextMenuSettings({ rightClickMenus: false }))
	await index.row('Row 2').click({ button: 'right' })
	await expect(index.markedNames).toHaveCount(0)
	await index.button('Actions for Row 2').click()
	await expect(index.entries).toHaveText(ENTRIES)
})

test('a Shift range gets the bulk menu, and selects no text', async ({ page }) => {
	const index = await new IndexPage(page).mount()
	await index.row('Row 1').getByText('Row 1').click({ modifiers: ['Control'] })
	await index.row('Row 2').getByText('Row 2').click({ modifiers: ['Shift'] })
	await index.checkbox('Row 4').click({ modifiers: ['Shift'] })
	await expect(page.locator('tbody input:checked')).toHaveCount(4)
	expect(await page.evaluate(() => String(getSelection()))).toBe('')
	await index.rightClick('Row 3')
	await expect(index.entries).toHaveText(['Archive'])
	await index.choose('Archive')
	expect(await index.log()).toEqual(['archive 4'])
})

test('a menu keeps its row when a refresh moves that row to another block', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 60, props: { menuProps: { closeOnScroll: false } } })
	await index.button('Actions for Row 51').click()
	await expect(index.menu).toBeVisible()
	await page.evaluate(() => { window.vm.rows = window.vm.rows.slice(1).map((row) => ({ ...row })) })
	await expect(index.markedNames).toHaveText(['Row 51'])
	await index.choose('Edit')
	expect(await index.log()).toEqual(['edit Row 51'])
	await expect(index.row('Row 51').and(page.locator(':focus-within'))).toHaveCount(1)
})

test('when its row goes, the menu closes and the next row gets the focus', async ({ page }) => {
	const index = await new IndexPage(page).mount()
	await index.rightClick('Row 2')
	await page.evaluate(() => { window.vm.rows.splice(1, 1) })
	await expect(index.menu).toHaveCount(0)
	await expect(index.row('Row 3')).toBeFocused()
})

test('a double click on Delete deletes once, and the outcome stays', async ({ page }) => {
	const index = await new IndexPage(page).mount()
	await index.rightClick('Row 2')
	await index.choose('Delete')
	await index.dialogReady()
	await index.answer('Delete', { clickCount: 2 })
	await expect(index.dialog).toContainText('"Row 2" was deleted.')
	expect(await index.log()).toEqual(['delete 2'])
})

test.describe('on a touch screen', () => {
	test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 640 } })

	test('a long press shows the row\'s entries and does not open the row, while a tap does', async ({ page }) => {
		const index = await new IndexPage(page).mount()
		const { x, y } = await index.names.nth(1).boundingBox()
		const device = await page.context().newCDPSession(page)
		await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 10, y: y + 10 }] })
		await expect(index.entries).toHaveText(ENTRIES)
		await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
		await expect(index.markedNames).toHaveText(['Row 2'])
		await index.entries.first().tap()
		await index.names.first().tap()
		await expect.poll(() => index.log()).toEqual(['edit Row 2', 'open Row 1'])
	})
})
