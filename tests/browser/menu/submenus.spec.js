const { expect, test } = require('../support/MenuPage.js')

const actions = (record) => [
	{ label: 'Move', children: [record('Inbox'), { label: 'Projects', children: [record('Harbour')] }, record('Archive'), record('Trash'), record('Spam')] },
	record('Open'),
	{ label: 'Tag', children: [record('Red')] },
	record('Delete'),
]

for (const [direction, into, back] of [['ltr', 'ArrowRight', 'ArrowLeft'], ['rtl', 'ArrowLeft', 'ArrowRight']]) {
	test(`keys go in and out one level at a time, ${direction}`, async ({ menu, page }) => {
		await menu.mount({ actions })
		await page.evaluate((dir) => { document.documentElement.dir = dir }, direction)
		await menu.openByKey(1)
		await menu.press(into)
		await expect(menu.entry('Inbox')).toBeFocused()
		await expect(menu.entry('Move')).toHaveAttribute('aria-expanded', 'true')
		const [parent, child] = [await menu.box(), await menu.box(menu.panels.nth(1))]
		expect(direction === 'ltr' ? child.left - parent.right : parent.left - child.right).toBeCloseTo(0, 0)
		await menu.press('ArrowDown', 'Enter')
		await expect(menu.entry('Harbour')).toBeFocused()
		await menu.press('Escape')
		await expect(menu.entry('Projects')).toBeFocused()
		await menu.press(back)
		await expect(menu.entry('Move')).toBeFocused()
		await expect(menu.panels).toHaveCount(1)
		await menu.press(back, 'Space', 'p', into, 'Enter')
		expect(await menu.log()).toEqual(['Harbour 1'])
		await expect(menu.row(1)).toBeFocused()
	})
}

test('hover and click open them, and a key carries on from the pointer', async ({ menu }) => {
	await menu.mount({ actions })
	await menu.rightClick(1)
	await menu.entry('Tag').hover()
	await expect(menu.submenu('Tag')).toBeVisible()
	await menu.press('ArrowRight')
	await expect(menu.entry('Red')).toBeFocused()
	await menu.entry('Move').click()
	await menu.entry('Projects').click()
	await expect(menu.submenu('Tag')).toHaveCount(0)
	await menu.entry('Harbour').click()
	expect(await menu.log()).toEqual(['Harbour 1'])
})

test.describe('with the clock stopped', () => {
	test.beforeEach(async ({ menu, page }) => {
		await page.clock.install()
		await menu.mount({ actions })
		await menu.rightClickAt(100, 60)
		await page.clock.pauseAt(Date.now() + 60_000)
		await page.mouse.move(150, 80)
		await page.clock.runFor(100)
		await expect(menu.submenu('Move')).toBeVisible()
	})

	test('a pointer that heads diagonally for the submenu keeps it', async ({ menu, page }) => {
		for (let step = 1; step <= 10; step++) {
			await page.mouse.move(150 + step * 12, 80 + step * 11)
			await page.clock.runFor(200)
		}
		await expect(menu.entry('Trash')).toBeFocused()
	})

	test('resting on a sibling closes it, and opens the sibling\'s', async ({ menu, page }) => {
		await page.mouse.move(230, 145, { steps: 4 })
		await expect(menu.submenu('Move')).toBeVisible()
		await page.clock.runFor(400)
		await expect(menu.submenu('Move')).toHaveCount(0)
		await expect(menu.submenu('Tag')).toBeVisible()
	})

	test('moving straight down closes it at once', async ({ menu, page }) => {
		await page.mouse.move(150, 115, { steps: 4 })
		await expect(menu.panels).toHaveCount(1)
		await expect(menu.entry('Open')).toBeFocused()
	})
})

test('in a corner they open the other way, whole', async ({ menu, page }) => {
	await menu.mount({ actions })
	await page.evaluate(() => window.vm.open({ item: { id: 1 }, x: 950, y: 690 }))
	await menu.press('Home', 'Enter', 'ArrowDown', 'Enter')
	await expect(menu.entry('Harbour')).toBeFocused()
	for (const index of [1, 2]) {
		await menu.expectWhole(menu.panels.nth(index))
		expect((await menu.box(menu.panels.nth(index))).right).toBeCloseTo((await menu.box(menu.panels.nth(index - 1))).left, 0)
	}
})

test('without room beside the parent it takes its place, with Back', async ({ menu, page }) => {
	await page.setViewportSize({ width: 320, height: 600 })
	await page.clock.install()
	await menu.mount({ actions })
	await menu.rightClickAt(60, 60)
	await menu.entry('Move').hover()
	await page.clock.runFor(250)
	await expect(menu.panels).toHaveCount(1)

	await menu.entry('Move').click()
	await expect(page.getByRole('menuitem')).toHaveText(['Back', 'Inbox', 'Projects', 'Archive', 'Trash', 'Spam'])
	await menu.expectWhole(menu.panels.nth(1))
	await menu.press('p', 'Enter')
	await expect(menu.entry('Harbour')).toBeFocused()
	await expect(page.getByRole('menuitem')).toHaveText(['Back', 'Harbour'])
	await menu.press('ArrowUp', 'Enter')
	await expect(menu.entry('Projects')).toBeFocused()
	await menu.entry('Back').click()
	await expect(menu.entry('Move')).toBeFocused()
})

test('children that load take the focus from their loading state, and stay whole', async ({ menu, page }) => {
	await menu.mount({ actions: (record) => [{ label: 'Share', children: () => new Promise((resolve) => { window.reply = (labels) => resolve(labels.map(record)) }) }] })
	await menu.openByKey(6)
	await menu.press('Enter')
	await expect(menu.entry('Loading …')).toBeFocused()
	await page.evaluate(() => window.reply([...'ABCDEFGHIJKLMN']))
	await expect(menu.entry('A')).toBeFocused()
	await menu.expectWhole(menu.panels.nth(1))
})

test('a nudge of the mouse takes the mark back from the keys', async ({ menu }) => {
	await menu.mount({ actions })
	await menu.rightClick(1)
	await menu.entry('Tag').hover()
	await menu.press('ArrowDown')
	await menu.entry('Tag').hover({ position: { x: 10, y: 10 } })
	await expect(menu.entry('Tag')).toBeFocused()
})
