const { IndexPage } = require('../support/IndexPage.js')
const { expect, test } = require('../support/test.js')

test('however long the list, its rows take three tab stops', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 300 })
	await index.button('Due').focus()
	for (const stop of [index.row('Row 1'), index.checkbox('Row 1'), index.button('Actions for Row 1'), index.button('Next')]) {
		await index.press('Tab')
		await expect(stop).toBeFocused()
	}
})

test('arrows, Home and End reach every row, and Tab comes back to the last one used', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 1000 })
	await index.row('Row 1').focus()
	await index.press('End')
	await expect(index.rows.last()).toBeFocused()
	await expect(index.rows.last()).toBeInViewport({ ratio: 0.9 })
	await index.press('PageUp', 'PageUp', 'ArrowUp', 'Enter')
	expect(await index.log()).toEqual(['open Row 979'])
	const [head, row] = await Promise.all([page.locator('thead').boundingBox(), index.rows.nth(978).boundingBox()])
	expect(row.y).toBeGreaterThanOrEqual(head.y + head.height - 1)
	await index.press('Shift+Tab', 'Tab')
	await expect(index.rows.nth(978)).toBeFocused()
	await index.press('Tab', 'Home', 'ArrowDown')
	await expect(index.rows.nth(1).locator('input')).toBeFocused()
})

// `window.find` cannot stand in for find-in-page: in Chromium 143 it skips content that the browser's own search reaches.
test('a row far down is in the document, and not hidden', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 1000 })
	await expect(index.rows.nth(986)).toContainText('Row 987')
	expect(await index.rows.nth(986).evaluate((row) => row.checkVisibility({ visibilityProperty: true }))).toBe(true)
})

test('Space, Shift and Ctrl+A select, and Escape clears', async ({ page }) => {
	const index = await new IndexPage(page).mount()
	await index.row('Row 2').focus()
	await index.press('Space', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp')
	await expect(index.selectedNames).toHaveText(['Row 2', 'Row 3'])
	await index.press('End', 'Tab', 'Shift+Space')
	await expect(index.selectedNames).toHaveText(['Row 2', 'Row 3', 'Row 4', 'Row 5'])
	await index.press('Control+a')
	await expect(index.checkbox('all')).toBeChecked()
	await index.press('Escape')
	await expect(index.selectedNames).toHaveCount(0)
	await expect(index.checkbox('Row 5')).not.toBeChecked()
})

test('sorting and paging work by keyboard, and keep the focus', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 3 })
	await index.button('Size').focus()
	await index.press('Enter', 'Space')
	await expect(index.names).toHaveText(['Row 3', 'Row 2', 'Row 1'])
	await index.press('Tab', 'Tab')
	await expect(index.row('Row 3')).toBeFocused()
	await index.button('Next').focus()
	await index.press('Enter')
	await expect(page.getByText('Page 2 of 2')).toBeVisible()
	await expect(index.button('Previous')).toBeFocused()
})

test('the focus stays on its row when a refresh moves that row to another block', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 60 })
	await index.row('Row 51').focus()
	await page.evaluate(() => { window.vm.rows.shift() })
	await expect(index.row('Row 51')).toBeFocused()
})

test('a wholly new list starts at its top, with the focus on its first row', async ({ page }) => {
	const index = await new IndexPage(page).mount({ count: 60 })
	await index.row('Row 60').focus()
	await page.evaluate(() => { window.vm.rows = window.vm.rows.map(({ id }) => ({ id: id + 100, name: `Next ${id}` })) })
	await expect(index.row('Next 1')).toBeFocused()
	await expect(index.row('Next 1')).toBeInViewport()
})

test('the focus survives a list that is empty while it loads', async ({ page }) => {
	const index = await new IndexPage(page).mount({ props: { loading: true } })
	await index.row('Row 3').focus()
	await page.evaluate(() => { window.vm.rows = [] })
	await expect(index.rows).toHaveCount(0)
	await page.evaluate(() => { window.vm.rows = [{ id: 9, name: 'Arrived' }] })
	await expect(index.row('Arrived')).toBeFocused()
})

test.describe('deleting', () => {
	async function ask(index, name) {
		await index.row(name).focus()
		await index.press('ContextMenu')
		await expect(index.entries.first()).toBeFocused()
		await index.press('End', 'Enter')
		await index.dialogReady()
	}

	test('starts on Cancel, and Escape returns to the row', async ({ page }) => {
		const index = await new IndexPage(page).mount()
		await ask(index, 'Row 2')
		await expect(index.button('Cancel')).toBeFocused()
		await index.press('Escape')
		await expect(index.dialog).toHaveCount(0)
		await expect(index.row('Row 2')).toBeFocused()
		expect(await index.log()).toEqual([])
	})

	test('can be cancelled before the dialog has faded in', async ({ page }) => {
		const index = await new IndexPage(page).mount()
		await index.rightClick('Row 1')
		await index.entries.last().evaluate(async (entry) => {
			entry.click()
			await new Promise(requestAnimationFrame)
			document.querySelector('.dialog__actions button').click()
		})
		await expect(index.row('Row 1')).toBeFocused()
		await ask(index, 'Row 2')
		await index.press('Escape')
		await expect(index.row('Row 2')).toBeFocused()
	})

	for (const [name, heir] of [['Row 2', 'Row 3'], ['Row 5', 'Row 4']]) {
		test(`${name} leaves the focus on ${heir}`, async ({ page }) => {
			const index = await new IndexPage(page).mount()
			await ask(index, name)
			await index.press('Tab', 'Enter')
			await expect(index.dialog).toContainText(`"${name}" was deleted.`)
			await index.press('Enter')
			await expect(index.row(heir)).toBeFocused()
			await index.press('ContextMenu')
			await expect(index.markedNames).toHaveText([heir])
		})
	}

	test('the only row leaves the focus on the empty list', async ({ page }) => {
		const index = await new IndexPage(page).mount({ count: 1 })
		await ask(index, 'Row 1')
		await index.press('Tab', 'Enter', 'Escape')
		await expect(page.locator('.cn-data-table :focus')).toHaveText('No items found')
	})
})
