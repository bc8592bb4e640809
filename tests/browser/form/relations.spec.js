const { axeViolations, expect, test } = require('../support/test.js')

const schema = { properties: { owner: { type: 'integer' }, helpers: { type: 'array', items: { type: 'string' } } } }

/** A form whose two fields refer to people. `window.searches` has each text that the server was asked for. */
async function openForm(page, item) {
	await page.goto('/harness.html')
	await page.evaluate(([schema, item]) => {
		const all = [{ id: 1, name: 'Ada' }, { id: 2, name: 'Grace' }, { id: 3, name: '東京' }]
		window.searches = []
		const people = {
			serverDoes: ['search'],
			async list({ search = '' }) {
				window.searches.push(search)
				if (search === 'down') {
					throw new Error('Offline')
				}
				return all.filter(({ name }) => name.toLowerCase().includes(search))
			},
		}
		const props = { schema, item, relations: { owner: people, helpers: people } }
		window.mount({ render: (h) => h('main', [h('CnFormDialog', { props, on: { confirm: (record) => window.log.push(record) } })]) })
	}, [schema, item])
	await expect(page.getByRole('combobox', { name: 'Owner' })).toBeFocused()
}

test('a relation shows names, searches its collection, and keeps an id that names nothing', async ({ page }) => {
	await openForm(page, { id: 9, owner: 1, helpers: ['404', '1'] })
	await expect(page.locator('.vs__selected')).toHaveText(['Ada', '404', 'Ada'])

	await page.keyboard.type('down')
	await expect(page.getByText('The search failed. Try again.')).toBeVisible()
	await page.keyboard.press('Escape')
	await page.keyboard.type('gra')
	await expect(page.getByRole('option')).toHaveText(['Grace'])
	await page.keyboard.press('Enter')

	await page.getByRole('combobox', { name: 'Helpers' }).click()
	await page.getByRole('option', { name: 'Grace' }).click()
	await expect(page.getByRole('option')).toHaveCount(0)
	expect(await axeViolations(page, '.cn-form')).toEqual([])
	await page.getByRole('button', { name: 'Save' }).click()
	expect(await page.evaluate(() => window.log)).toEqual([{ id: 9, owner: 2, helpers: ['404', '1', '2'] }])
})

test('a relation does not search for half a word, and Tab leaves its list closed', async ({ page }) => {
	await page.clock.install()
	await openForm(page, null)
	await page.keyboard.press('Tab')
	await expect(page.getByRole('combobox', { name: 'Helpers' })).toBeFocused()
	await expect(page.getByRole('combobox', { name: 'Helpers' })).toHaveAttribute('aria-expanded', 'false')

	const session = await page.context().newCDPSession(page)
	await session.send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 })
	await page.clock.runFor(1000)
	await session.send('Input.insertText', { text: '東京' })
	await expect(page.getByRole('option')).toHaveText(['東京'])
	expect(await page.evaluate(() => window.searches)).toEqual(['東京'])
})
