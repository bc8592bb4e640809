const path = require('node:path')
const { expect } = require('../browser/support/test.js')

/** Never looked up: every request is answered from the folder. */
const ORIGIN = 'http://app.invalid'

/** As Nextcloud's: no `eval`, and no worker. */
const POLICY = 'default-src \'none\'; script-src \'self\'; style-src \'self\' \'unsafe-inline\'; img-src \'self\' data: blob:; worker-src \'none\''

/** Runs a build of `app/src/main.js`: the parsers must come only at first use, and then work. */
async function expectTransferToRun(page, folder, script, type = 'text/javascript') {
	const bodies = []
	const hasLoaded = () => Promise.all(bodies).then((texts) => ['Unsupported ZIP encryption', 'UndetectableDelimiter'].map((mark) => texts.join().includes(mark)))
	page.on('response', (response) => bodies.push(response.text()))
	await page.route('**/*', (route) => {
		const name = path.basename(new URL(route.request().url()).pathname)
		return route.fulfill(name
			? { path: path.join(folder, name) }
			: { contentType: 'text/html; charset=utf-8', headers: { 'Content-Security-Policy': POLICY }, body: `<!DOCTYPE html><html lang="en"><link rel="icon" href="data:,"><div id="app"></div><script type="${type}" src="/${script}"></script>` })
	})
	await page.goto(ORIGIN)
	await expect(page.getByRole('button', { name: 'Select file' })).toBeVisible()
	expect(await hasLoaded()).toEqual([false, false])

	await page.locator('input[type=file]').setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer: Buffer.from('name\nAda\n') })
	await expect(page.getByText('1 row is ready to import.')).toBeVisible()
	expect(await hasLoaded()).toEqual([false, true])

	const records = [{ id: 1, name: 'Zoë', active: true }]
	for (const format of ['excel', 'csv']) {
		expect(await page.evaluate(async ([rows, options]) => window.readRecords(await window.writeRecords(rows, options)), [records, { format }])).toEqual({ records, problems: [] })
	}
	expect(await hasLoaded()).toEqual([true, true])
}

module.exports = { expectTransferToRun }
