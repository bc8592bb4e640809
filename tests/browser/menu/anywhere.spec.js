const { expect, test } = require('../support/MenuPage.js')

for (const [mode, hasStyles] of [['open', true], ['open', false], ['closed', true]]) {
	test(`it works in a shadow root that is ${mode}, ${hasStyles ? 'with' : 'without'} the styles`, async ({ menu, page }) => {
		await menu.mount({ actions: (record) => [record('Open'), { label: 'More', children: [record('Deep')] }] })
		await page.evaluate(([mode, hasStyles]) => {
			const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode })
			root.append(...hasStyles ? [...document.querySelectorAll('style')].map((style) => style.cloneNode(true)) : [], window.vm.$el)
		}, [mode, hasStyles])
		await menu.rightClickAt(100, 120)
		expect(await menu.box()).toMatchObject({ left: 100, top: 120 })
		await menu.entry('Open').click()
		await menu.rightClickAt(100, 180)
		await menu.press('End', 'ArrowRight', 'Enter')
		expect(await menu.log()).toEqual(['Open 2', 'Deep 3'])
		if (mode === 'open') {
			await expect(menu.row(3)).toBeFocused()
			await menu.press('Shift+F10')
			await expect(menu.entry('Open')).toBeFocused()
			expect((await menu.box()).top).toBe((await menu.box(menu.row(3))).bottom)
		}
	})
}

test('keys that it does not use reach the app, but not from its text field', async ({ menu, page }) => {
	await menu.mount({ actions: (record) => [{ ...record('Rename'), shortcut: 'F2' }], slot: '<NcActionInput v-model="text" label="Note" />', data: { text: '' } })
	await menu.openByKey(1)
	await page.evaluate(() => document.addEventListener('keydown', ({ key, defaultPrevented }) => window.log.push(`${key} ${defaultPrevented}`)))
	await menu.press('F2', 'Delete', 'r', 'Tab', 'Delete', 'x')
	expect(await menu.log()).toEqual(['F2 false', 'Delete false'])
})

test('it shows at which edge there is more', async ({ menu, page }) => {
	const hints = () => menu.panel.evaluate((panel) => ['::before', '::after'].map((edge) => getComputedStyle(panel, edge).content !== 'none'))
	await menu.mount({ actions: (record) => Array.from({ length: 12 }, (_, index) => record(`Entry ${index}`)) })
	await menu.rightClick(1)
	expect(await hints()).toEqual([false, false])
	await page.setViewportSize({ width: 600, height: 296 })
	await expect.poll(hints).toEqual([false, true])
	await menu.press('End')
	await expect.poll(hints).toEqual([true, false])
})

for (const [dir, side, x] of [['ltr', 'left', 8], ['rtl', 'right', 992]]) {
	test(`by key it opens at the start of a row that spans the window, also at the bottom, ${dir}`, async ({ menu }) => {
		await menu.mount({ around: `<div dir="${dir}" style="position: fixed; inset: auto 0 0">LIST</div>` })
		for (const id of [1, 6]) {
			await menu.openByKey(id)
			await menu.expectWhole()
			expect((await menu.box())[side]).toBeCloseTo(x, 0)
			await menu.press('Escape')
		}
	})
}

test('a right-click on selected text is the browser\'s, and beside it the menu\'s', async ({ menu, page, vueVersion }) => {
	const table = `<CnDataTable :rows="[{ id: 1, a: 'Gamma', b: 'Delta' }]"
		:columns="[{ key: 'a' }, { key: 'b' }]" :actions="actions" />`
	await menu.mount({
		around: `<p v-context-menu="{ actions, item: rows[0] }"><span>Alpha</span> <span>Beta</span></p>
			${vueVersion === 2 ? table : '<p v-context-menu="{ actions }"><span>Gamma</span> <span>Delta</span></p>'}`,
	})
	await page.evaluate(() => window.addEventListener('contextmenu', (event) => [window.log.push(event.defaultPrevented), event.preventDefault()]))
	for (const [selected, other] of [['Alpha', 'Beta'], ['Gamma', 'Delta']]) {
		const position = { x: 10, y: 10 }
		await page.getByText(selected).selectText()
		await page.getByText(selected).click({ button: 'right', position })
		await expect(menu.panel).toHaveCount(0)
		await page.getByText(other).click({ button: 'right', position })
		await expect(menu.panel).toBeVisible()
		await menu.press('Escape')
	}
	expect(await menu.log()).toEqual([false, true, false, true])
})
