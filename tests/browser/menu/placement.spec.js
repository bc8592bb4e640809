const { expect, test } = require('../support/MenuPage.js')

const EVERYWHERE = '<div style="position: fixed; inset: 0" @contextmenu="e => open({ item: rows[0], event: e })" />LIST'

for (const [name, x, y, corner] of [
	['in the middle', 300, 200, { left: 300, top: 200 }],
	['at the right edge', 980, 200, { right: 980, top: 200 }],
	['at the bottom', 300, 680, { left: 300, bottom: 680 }],
	['in the far corner', 980, 680, { right: 980, bottom: 680 }],
	['in the very first pixel', 0, 0, { left: 8, top: 8 }],
	['in the very last pixel', 999, 699, { right: 992, bottom: 692 }],
]) {
	test(`a corner is at the pointer ${name}`, async ({ menu }) => {
		await menu.mount({ around: EVERYWHERE })
		await menu.rightClickAt(x, y)
		const box = await menu.box()
		Object.entries(corner).forEach(([side, value]) => expect(box[side]).toBeCloseTo(value, 0))
		await menu.expectWhole()
	})
}

test('it opens leftwards in a right-to-left page', async ({ menu, page }) => {
	await menu.mount()
	await page.evaluate(() => { document.body.dir = 'rtl' })
	await menu.rightClickAt(500, 60)
	expect(await menu.box()).toMatchObject({ right: 500, top: 60 })
})

test('taller than the window, it scrolls, and the page does not', async ({ browserName, menu, page }) => {
	await menu.mount({ actions: (record) => Array.from({ length: 60 }, (_, index) => record(`Entry ${index}`)), around: 'LIST<div style="height: 3000px" />' })
	await menu.rightClick(3)
	await menu.expectWhole()
	await menu.press('End')
	await expect(menu.entry('Entry 59')).toBeInViewport({ ratio: 1 })
	test.skip(browserName === 'firefox', 'The wheel that Playwright turns in Firefox ignores overscroll-behavior, on any box.')
	await menu.entry('Entry 55').hover()
	await page.mouse.wheel(0, 500)
	await menu.settle()
	await expect(menu.panel).toBeVisible()
	expect(await page.evaluate(() => window.scrollY)).toBe(0)
})

test('long labels wrap on a 320 px screen', async ({ menu, page }) => {
	await page.setViewportSize({ width: 320, height: 600 })
	await menu.mount({ actions: () => [{ label: 'A label of many words that goes on well past the edge' }, { label: 'x'.repeat(90), shortcut: 'Ctrl+X' }] })
	await menu.rightClickAt(200, 100)
	await menu.expectWhole()
	expect(await menu.panel.evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0)
})

test('opening and closing leave a scrolled page where it is', async ({ menu, page }) => {
	await menu.mount({ around: '<button>Far above</button><div style="height: 1500px" />LIST<div style="height: 1500px" />' })
	await page.getByRole('button').focus()
	await page.evaluate(() => {
		window.scrollTo(0, 1400)
		window.vm.open({ item: { id: 1 }, x: 200, y: 300 })
	})
	await menu.settle()
	expect(await menu.box()).toMatchObject({ left: 200, top: 300 })
	await menu.press('ArrowDown', 'Escape')
	await expect(page.getByRole('button')).toBeFocused()
	expect(await page.evaluate(() => window.scrollY)).toBe(1400)
})

for (const [name, around, prepare] of [
	['under a transformed, clipping ancestor', '<div style="transform: translate(50px, 30px) scale(0.8); overflow: hidden; width: 150px; height: 70px">LIST</div>'],
	['in NcModal', '<NcModal name="Modal">LIST</NcModal>'],
	['in a native modal dialog', '<dialog style="width: 150px">LIST</dialog>', () => document.querySelector('dialog').showModal()],
	['for a row in a modal dialog that it stands outside of', 'LIST<dialog style="width: 150px" />', () => {
		document.querySelector('dialog').append(document.querySelector('#row1'))
		document.querySelector('dialog').showModal()
	}],
	['over a full-screen element that it stands outside of', 'LIST', () => document.querySelector('#row1').requestFullscreen()],
]) {
	test(`it is at the pointer and works ${name}`, async ({ menu, page }) => {
		await menu.mount({ around })
		await page.evaluate(prepare ?? (() => {}))
		await menu.row(1).hover()
		const row = await menu.box(menu.row(1))
		const [x, y] = [Math.round(row.left + 40), Math.round(row.top + 20)]
		await menu.rightClickAt(x, y)
		expect(await menu.box()).toMatchObject({ left: x, top: y })
		await menu.expectWhole()
		await menu.entry('Delete').click()
		expect(await menu.log()).toEqual(['Delete 1'])
		await expect(menu.panel).toHaveCount(0)
	})
}

test('without the Popover API it is still at the pointer under a transform', async ({ menu, page }) => {
	await page.addInitScript(() => delete HTMLElement.prototype.showPopover)
	await menu.mount({ around: '<div style="transform: translate(50px, 30px)">LIST</div>' })
	await menu.rightClickAt(200, 100)
	expect(await menu.box()).toMatchObject({ left: 200, top: 100 })
})

test('it stays whole when it grows or the window shrinks', async ({ menu, page }) => {
	await menu.mount({ actions: (record, vm) => Array.from({ length: vm.count }, (_, index) => record(`Entry ${index}`)), data: { count: 2 } })
	await menu.rightClickAt(700, 380)
	await page.evaluate(() => { window.vm.count = 15 })
	await menu.expectWhole()
	await page.setViewportSize({ width: 500, height: 400 })
	await menu.expectWhole()
})

test('--cn-ctx-menu-width sets its width, and the position is not inherited by the page', async ({ menu }) => {
	await menu.mount({ attributes: 'style="--cn-ctx-menu-width: 400px"' })
	await menu.rightClick(1)
	expect((await menu.box()).width).toBe(400)
	expect(await menu.row(1).evaluate((row) => getComputedStyle(row).getPropertyValue('--cn-ctx-menu-x'))).toBe('')
})

test('opened by key, it stays put when its row is replaced and it grows', async ({ menu, page }) => {
	await menu.mount({ actions: (record, vm) => Array.from({ length: vm.count }, (_, index) => record(`Entry ${index}`)), data: { count: 2 } })
	await menu.openByKey(3)
	const { top } = await menu.box()
	await page.evaluate(() => { Object.assign(window.vm, { count: 4, rows: window.vm.rows.map(({ id }) => ({ id: String(id) })) }) })
	await menu.settle()
	expect((await menu.box()).top).toBe(top)
})
