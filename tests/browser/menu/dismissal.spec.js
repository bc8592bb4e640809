const { expect, test } = require('../support/MenuPage.js')

test('Escape closes the menu, not NcModal around it', async ({ menu }) => {
	await menu.mount({ around: '<NcModal name="Modal" @close="log(\'modal closed\')">LIST</NcModal>' })
	await menu.waitForModal()
	await menu.rightClick(1)
	await menu.press('ArrowDown', 'Escape')
	await expect(menu.panel).toHaveCount(0)
	await expect(menu.row(1)).toBeFocused()
	// NcModal reports its closing 300 ms late, so the second Escape shows that the first did nothing.
	await menu.rightClick(2)
	await menu.entry('Open').click()
	await menu.press('Escape')
	await expect.poll(() => menu.log()).toEqual(['Open 2', 'modal closed'])
})

test('Escape closes the menu, not a native dialog around it', async ({ menu, page }) => {
	await menu.mount({ around: '<dialog style="width: 300px">LIST</dialog>' })
	await page.evaluate(() => document.querySelector('dialog').showModal())
	await menu.rightClick(1)
	await menu.press('Escape')
	await expect(menu.panel).toHaveCount(0)
	await expect(page.locator('dialog')).toBeVisible()
})

test('a right-click on another row moves it there, without closing', async ({ menu }) => {
	await menu.mount()
	await menu.rightClickAt(400, 60)
	await menu.rightClickAt(100, 300)
	await menu.settle()
	expect(await menu.box()).toMatchObject({ left: 100, top: 300 })
	expect(await menu.events()).toEqual(['opened'])
	await menu.entry('Open').click()
	expect(await menu.log()).toEqual(['Open 5'])
	await expect(menu.row(5)).toBeFocused()
})

test('it reopens right after closing, also within one tick', async ({ menu, page }) => {
	await menu.mount()
	await menu.rightClick(1)
	await menu.press('Escape')
	await menu.rightClick(2)
	await page.evaluate(() => {
		window.vm.close()
		window.vm.open({ item: { id: 9 }, x: 50, y: 50 })
	})
	await menu.entry('Open').click()
	expect(await menu.log()).toEqual(['Open 9'])
})

for (const [name, act] of [
	['a press outside', (page) => page.mouse.click(800, 600)],
	['a Ctrl+click outside', (page) => page.locator('h1').click({ modifiers: ['Control'] })],
	['a right-click where there is no menu', (page) => page.mouse.click(800, 600, { button: 'right' })],
	['a press in a frame', (page) => page.locator('iframe').click()],
	['the wheel', (page) => page.mouse.move(800, 300).then(() => page.mouse.wheel(0, 50))],
	['going back', (page) => page.evaluate(() => [history.pushState(null, '', '?other'), history.back()])],
]) {
	test(`${name} closes it once`, async ({ menu, page }) => {
		await menu.mount({ around: 'LIST<iframe srcdoc="Framed" /><div style="height: 2000px" />' })
		await menu.rightClick(1)
		await menu.settle()
		await act(page)
		await expect.poll(() => menu.events()).toEqual(['opened', 'close', 'closed'])
	})
}

test('with closeOnScroll off, a scroll leaves it open', async ({ menu, page }) => {
	await menu.mount({ attributes: ':close-on-scroll="false"', around: 'LIST<div style="height: 2000px" />' })
	await menu.rightClick(1)
	await menu.settle()
	await page.mouse.move(800, 300)
	await page.mouse.wheel(0, 50)
	await page.waitForFunction(() => window.scrollY > 0)
	await menu.settle()
	await expect(menu.panel).toBeVisible()
})

test('the wheel over a short menu moves nothing and closes nothing', async ({ menu, page }) => {
	await menu.mount({ around: 'LIST<div style="height: 2000px" />' })
	await menu.rightClick(1)
	await menu.entry('Open').hover()
	await page.mouse.wheel(0, 300)
	await page.waitForTimeout(200)
	await expect(menu.panel).toBeVisible()
	expect(await page.evaluate(() => window.scrollY)).toBe(0)
})

test('a right-click on the menu does nothing', async ({ menu, page }) => {
	await menu.mount()
	await menu.rightClick(1)
	const box = await menu.box()
	await menu.entry('Rename').click({ button: 'right' })
	await menu.settle()
	expect(await menu.box()).toEqual(box)
	expect(await menu.log()).toEqual([])
	const isPrevented = await page.evaluate(() => !document.activeElement.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })))
	expect(isPrevented).toBe(true)
})

for (const closeOnClick of [true, false]) {
	test(`a double click runs an action once and spares the row below, closeOnClick ${closeOnClick}`, async ({ browserName, menu }) => {
		test.skip(browserName === 'firefox', 'Playwright sends Firefox a double click as two single ones.')
		await menu.mount({ attributes: `:close-on-click="${closeOnClick}"` })
		await menu.rightClick(1)
		await menu.entry('Rename').dblclick()
		expect(await menu.log()).toEqual(['Rename 1'])
		await expect(menu.panel).toHaveCount(closeOnClick ? 0 : 1)
	})
}

test('Shift or Alt with a right-click leaves it to the browser', async ({ browserName, menu, page }) => {
	await menu.mount()
	await page.evaluate(() => window.addEventListener('contextmenu', (event) => window.log.push(event.defaultPrevented)))
	await menu.row(1).click({ button: 'right', modifiers: ['Shift'] })
	await menu.row(2).click({ button: 'right', modifiers: ['Alt'] })
	// With Shift, Firefox does not tell the page at all.
	expect(await menu.log()).toEqual(browserName === 'firefox' ? [false] : [false, false])
	await expect(menu.panel).toHaveCount(0)
})

test('a user who prefers the browser\'s menu gets it, even through .prevent, and other listeners can still prevent it', async ({ menu, page }) => {
	await menu.mount({ around: 'LIST<p @contextmenu.prevent="e => open({ item: rows[0], event: e })">Ours</p><p @contextmenu.prevent>Theirs</p><CnRowActions :actions="actions" :row="rows[0]" />' })
	await page.evaluate(() => {
		window.lib.overrideContextMenuSettings({ rightClickMenus: false })
		window.addEventListener('contextmenu', (event) => window.log.push(event.defaultPrevented))
	})
	for (const text of ['Row 1', 'Ours', 'Theirs']) {
		await page.getByText(text).click({ button: 'right' })
		await expect(menu.panel).toHaveCount(0)
	}
	await page.getByRole('button').click()
	await menu.entry('Open').click()
	expect(await menu.log()).toEqual([false, false, true, 'Open 1'])
})

test('a press on its padding keeps it open and focused, also inside a focusable row', async ({ menu, page }) => {
	await menu.mount({ around: '<div tabindex="0">LIST</div>' })
	await menu.openByKey(1)
	await menu.settle()
	const { left, top } = await menu.box()
	await page.mouse.click(left + 50, top + 2)
	await expect(menu.entry('Open')).toBeFocused()
})
