const { expect, test } = require('./support/test.js')

// The WebDAV client's own encoding turns the last one into a slash.
const NAMES = ['R&D &amp; <b>]]>', '"double" \'single\'', '100% %41%2F+#?', '😀 👩‍👧', '  lead', '0', '007', '1e3', 'true', '__PATH_SEPARATOR_POSIX__']

const shownNames = (files) => async () => (await files.names.allTextContents()).sort()

test('files keep their names, and a change hits the right one', async ({ files, folder, page, user }) => {
	await user.create(folder, [...NAMES, 'kept'])
	await files.open(folder)
	await expect.poll(shownNames(files)).toEqual([...NAMES, 'kept'].sort())

	await page.locator('thead').getByRole('checkbox').click()
	await files.select('kept')
	await files.choose('007', 'Add to favorites')
	await expect(page.getByRole('img', { name: 'Favorite', exact: true })).toHaveCount(NAMES.length)
	for (const name of NAMES) {
		expect(await user.property(`${folder}/${name}`, 'favorite'), name).toBe('1')
	}

	await files.choose('007', 'Delete')
	await files.dialog.getByRole('button', { name: 'Delete' }).click()
	await expect(files.dialog).toBeHidden()
	await files.open(folder)
	await expect(files.names).toHaveText(['kept'])
})

test('folders open, whatever their names', async ({ files, folder, user }) => {
	await user.create(folder, NAMES.map((_, index) => `${NAMES.slice(0, index + 1).join('/')}/`))
	await files.open(folder)
	for (const name of NAMES) {
		await expect.poll(shownNames(files)).toEqual([name])
		await files.names.click()
	}
	await expect(files.page.getByText('This folder is empty')).toBeVisible()
})

test('a file can be given each name', async ({ files, folder, user }) => {
	await user.create(folder, ['first'])
	await files.open(folder)
	let current = 'first'
	for (const name of NAMES.map((name) => name.trim())) {
		await files.choose(current, 'Rename')
		await expect(files.dialog.getByRole('textbox')).toBeFocused()
		await files.submitName(name)
		await expect(files.dialog).toBeHidden()
		await expect.poll(shownNames(files)).toEqual([name])
		expect(await user.dav('GET', `${folder}/${name}`)).toEqual({ status: 200, text: 'first' })
		current = name
	}
})
