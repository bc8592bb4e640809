const { axeViolations } = require('../support/test.js')
const { expect, test } = require('../support/MenuPage.js')

const rightClick = (page, text) => page.getByText(text).click({ button: 'right' })

test.beforeEach(({ page }) => page.goto('/#menu'))

test('the examples run their actions on the right rows', async ({ menu, page }) => {
	const status = page.locator('.examples__status')
	await rightClick(page, 'R&D <draft>.odt')
	await menu.entry('Move to').click()
	await menu.entry('Archive').click()
	await expect(page.getByRole('row', { name: /R&D/ })).toContainText('Archive')

	await rightClick(page, 'Budget 2027.ods')
	const favourite = page.getByRole('menuitemcheckbox')
	await favourite.click()
	await expect(favourite).toBeChecked()
	const download = page.waitForEvent('download')
	await menu.entry('Download').click()
	expect((await download).suggestedFilename()).toBe('demo.js')

	await page.getByLabel('Language').selectOption('nl')
	await page.getByRole('checkbox', { name: /Floor/ }).check()
	await page.getByRole('checkbox', { name: /Meeting/ }).check()
	await rightClick(page, 'Floor plan.pdf')
	await page.getByRole('group', { name: '2 items geselecteerd' }).getByRole('menuitem', { name: 'Delete' }).click()
	await expect(status).toHaveText('Delete: Floor plan.pdf, Meeting notes.md')

	await page.getByRole('button', { name: 'Export' }).click()
	await menu.entry('As PDF').click()
	await expect(status).toHaveText('Export: As PDF')
})

test('every hint works, and so do the panel and an app\'s own actions', async ({ menu, page }) => {
	const status = page.locator('.examples__status')
	page.on('dialog', (dialog) => dialog.accept('Plan.ods'))
	await page.getByRole('row', { name: /Budget/ }).focus()
	for (const [key, text] of [['F2', 'Rename: Plan.ods'], ['Control+c', 'Copy: Plan.ods'], ['Delete', 'Delete: Plan.ods']]) {
		await menu.press(key)
		await expect(status).toHaveText(text)
	}
	await rightClick(page, 'Meeting notes.md')
	await menu.entry('Colour').click()
	await page.getByRole('button', { name: 'Green' }).click()
	await expect(page.getByRole('row', { name: /Meeting/ }).locator('.examples__dot')).toHaveCSS('background-color', 'rgb(61, 153, 80)')
	await rightClick(page, 'Lunch on Friday?')
	await menu.entry('Forward').click()
	await expect(status).toHaveText('Forward: the mail')
})

for (const [theme, background, red] of [['light', 'rgb(255, 255, 255)', 'rgb(191, 0, 0)'], ['dark', 'rgb(23, 23, 23)', 'rgb(255, 111, 111)']]) {
	test(`it takes the ${theme} theme's colours, and axe finds nothing`, async ({ menu, page }) => {
		await page.getByLabel('Theme').selectOption(theme)
		await rightClick(page, 'Floor plan.pdf')
		await menu.entry('Priority').click()
		await expect(page.getByRole('menuitemradio', { name: 'Normal' })).toBeChecked()
		await expect(menu.submenu('Actions for Floor plan.pdf')).toBeVisible()
		await expect(menu.panel).toHaveCSS('background-color', background)
		await expect(menu.entry('Delete')).toHaveCSS('color', red)
		expect(await axeViolations(page)).toEqual([])

		await rightClick(page, 'A card has its own')
		await expect(menu.entry('Duplicate')).toBeVisible()
		expect(await axeViolations(page)).toEqual([])
	})
}

test('in forced colours it has an edge, and the entry under the pointer a mark', async ({ menu, page }) => {
	await page.emulateMedia({ forcedColors: 'active' })
	await rightClick(page, 'Floor plan.pdf')
	await menu.entry('Copy').hover()
	await expect(menu.panel).toHaveCSS('border-top-width', '1px')
	await expect(menu.entry('Copy')).toHaveCSS('outline-style', 'solid')
	await expect(menu.entry('Delete')).toHaveCSS('outline-style', 'none')
})
