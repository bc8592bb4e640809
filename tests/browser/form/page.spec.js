const { IndexPage } = require('../support/IndexPage.js')
const { expect, test } = require('../support/test.js')
const { FormPage } = require('./FormPage.js')

const CLIENTS = '/apps/demo/api/clients'

/** Opens Edit on the demo's first client. `server` is how someone else reaches that client. */
async function editFirst(page) {
	const index = new IndexPage(page)
	const form = new FormPage(page)
	await page.goto('/#store')
	const name = (await index.names.first().textContent()).trim()
	const { results: [{ id }] } = await (await page.request.get(CLIENTS, { params: { _search: name } })).json()
	const server = async (method, data) => (await page.request.fetch(`${CLIENTS}/${id}`, { method, data })).text()
	await server('PUT', { notes: 'Not in the list' })
	await index.rightClick(name)
	await index.choose('Edit')
	await expect(form.field('Name')).toBeFocused()
	return { index, form, server }
}

test('two people edit one client, and neither change is lost', async ({ page }) => {
	const { index, form, server } = await editFirst(page)
	await expect(form.field('Notes')).toHaveValue('Not in the list')
	await server('PUT', { city: 'Theirs', revenue: 7, notes: 'Their note' })
	await form.field('City').fill('Mine')
	await form.field('Revenue').fill('')
	await page.keyboard.press('Enter')
	await expect(form.dialog.locator('.cn-conflict__value')).toHaveText(['Theirs', '7'])
	expect(JSON.parse(await server('GET'))).toMatchObject({ city: 'Theirs', revenue: 7 })

	await page.keyboard.press('Tab')
	await page.keyboard.press('Enter')
	await expect(form.field('City')).toHaveValue('Theirs')
	await page.keyboard.press('Enter')
	await expect(form.field('Revenue')).toBeFocused()
	await page.keyboard.press('Enter')
	await expect(form.dialog).toContainText('was saved')
	expect(JSON.parse(await server('GET'))).toMatchObject({ city: 'Theirs', revenue: null, notes: 'Their note' })
	await page.keyboard.press('Enter')
	await expect(index.rows.first()).toBeFocused()
	await expect(index.rows.first()).toContainText('Theirs')
})

test('input outlives a refusal that comes after closing, and the client\'s deletion', async ({ page }) => {
	const { index, form, server } = await editFirst(page)
	const taken = (await index.names.nth(1).textContent()).trim()
	await page.route(`**${CLIENTS}/*`, async (route) => {
		await form.dialog.waitFor({ state: 'detached' })
		await route.continue()
	}, { times: 1 })
	await form.field('Name').fill(taken)
	await page.keyboard.press('Enter')
	await page.keyboard.press('Escape')

	await page.getByRole('alert').filter({ hasText: 'could not be saved' }).getByRole('button').first().click()
	await expect(form.field('Name')).toHaveValue(taken)
	await expect(form.field('Name')).toHaveAttribute('aria-invalid', 'true')

	await server('DELETE')
	await form.field('Name').fill('Still here')
	await page.keyboard.press('Enter')
	await expect(form.dialog.getByRole('alert')).toHaveText('This item has been deleted in the meantime.')
	await expect(form.field('Name')).toHaveValue('Still here')
})
