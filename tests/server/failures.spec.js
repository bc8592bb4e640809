const { axeViolations } = require('../browser/support/test.js')
const { expect, test } = require('./support/test.js')

test.beforeEach(async ({ files, folder, user }) => {
	await user.create(folder, ['a.txt', 'b.txt', 'c.txt'])
	await files.open(folder)
})

async function expectRefusal(files, name, message) {
	await files.submitName(name)
	await expect(files.dialog).toContainText(message)
	await expect(files.dialog.getByRole('textbox')).toHaveValue(name)
}

test('a rename never overwrites, even a file that the page has not seen', async ({ files, folder, user }) => {
	await user.dav('PUT', `${folder}/new.txt`, { body: 'precious' })
	await files.choose('a.txt', 'Rename')
	await expectRefusal(files, 'new.txt', 'already exists')
	expect((await user.dav('GET', `${folder}/new.txt`)).text).toBe('precious')
})

test('a forbidden name is refused, by the page or by the server', async ({ files }) => {
	await files.choose('a.txt', 'Rename')
	await expectRefusal(files, '.htaccess', '".htaccess" is a reserved name.')
	await expectRefusal(files, 'a.part', 'cannot end with ".part"')
	await expectRefusal(files, '../a.txt', 'cannot contain "/"')
	await expectRefusal(files, 'a\u0001b', 'The server does not allow this name.')
})

test('a vanished file says so and loses its row', async ({ files, folder, user }) => {
	await files.choose('a.txt', 'Rename')
	await user.dav('DELETE', `${folder}/a.txt`)
	await expectRefusal(files, 'd.txt', 'no longer exists')
	await expect(files.names).toHaveText(['b.txt', 'c.txt'])
})

test('an expired login keeps the name, and the rename works after a new login', async ({ context, files, user }) => {
	await files.choose('a.txt', 'Rename')
	await context.clearCookies()
	await expectRefusal(files, 'd.txt', 'Your login has expired.')

	await user.logIn(context)
	await files.dialog.getByRole('button', { name: 'Rename' }).click()
	await expect(files.names).toHaveText(['b.txt', 'c.txt', 'd.txt'])
})

test('a bulk action that partly fails names the files', async ({ files, folder, page, user }) => {
	await user.dav('DELETE', `${folder}/b.txt`)
	await files.select('a.txt', 'b.txt', 'c.txt')
	await files.choose('a.txt', 'Add to favorites')

	await expect(page.locator('.failure-list').getByRole('listitem')).toHaveText([/b\.txt: The file no longer exists/])
	expect(await user.property(`${folder}/c.txt`, 'favorite')).toBe('1')
	expect(await axeViolations(page, '.files-page')).toEqual([])
})

test('an address that names no folder says so', async ({ files, folder, page }) => {
	for (const name of ['missing', 'a.txt']) {
		await files.open(`${folder}/${name}`)
		await expect(page.getByText('There is no such folder.')).toBeVisible()
	}
})
