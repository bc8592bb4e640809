const { axeViolations, expect, test } = require('../support/test.js')
const { FormPage, item, schema } = require('./FormPage.js')

test.use({ timezoneId: 'Europe/Amsterdam', locale: 'en-US' })

test('a record is made by keyboard alone', async ({ page }) => {
	const form = await new FormPage(page).open({ schema }, { locale: 'de' })
	const { keyboard } = page
	await expect(form.field('Name')).toBeFocused()
	await keyboard.press('Tab')
	await keyboard.type('jörg@münchen.example')
	await keyboard.press('Enter')
	await expect(form.field('Name')).toBeFocused()
	await expect(form.field('Name')).toHaveAccessibleDescription('This field is required. As it stands on invoices')
	await expect(form.dialog.getByRole('alert')).toHaveCount(2)

	await keyboard.type('Acme')
	await keyboard.press('Enter')
	await expect(form.field('Status')).toBeFocused()
	await expect(form.field('Status')).toHaveAttribute('aria-expanded', 'false')
	await keyboard.press('ArrowDown')
	await keyboard.press('Escape')
	await keyboard.type('cus')
	await keyboard.press('Enter')
	await expect(form.field('Status')).toHaveAccessibleDescription('customer')

	await form.field('Revenue').pressSequentially('1.234,5')
	await keyboard.press('Tab')
	await keyboard.press('Space')
	for (const tag of ['a', 'b, c']) {
		await form.button('Add to Tags').press('Enter')
		await keyboard.type(tag)
	}
	await form.button('Remove Tags 1').press('Enter')
	await expect(form.field('Tags 1')).toBeFocused()
	await form.field('Notes').pressSequentially('one\ntwo')
	expect(await form.sent()).toEqual([])

	await form.field('Name').press('Enter')
	await keyboard.press('Enter')
	expect(await form.sent()).toEqual([{ name: 'Acme', email: 'jörg@münchen.example', status: 'customer', revenue: 1234.5, active: true, tags: ['b, c'], notes: 'one\ntwo' }])
	await form.answer({ success: true })
	await keyboard.press('Enter')
	await expect(page.getByRole('button', { name: 'Open' })).toBeFocused()
})

test('dates show in the user\'s zone, and leave as they came or as they were seen', async ({ page }) => {
	const form = await new FormPage(page).open({ schema, item })
	await expect(form.field('Visit')).toHaveValue('2026-10-25T02:30:15')
	for (let stop = 0; stop < 35; stop++) {
		await page.keyboard.press('Tab')
	}
	const save = async () => {
		await form.button('Save').click()
		await form.answer({ error: 'Once more' })
		return (await form.sent()).at(-1)
	}
	expect(await save()).toEqual(item)

	// That hour comes twice, and the record is in the second.
	await form.field('Visit').fill('2026-10-25T02:45:15')
	expect(await save()).toEqual({ ...item, visit: '2026-10-25T02:45:15+01:00' })
	await form.field('Visit').fill('2026-07-01T00:00')
	expect(await save()).toEqual({ ...item, visit: '2026-07-01T00:00:00+02:00' })

	await form.field('Visit').fill('2026-03-29T02:30')
	await form.field('Since').press('Backspace')
	await form.button('Save').click()
	await expect(form.dialog.locator('.cn-field__error')).toHaveText(['Enter a complete, valid date.', 'This time does not exist, because the clocks go forward.'])
	expect(await form.sent()).toHaveLength(3)
})

test('closing with changes asks first, whichever way it is tried', async ({ page }) => {
	const form = await new FormPage(page).open({ schema, item })
	const question = form.dialog.getByRole('alert')
	await form.field('Name').fill('Changed')
	await page.mouse.click(5, 350)
	await form.field('Name').focus()

	for (const close of [() => page.keyboard.press('Escape'), () => form.button('Close').click(), () => form.button('Cancel').dblclick()]) {
		await close()
		await expect(question).toHaveText('Discard your changes?')
		await expect(form.button('Keep editing')).toBeFocused()
		await page.keyboard.press('Escape')
		await expect(question).toHaveCount(0)
		await expect(form.field('Name')).toHaveValue('Changed')
	}
	await form.field('Name').press('Escape')
	await page.keyboard.press('Enter')
	await expect(form.field('Name')).toBeFocused()
	await page.keyboard.press('Shift+Tab')
	await expect(form.button('Close')).toBeFocused()

	await form.button('Cancel').click()
	await form.button('Discard').click()
	await expect(page.getByRole('button', { name: 'Open' })).toBeFocused()
	await page.keyboard.press('Enter')
	await expect(form.field('Name')).toBeFocused()
	await page.keyboard.press('Escape')
	await expect(form.dialog).toHaveCount(0)
})

for (const [width, setting] of [[1000, { theme: 'light' }], [360, { theme: 'dark', language: 'ar', dir: 'rtl' }]]) {
	test(`faults, a conflict and the question fit ${width} px and pass axe, ${Object.values(setting).join(', ')}`, async ({ page }) => {
		await page.setViewportSize({ width, height: 700 })
		const form = await new FormPage(page).open({ schema, item }, setting)
		await form.field('Name').press('Enter')
		await form.answer({ conflicts: [{ path: ['contacts'], value: [{ person: 'x'.repeat(80) }] }] })
		await expect(form.dialog.locator('.cn-conflict button').first()).toBeFocused()
		await form.field('Email').fill('nobody')
		await page.keyboard.press('Escape')
		await expect(form.dialog.getByRole('alert')).toHaveCount(3)

		const overflowing = await form.dialog.locator('.dialog__content, .dialog__actions, .button-vue__text').evaluateAll((all) => all.filter((element) => element.scrollWidth > element.clientWidth).length)
		expect(overflowing).toBe(0)
		await page.evaluate(() => Promise.all(document.getAnimations().map(({ finished }) => finished)))
		expect(await axeViolations(page, '[role="dialog"]')).toEqual([])
	})
}
