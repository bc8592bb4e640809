const { expect, test } = require('./support/test.js')

const NAME = 'R&D #1 {fileId} 100%+<i>.txt'

test.beforeEach(async ({ files, folder, user }) => {
	await user.create(folder, [NAME, 'image.png', 'inner/'])
	await files.open(folder)
})

test('entries follow the MIME type, and those of malformed or newer apps are skipped', async ({ files, page }) => {
	const declared = files.entries.filter({ hasText: /Make a copy|Describe|Refuse|newer/ })
	for (const [name, expected] of [[NAME, ['Make a copy', 'Describe']], ['image.png', ['Describe']], ['inner', ['Describe', 'Refuse']]]) {
		await files.rightClick(name)
		await expect(declared).toHaveText(expected)
		await page.keyboard.press('Escape')
	}
})

test('a tooltip is a toast, and what the action created is listed', async ({ files, page }) => {
	const copy = NAME.replace('.txt', ' (2).txt')
	await files.choose(NAME, 'Make a copy')
	await expect(page.getByText(`Created ${copy}`)).toBeVisible()
	await expect(files.row(copy)).toBeVisible()
})

test('a declarative reply is a dialog whose link works', async ({ context, files }) => {
	await files.choose(NAME, 'Describe')
	await expect(files.dialog).toContainText(NAME)
	const address = await files.dialog.getByRole('link', { name: 'Show in Files' }).evaluate(({ href }) => href)
	expect((await context.request.get(address)).url()).toContain('/apps/files/')
})

test('a failure shows the server\'s message', async ({ files, page }) => {
	await files.choose('inner', 'Refuse')
	await expect(page.getByRole('alert').filter({ hasText: 'This folder is too large' })).toBeVisible()
})
