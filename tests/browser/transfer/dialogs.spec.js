const { utils, write } = require('@e965/xlsx')
const { axeViolations, expect, test } = require('../support/test.js')
const { chooseFile, download, openUnderPolicy, tableOf } = require('./support.js')

const schema = {
	required: ['name'],
	properties: { name: { type: 'string' }, city: { type: 'string' }, born: { type: 'string', format: 'date' }, seen: { type: 'string', format: 'date-time' }, revenue: { type: 'number' } },
}

async function mount(page, name, props) {
	await openUnderPolicy(page, '/harness.html')
	await page.evaluate(([name, props]) => window.mount({
		render: (h) => h(name, { ref: 'dialog', props, on: { confirm: (event) => window.log.push(event.records ?? event), close: () => window.log.push('close') } }),
	}), [name, props])
	await expect(page.getByRole('dialog')).toBeVisible()
}

const answer = (page, result) => page.evaluate((result) => window.vm.$refs.dialog.setResult(result), result)
const logOf = (page) => page.evaluate(() => window.log)
const button = (page, name) => page.getByRole('button', { name, exact: true })

async function expectAccessible(page) {
	await page.evaluate(() => Promise.all(document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity).map(({ finished }) => finished.catch(() => {}))))
	expect(await axeViolations(page, '[role=dialog]')).toEqual([])
	expect(await page.locator('.cn-dialog').evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0)
}

test.use({ timezoneId: 'America/Los_Angeles', locale: 'en-US' })

test('a file is reviewed and corrected by keyboard, and its failed rows come back as a file', async ({ page }) => {
	await mount(page, 'CnMassImportDialog', { schema })
	const chooser = page.waitForEvent('filechooser')
	await expect(button(page, 'Import')).toBeDisabled()
	await expectAccessible(page)
	await button(page, 'Select file').press('Enter')
	await (await chooser).setFiles({ name: 'people.csv', mimeType: 'text/csv', buffer: Buffer.from('Name;Town;Born;Seen;Revenue\n<b>Ada</b>;Delft;03/04/1990;2026-07-01 09:00;1,5\nBob;Lyon;05/06/1991;;lots\nCy;;;;\n') })
	await expect(page.getByRole('status').last()).toHaveText('2 rows are ready to import. 1 row has a problem and will be left out.')
	await expect(page.getByRole('listitem')).toHaveText('Row 3, Revenue: "lots" is not a number.')

	await page.keyboard.press('Tab')
	await expect(page.getByLabel('Read 03/04/1990 as')).toBeFocused()
	await page.keyboard.press('ArrowUp')
	await page.getByLabel('Town').press('c')
	await expect.poll(() => tableOf(page)).toEqual(['Row|Name|City|Born|Seen|Revenue', '2|<b>Ada</b>|Delft|1990-04-03|2026-07-01T09:00:00-07:00|1.5', '4|Cy||||'])
	await expect(page.getByLabel('Town')).toBeFocused()
	await expectAccessible(page)
	expect(await logOf(page)).toEqual([])

	await button(page, 'Import').dblclick()
	await answer(page, { error: 'Disk full.' })
	await expect(page.getByRole('alert')).toContainText('Disk full.')
	await button(page, 'Import').press('Enter')
	const records = [{ name: '<b>Ada</b>', city: 'Delft', born: '1990-04-03', seen: '2026-07-01T09:00:00-07:00', revenue: 1.5 }, { name: 'Cy' }]
	expect(await logOf(page)).toEqual([records, records])

	await answer(page, { summary: { People: { found: 2, created: [{}], updated: [], errors: [{ row: 4, error: 'Taken.' }] }, importJobId: 'x' } })
	await expect(page.locator('.dialog__actions').getByRole('button', { name: 'Close' })).toBeFocused()
	expect(await tableOf(page)).toEqual(['Sheet|Found|Created|Updated|Failed', 'People|2|1|0|1'])
	await expectAccessible(page)
	const { name, content } = await download(page, button(page, 'Download the rows that did not go in'))
	expect([name, String(content)]).toEqual([
		'people (not imported).csv',
		'\uFEFFName,City,Born,Seen,Revenue,Import problem\r\nBob,Lyon,1991-06-05,,lots,"Revenue: ""lots"" is not a number."\r\nCy,,,,,Taken.\r\n',
	])
})

test('a dropped workbook offers its sheets, on a dark phone and right to left', async ({ page }) => {
	await page.setViewportSize({ width: 360, height: 640 })
	await mount(page, 'CnMassImportDialog', { schema, sheetLabel: 'Tab', messages: { repeatedHead: '<i>{head}</i> comes twice.' } })
	await page.evaluate(() => {
		document.documentElement.dataset.theme = 'dark'
		document.dir = 'rtl'
	})
	await chooseFile(page, 'empty.csv', '')
	await expect(page.getByRole('alert')).toHaveText('The file is empty.')

	const Sheets = { Now: utils.aoa_to_sheet([['name', 'born'], ['Ada', { t: 'n', v: 46085, z: 'd/m/yy' }]]), Before: utils.aoa_to_sheet([['name', 'Name'], ['Bob', 'Robert']]) }
	const bytes = [...write({ SheetNames: Object.keys(Sheets), Sheets }, { type: 'buffer' })]
	await page.getByRole('dialog').evaluate((dialog, bytes) => {
		const dataTransfer = new DataTransfer()
		dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'people.xlsx'))
		dialog.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
	}, bytes)
	await expect.poll(() => tableOf(page)).toEqual(['Row|Name|Born', '2|Ada|2026-03-04'])
	await page.getByLabel('Tab').selectOption('Before')
	await expect(page.getByText('<i>Name</i> comes twice.')).toBeVisible()
	await page.getByLabel('Name', { exact: true }).selectOption('Name')
	await expect.poll(() => tableOf(page)).toEqual(['Row|Name', '2|Robert'])
	await expectAccessible(page)
})

test('the export dialog gives the chosen format, once for each attempt', async ({ page }) => {
	await mount(page, 'CnMassExportDialog', {})
	await expect(page.getByRole('group', { name: 'Export format' }).getByRole('radio', { checked: true })).toHaveValue('excel')
	await expectAccessible(page)
	await page.getByRole('radio', { checked: true }).press('ArrowDown')
	await button(page, 'Export').dblclick()
	await answer(page, { error: new Error('No space.') })
	await expect(page.getByRole('alert')).toContainText('No space.')
	await button(page, 'Export').click()
	await answer(page, { success: true })
	await expect(page.getByRole('alert')).toHaveText('The export is done.')
	await page.keyboard.press('Enter')
	expect(await logOf(page)).toEqual([{ format: 'csv' }, { format: 'csv' }, 'close'])
})

test('the user chooses the header row', async ({ page }) => {
	await mount(page, 'CnMassImportDialog', {})
	await page.locator('input[type=file]').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('Bank,Example\nPayee,Text\nAda,Rent') })
	await page.getByLabel('Header row').selectOption('Row 2: Payee, Text')
	await expect.poll(() => tableOf(page)).toEqual(['Row|Payee|Text', '3|Ada|Rent'])
})
