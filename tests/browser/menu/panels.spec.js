const { axeViolations } = require('../support/test.js')
const { expect, test } = require('../support/MenuPage.js')

const options = {
	actions: (record) => [record('Open'), { label: 'Colour', panel: 'colour' }, { label: 'More', children: [{ label: 'Deep', panel: 'colour' }] }],
	attributes: ':active-panel.sync="panel"',
	data: { panel: null, height: 10 },
	slot: `<template #panel:colour="{ targetItem, back, close }">
		<button @click="log('Red ' + targetItem.id); close()">Red</button>
		<input aria-label="Own">
		<button @click="back">Back</button>
		<div :style="{ height: height + 'px' }" />
	</template>`,
}
const active = (page) => page.evaluate(() => window.vm.panel)

test('a panel takes the list\'s place, Tab goes round in it, and Escape leads back to its entry', async ({ menu, page }) => {
	await menu.mount(options)
	await menu.openByKey(2)
	await menu.press('ArrowDown', 'Enter')
	await expect(page.getByRole('dialog', { name: 'Colour' })).toBeVisible()
	await expect(page.getByRole('menuitem')).toHaveCount(0)
	await expect(menu.focused).toHaveText('Red')
	expect([await active(page), await axeViolations(page)]).toEqual(['colour', []])
	await menu.press('Tab', 'o', 'Space', 'Home', 'k', 'Tab', 'Tab')
	await expect(page.getByLabel('Own')).toHaveValue('ko ')
	await expect(menu.focused).toHaveText('Red')
	await menu.press('Shift+Tab')
	await expect(menu.focused).toHaveText('Back')
	await menu.press('Escape')
	await expect(menu.entry('Colour')).toBeFocused()
	expect(await active(page)).toBe(null)

	await menu.press('ArrowDown', 'Enter', 'Enter')
	await page.getByRole('button', { name: 'Back' }).press('Enter')
	await expect(menu.entry('More')).toBeFocused()
	await menu.entry('Colour').click()
	await menu.press('Enter')
	await expect(menu.row(2)).toBeFocused()
	expect([await menu.log(), await active(page)]).toEqual([['Red 2'], null])
})

test('activePanel picks it from outside, it stays whole as it grows, and another row starts on the list', async ({ menu, page }) => {
	await menu.mount({ ...options, data: { panel: 'colour', height: 10 } })
	await menu.rightClickAt(500, 380)
	await expect(menu.focused).toHaveText('Red')
	await page.evaluate(() => { window.vm.height = 500 })
	await menu.expectWhole()
	await menu.rightClickAt(100, 60)
	await expect(menu.entry('Open')).toBeVisible()
	await page.evaluate(() => { window.vm.panel = 'colour' })
	await expect(menu.focused).toHaveText('Red')
})

test('a panel without a slot costs a warning, and the list stays', async ({ menu, page }) => {
	await menu.mount({ actions: options.actions })
	await page.evaluate(() => { console.warn = (_, problem) => window.log.push(problem) })
	await menu.rightClick(1)
	await menu.entry('Colour').click()
	await menu.entry('Open').click()
	expect(await menu.log()).toEqual(['There is no slot #panel:colour.', 'Open 1'])
})

test.describe('a control\'s popup in the body is a part of the menu', () => {
	const withControl = (control) => ({ ...options, data: { panel: 'colour', value: '#0082C9' }, slot: `<template #panel:colour>${control}</template>` })
	const value = (page) => page.evaluate(() => window.vm.value)

	test('NcSelect\'s options take a click and keys, and Escape closes them first', async ({ menu, page, vueVersion }) => {
		await menu.mount(withControl('<NcSelect v-model="value" :options="[\'Red\', \'Green\', \'Blue\']" input-label="Shade" />'))
		await menu.rightClick(1)
		// NcSelect 8 opens as it takes the focus.
		if (vueVersion === 3) {
			await page.getByRole('combobox').click()
		}
		await menu.expectWhole(page.getByRole('listbox'))
		await page.getByRole('option', { name: 'Green' }).click()
		await expect(page.getByRole('listbox')).toBeHidden()
		expect(await value(page)).toBe('Green')
		await page.getByRole('combobox').click()
		await menu.press('b', 'Enter')
		await expect.poll(() => value(page)).toBe('Blue')

		await page.getByRole('combobox').click()
		await expect(page.getByRole('listbox')).toBeVisible()
		await menu.press('Escape')
		await expect(page.getByRole('listbox')).toBeHidden()
		expect(await active(page)).toBe('colour')
		await menu.press('Escape')
		await expect(menu.entry('Open')).toBeVisible()
	})

	test('NcColorPicker\'s palette lies above it, and goes with it', async ({ menu, page }) => {
		await menu.mount(withControl('<NcColorPicker v-model="value"><button>Pick</button></NcColorPicker>'))
		await menu.rightClick(1)
		await page.getByRole('button', { name: 'Pick' }).click()
		const palette = page.locator('.color-picker')
		await menu.expectWhole(palette)
		await palette.locator('label').first().click()
		await expect.poll(() => value(page)).not.toBe('#0082C9')
		await expect(menu.panel).toBeVisible()
		await page.mouse.click(900, 600)
		await expect(menu.panel).toHaveCount(0)
		await expect(palette).toBeHidden()
	})
})
