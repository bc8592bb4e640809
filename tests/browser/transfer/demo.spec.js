const { expect, test } = require('../support/test.js')
const { chooseFile, download, openUnderPolicy, tableOf } = require('./support.js')

const API = '/apps/demo/api/clients'

const listClients = async (request) => (await (await request.get(`${API}?_limit=10000`)).json()).results
const button = (page, name) => page.getByRole('dialog').getByRole('button', { name, exact: true }).last()

async function openDialog(page, name) {
	await page.getByRole('button', { name: /^Mass actions/ }).click()
	await page.getByRole('menuitem', { name }).click()
	await expect(page.getByRole('dialog', { name })).toBeVisible()
}

async function importFile(page, name, content) {
	await openDialog(page, 'Import')
	await chooseFile(page, name, content)
	await button(page, 'Import').click()
}

test.beforeEach(({ page }) => openUnderPolicy(page, '/#store'))

test('every page is exported, and importing that workbook changes nothing', async ({ page, request }) => {
	const before = await listClients(request)
	await openDialog(page, 'Export')
	const { name, content } = await download(page, button(page, 'Export'))
	expect(name).toMatch(/^Clients [\d-]{10}\.xlsx$/)
	await button(page, 'Close').click()

	await importFile(page, name, content)
	await expect(page.getByText('The import is done.')).toBeVisible({ timeout: 30_000 })
	expect((await tableOf(page))[1]).toBe(`Sheet1|${before.length}|0|${before.length}|0`)
	expect(await listClients(request)).toEqual(before)
})

test('an export has the fields that the list leaves out', async ({ page, request }) => {
	const clients = await listClients(request)
	await page.route(`**${API}?*`, async (route) => {
		const list = await (await route.fetch()).json()
		await route.fulfill({ json: { ...list, results: list.results.map(({ id, name }) => ({ id, name })) } })
	})
	await openDialog(page, 'Export')
	await page.getByRole('dialog').getByText('JSON').click()
	const { content } = await download(page, button(page, 'Export'))
	expect(JSON.parse(content).sort((a, b) => a.id - b.id)).toEqual(clients)
})

test('an import updates, creates and goes on past failures, which can be fixed and imported again', async ({ page, request }) => {
	const [first, second] = await listClients(request)
	await importFile(page, 'new.csv', `ID;Name;Revenue\n${first.id};;1.234,5\n;${second.name};1\n;Aaa New;2\n;Aab New;much\n`)
	await expect(page.getByText('Not everything was imported.')).toBeVisible()
	expect((await tableOf(page))[1]).toBe('new.csv|4|1|1|2')
	const { name, content } = await download(page, button(page, 'Download the rows that did not go in'))
	await button(page, 'Close').click()
	await expect(page.getByRole('row', { name: /Aaa New/ })).toBeVisible()

	await importFile(page, name, String(content).replace(second.name, 'Aac New').replace('much', '3'))
	await expect(page.getByText('The import is done.')).toBeVisible()
	const clients = await listClients(request)
	expect(clients[0]).toEqual({ ...first, revenue: 1234.5, updated: expect.any(String) })
	expect(clients.slice(-3).map((client) => `${client.name} ${client.revenue}`).sort()).toEqual(['Aaa New 2', 'Aab New 3', 'Aac New 1'])
})

test('stopping says exactly which rows went in', async ({ page, request }) => {
	const held = []
	await page.route(`**${API}`, (route) => route.request().method() === 'POST' ? held.push(route) : route.fallback())
	await importFile(page, 'new.csv', `name\n${Array.from({ length: 20 }, (_, index) => `New in row ${index + 2}`).join('\n')}`)
	await expect.poll(() => held.length).toBe(4)
	await expect(button(page, 'Stop')).toBeVisible()
	await page.keyboard.press('Escape')
	await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Stopping …')
	await Promise.all(held.map((route) => route.request().postData().includes('row 4') ? route.abort() : route.continue()))

	await expect(page.getByRole('dialog').getByRole('alert').locator('p')).toContainText([
		'Rows that went in: 2–3, 5',
		'Rows that got no answer, and may have gone in: 4',
		'Rows that were not sent: 6–21',
	])
	expect((await listClients(request)).flatMap(({ name }) => name.match(/(?<=^New in row )\d+/) ?? []).sort()).toEqual(['2', '3', '5'])
})
