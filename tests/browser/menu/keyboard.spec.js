const { expect, test } = require('../support/MenuPage.js')

for (const key of ['Shift+F10', 'ContextMenu']) {
	test(`${key} opens it under the focused row, on the first entry`, async ({ browserName, menu }) => {
		test.skip(browserName === 'firefox' && key === 'ContextMenu', 'Playwright cannot press the Menu key in Firefox.')
		await menu.mount()
		await menu.openByKey(2, key)
		await expect(menu.entry('Open')).toBeFocused()
		expect((await menu.box()).top).toBe((await menu.box(menu.row(2))).bottom)
		await menu.press('Escape')
		await expect(menu.row(2)).toBeFocused()
		expect(await menu.events()).toEqual(['opened', 'close', 'closed'])
	})
}

test('opened where nothing has the focus, it marks no entry, and Escape leaves the focus with nothing', async ({ menu, page }) => {
	await menu.mount()
	await menu.row(1).evaluate((row) => row.removeAttribute('tabindex'))
	await menu.rightClick(1)
	await expect(page.getByRole('menu')).toBeFocused()
	await expect(page.getByRole('menu')).not.toHaveAttribute('aria-activedescendant')
	await menu.press('Escape')
	await expect(menu.focused).toHaveCount(0)
	expect(await menu.events()).toEqual(['opened', 'close', 'closed'])
})

test('arrows wrap, and Home and End jump', async ({ menu }) => {
	await menu.mount()
	await menu.rightClick(1)
	for (const [key, label] of [['ArrowUp', 'Delete'], ['ArrowDown', 'Open'], ['ArrowDown', 'Rename'], ['End', 'Delete'], ['Home', 'Open'], ['ArrowUp', 'Delete']]) {
		await menu.press(key)
		await expect(menu.entry(label)).toBeFocused()
	}
})

for (const key of ['Enter', 'Space']) {
	test(`${key} runs the entry, also straight after opening`, async ({ menu, page }) => {
		await menu.mount()
		await page.mouse.click(100, 180, { button: 'right' })
		await menu.press('ArrowDown', 'ArrowDown', key)
		expect(await menu.log()).toEqual(['Rename 3'])
		await expect(menu.row(3)).toBeFocused()
	})
}

test('the keys that end or cancel a composed word do nothing to the menu', async ({ menu }) => {
	await menu.mount()
	await menu.openByKey(1)
	for (const key of ['Enter', 'Escape']) {
		await menu.entry('Open').dispatchEvent('keydown', { key, keyCode: 229 })
		await menu.entry('Open').dispatchEvent('keydown', { key, isComposing: true })
	}
	await menu.settle()
	await expect(menu.entry('Open')).toBeFocused()
	expect(await menu.log()).toEqual([])
})

test('typing finds an entry whatever its accents, and a space may be part of it', async ({ menu, page }) => {
	await menu.mount({ actions: (record) => ['Copy', 'Éditer', 'Copy link', 'Edge'].map(record) })
	await menu.openByKey(1)
	await page.keyboard.type('edi')
	await expect(menu.entry('Éditer')).toBeFocused()
	await menu.press('Home')
	await page.keyboard.type('copy l')
	await expect(menu.entry('Copy link')).toBeFocused()
	await menu.press('Home', 'e', 'Space')
	expect(await menu.log()).toEqual(['Éditer 1'])
})

test('a disabled entry can be focused, does nothing and keeps its tooltip', async ({ menu }) => {
	await menu.mount({ actions: (record) => [{ ...record('Locked'), disabled: true, title: 'In use' }] })
	await menu.openByKey(1)
	await expect(menu.entry('Locked')).toBeFocused()
	await menu.press('Enter', 'Space')
	await menu.entry('Locked').click({ force: true })
	await expect(menu.entry('Locked')).toHaveAttribute('title', 'In use')
	expect(await menu.log()).toEqual([])
})

