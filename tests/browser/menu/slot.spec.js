const { axeViolations } = require('../support/test.js')
const { expect, test } = require('../support/MenuPage.js')

test('slot content follows the entries, in one ring of arrow keys, and looks like them', async ({ browserName, menu }) => {
	await menu.mount({ slot: '<template #default="{ targetItem }"><NcActionButton close-after-click @click="log(\'Extra \' + targetItem.id)">Extra</NcActionButton></template>' })
	await menu.rightClick(2)
	const measure = (name) => menu.entry(name).evaluate((entry) => {
		const text = [...entry.querySelectorAll('span')].at(-1)
		const { color, fontSize, fontWeight } = getComputedStyle(text)
		return { color, fontSize, fontWeight, width: entry.offsetWidth, height: entry.offsetHeight, indent: text.getBoundingClientRect().left }
	})
	expect(await measure('Open')).toEqual(await measure('Extra'))
	await menu.press('ArrowUp')
	await expect(menu.entry('Extra')).toBeFocused()
	// Playwright sends Firefox a double click as two single ones.
	await menu.entry('Extra').click({ clickCount: browserName === 'firefox' ? 1 : 2 })
	expect(await menu.log()).toEqual(['Extra 2'])
	await expect.poll(() => menu.events()).toEqual(['opened', 'close', 'closed'])
})

test('a link and a checkbox work by mouse and by key', async ({ menu, page }) => {
	await menu.mount({ actions: () => [], slot: '<NcActionCheckbox v-model="isOn">Pinned</NcActionCheckbox><NcActionLink href="#there">There</NcActionLink>', data: { isOn: false } })
	await menu.rightClick(1)
	const pinned = page.getByRole('menuitemcheckbox')
	await pinned.click()
	await expect(pinned).toHaveAttribute('aria-checked', 'true')
	await menu.press('t', 'Home', 'Space')
	await expect(pinned).toHaveAttribute('aria-checked', 'false')
	await menu.press('t', 'Enter')
	await expect(page).toHaveURL(/#there$/)
})

test('with a text field it is a named dialog, where typing types and Tab goes round', async ({ menu, page }) => {
	await menu.mount({ slot: '<NcActionInput v-model="text" label="Note" @submit="log(text)" />', data: { text: '' } })
	await menu.openByKey(1)
	await expect(page.getByRole('dialog', { name: 'Actions' })).toBeVisible()
	expect(await axeViolations(page)).toEqual([])
	await menu.press('Tab', 'Tab', 'Tab')
	await page.keyboard.type('do it')
	await menu.press('Home', 'o')
	await page.getByRole('button', { name: 'Rename' }).hover()
	await menu.press('Enter')
	expect(await menu.log()).toEqual(['odo it'])
	await menu.press('Shift+Tab')
	await expect(menu.focused).toHaveText('Delete')
	await menu.press('Tab', 'Escape')
	await expect(menu.row(1)).toBeFocused()
})

test('a text field that leads the menu is ready for typing', async ({ menu, page }) => {
	await menu.mount({ actions: () => [], slot: '<NcActionInput v-model="text" label="Note" />', data: { text: '' } })
	await menu.rightClick(1)
	await page.keyboard.type('Hi')
	await expect(page.getByLabel('Note')).toHaveValue('Hi')
	expect(await menu.panel.evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0)
})
