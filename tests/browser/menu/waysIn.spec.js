const { expect, test } = require('../support/MenuPage.js')

const BUTTONS = '<div v-for="row in rows" @click="log(\'row\')" style="margin-left: 400px"><CnRowActions :actions="actions" :row="row" /></div>'

test('the three-dot button toggles, gets the focus back, and keeps its clicks from the row', async ({ menu, page }) => {
	await menu.mount({ around: BUTTONS })
	const button = page.getByRole('button', { name: 'Actions' }).first()
	await button.click()
	await expect(button).toHaveAttribute('aria-expanded', 'true')
	const box = await menu.box(button)
	expect(await menu.box()).toMatchObject({ top: box.bottom, right: box.right })
	await menu.settle()
	await button.click()
	await expect(menu.panel).toHaveCount(0)
	await button.click()
	await menu.entry('Rename').click()
	await expect(button).toBeFocused()
	await expect(button).toHaveAttribute('aria-expanded', 'false')
	expect(await menu.log()).toEqual(['Rename 1'])
})

for (const key of ['Enter', 'Space', 'ArrowDown']) {
	test(`${key} on the three-dot button opens it on the first entry`, async ({ menu, page }) => {
		await menu.mount({ around: BUTTONS })
		await page.getByRole('button').nth(1).press(key)
		await expect(menu.entry('Open')).toBeFocused()
		await menu.press('Space')
		await menu.settle()
		await expect(menu.panel).toHaveCount(0)
		expect(await menu.log()).toEqual(['Open 2'])
	})
}

test('one menu is open at a time, whichever way it came', async ({ menu, page }) => {
	await menu.mount({ around: 'LIST<p v-context-menu="{ actions: [{ label: \'Directive\' }] }" tabindex="0">Card</p><CnRowActions :actions="[{ label: \'Button\' }]" />' })
	await menu.rightClick(1)
	await page.getByText('Card').click({ button: 'right' })
	await expect(page.getByRole('menuitem')).toHaveText(['Directive'])
	await page.getByRole('button', { name: 'Actions' }).click()
	await expect(page.getByRole('menuitem')).toHaveText(['Button'])
	await page.evaluate(() => { window.lib.showContextMenu({ actions: [{ label: 'Call' }], x: 500, y: 20 }).then((result) => window.log.push(result)) })
	await expect(page.getByRole('menuitem')).toHaveText(['Call'])
	await menu.rightClick(2)
	await menu.entry('Open').click()
	expect(await menu.log()).toEqual([null, 'Open 2'])
})

test('a directive works by key inside NcModal, whose trap leaves it the focus', async ({ menu, page }) => {
	await menu.mount({ around: '<NcModal name="Modal"><p v-context-menu="{ actions, item: rows[2] }" tabindex="0">Card</p></NcModal>' })
	await menu.waitForModal()
	await page.getByText('Card').click()
	await menu.press('Shift+F10', 'ArrowDown')
	await expect(menu.entry('Rename')).toBeFocused()
	await menu.press('Enter')
	await expect(page.getByText('Card')).toBeFocused()
	expect(await menu.log()).toEqual(['Rename 3'])
})

test('a call settles when the dialog that holds its menu is removed', async ({ menu, page }) => {
	await menu.mount({ around: '<div v-if="!ticks" role="dialog"><button>Ask</button></div>' })
	await page.getByRole('button').focus()
	await page.evaluate(() => { window.lib.showContextMenu({ actions: window.vm.actions, x: 50, y: 50 }).then((result) => window.log.push(result)) })
	await menu.settle()
	await page.evaluate(() => { window.vm.ticks++ })
	await expect.poll(() => menu.log()).toEqual([null])
})

test('a link entry navigates by click and by key', async ({ menu, page }) => {
	await menu.mount({ actions: () => [{ label: 'Show', href: (row) => `#item-${row.id}` }] })
	await menu.rightClick(1)
	await menu.entry('Show').click()
	await expect(page).toHaveURL(/#item-1$/)
	await menu.openByKey(2)
	await menu.press('Space')
	await expect(page).toHaveURL(/#item-2$/)
	await expect(menu.panel).toHaveCount(0)
})
