const fs = require('node:fs')

/** As Nextcloud's: no `eval`, and no worker. */
const POLICY = 'script-src \'self\' \'unsafe-inline\'; worker-src \'none\''

/** Opens a page of the test server under that policy. */
async function openUnderPolicy(page, path) {
	await page.route((url) => url.pathname === path, async (route) => {
		const response = await route.fetch()
		await route.fulfill({ response, headers: { ...response.headers(), 'Content-Security-Policy': POLICY } })
	})
	await page.goto(path)
}

const chooseFile = (page, name, content) => page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) })

/** The name and the bytes of the file that pressing a button downloads. */
async function download(page, button) {
	const [file] = await Promise.all([page.waitForEvent('download'), button.click()])
	return { name: file.suggestedFilename(), content: fs.readFileSync(await file.path()) }
}

/** The cells of each row of the dialog's table. */
const tableOf = (page) => page.getByRole('dialog').locator('tr').evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join('|')))

module.exports = { chooseFile, download, openUnderPolicy, tableOf }