test('shortcuts are left alone', async ({ menu, page }) => {
	await menu.mount()
	await page.evaluate(() => window.addEventListener('keydown', (event) => event.key === 'd' && window.log.push(event.defaultPrevented)))
	await menu.openByKey(1)
	await menu.press('Control+d', 'Alt+d', 'Meta+d')
	expect(await menu.log()).toEqual([false, false, false])
	await expect(menu.entry('Open')).toBeFocused()
})

test('Tab closes it and gives the focus back', async ({ menu }) => {
	await menu.mount()
	await menu.openByKey(2)
	await menu.press('Tab')
	await expect(menu.panel).toHaveCount(0)
	await expect(menu.row(2)).toBeFocused()
})

test('the focus survives a re-render, a reordering and the loss of its entry', async ({ menu, page }) => {
	await menu.mount({ actions: (record, vm) => vm.labels.map(record), data: { labels: ['A', 'B', 'C'] } })
	await menu.openByKey(1)
	await menu.press('ArrowDown')
	for (const [labels, focused] of [[['A', 'B', 'C'], 'B'], [['New', 'C', 'A', 'B'], 'B'], [['B', 'A', 'C'], 'B'], [['A', 'C'], 'A']]) {
		await page.evaluate((next) => { Object.assign(window.vm, { labels: next, ticks: window.vm.ticks + 1 }) }, labels)
		await menu.settle()
		await expect(menu.entry(focused)).toBeFocused()
	}
})

test('a key that follows Escape at once reaches the row', async ({ menu, page }) => {
	await menu.mount()
	await menu.openByKey(2)
	await page.evaluate(() => {
		window.row2.addEventListener('keydown', ({ key }) => window.log.push(key))
		for (const key of ['Escape', 'F2']) {
			document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
		}
	})
	expect(await menu.log()).toEqual(['F2'])
})

test('a handler that moves the focus keeps it there', async ({ menu, page }) => {
	await menu.mount({ actions: () => [{ label: 'Rename', handler: () => document.querySelector('input').focus() }], around: 'LIST<input>' })
	await menu.openByKey(1)
	await menu.press('Enter')
	await menu.settle()
	await expect(page.locator('input')).toBeFocused()
})

test('a dialog that a handler opens returns the focus to the row', async ({ menu }) => {
	await menu.mount({ actions: () => [{ label: 'Ask', handler: () => document.querySelector('dialog').showModal() }], around: 'LIST<dialog><button>OK</button></dialog>' })
	await menu.openByKey(4)
	await menu.press('Enter')
	await expect(menu.focused).toHaveText('OK')
	await menu.press('Escape')
	await expect(menu.row(4)).toBeFocused()
})

test.describe('on a page so busy that Enter comes before the menu\'s first frame', () => {
	async function chooseBeforeFrame(menu, options) {
		await menu.mount(options)
		await menu.page.evaluate(() => { window.requestAnimationFrame = () => 0 })
		await menu.openByKey(4)
		await menu.press('Enter')
	}

	test('a handler finds the focus on the row, for its dialog to give back', async ({ menu }) => {
		await chooseBeforeFrame(menu, { actions: () => [{ label: 'Ask', handler: () => window.log.push(document.activeElement.id) }] })
		expect(await menu.log()).toEqual(['row4'])
	})

	for (const [name, options] of Object.entries({
		entry: { actions: () => [{ label: 'Rename', handler: () => document.querySelector('input').focus() }] },
		NcActionButton: { actions: () => [], slot: '<NcActionButton close-after-click @click="$refs.name.focus()">Rename</NcActionButton>' },
	})) {
		test(`an ${name} that moves the focus keeps it there`, async ({ menu, page }) => {
			await chooseBeforeFrame(menu, { ...options, around: 'LIST<input ref="name">' })
			await expect(menu.panel).toBeHidden()
			await expect(page.locator('input')).toBeFocused()
		})
	}
})
