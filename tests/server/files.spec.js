const { readFile } = require('node:fs/promises')
const { axeViolations } = require('../browser/support/test.js')
const { expect, test } = require('./support/test.js')

const ODD_NAME = 'R&D #1 100% <b>ü?.txt'
const ODD_FOLDER = 'a+b & c%20#d'

test('lists a folder in one request, folders first, under the content security policy', async ({ files, folder, page, user }) => {
	await user.create(folder, ['photo 10.png', 'photo 2.png', ODD_NAME, 'Zebra/'])
	const requests = []
	page.on('request', (request) => /remote\.php|context_menu\/(right_click|l10n\/.*json)/.test(request.url()) && requests.push(request.method()))
	const [response] = await Promise.all([page.waitForResponse((reply) => reply.request().isNavigationRequest()), files.open(folder)])

	expect(response.headers()['content-security-policy']).toContain("script-src 'nonce-")
	await expect(files.names).toHaveText(['Zebra', 'photo 2.png', 'photo 10.png', ODD_NAME])
	expect(requests).toEqual(['PROPFIND'])
	await files.rightClick(ODD_NAME)
	await expect(files.ownEntries).toHaveText(['Open', 'Download', 'Rename', 'Add to favorites', 'Copy link', 'Copy from Smart Picker', 'Make a copy', 'Describe', 'Delete'])
	expect(await axeViolations(page, '.files-page')).toEqual([])
})

test('has a navigation entry', async ({ user }) => {
	const { data } = await user.ocs('GET', 'core/navigation/apps')
	expect(data.find(({ id }) => id === 'context_menu')).toMatchObject({ href: expect.stringMatching(/\/apps\/context_menu\/$/) })
})

test('opens folders, and follows breadcrumbs, Back, Forward and a reload', async ({ files, folder, page, user }) => {
	await user.create(folder, [`${ODD_FOLDER}/`, `${ODD_FOLDER}/inner/`, `${ODD_FOLDER}/inner/deep.txt`])
	await files.open(folder)
	await files.names.click()
	await files.choose('inner', 'Open')
	await expect(files.names).toHaveText(['deep.txt'])
	expect(page.url().startsWith(files.address)).toBe(true)

	await page.goBack()
	await expect(files.names).toHaveText(['inner'])
	await page.goForward()
	await page.reload()
	await expect(files.names).toHaveText(['deep.txt'])
	await page.getByRole('navigation', { name: 'Current folder' }).getByText(ODD_FOLDER).click()
	await expect(files.names).toHaveText(['inner'])
})

test('works from the keyboard', async ({ files, folder, page, user }) => {
	await user.create(folder, ['inner/', 'inner/a.txt', 'inner/b.txt'])
	await files.open(folder)
	await files.row('inner').focus()
	await page.keyboard.press('Enter')
	await expect(files.row('a.txt')).toBeFocused()

	await page.keyboard.press('Shift+F10')
	await expect(files.entry('Open')).toBeFocused()
	await page.keyboard.type('r')
	await page.keyboard.press('Enter')
	await expect(files.dialog.getByRole('textbox')).toBeFocused()
	await page.keyboard.type('c')
	await page.keyboard.press('Enter')
	await expect(files.names).toHaveText(['b.txt', 'c.txt'])
	await expect(files.row('c.txt')).toBeFocused()
})

test('downloads a file, and a folder as an archive', async ({ files, folder, page, user }) => {
	await user.create(folder, [ODD_NAME, `${ODD_FOLDER}/`, `${ODD_FOLDER}/inside.txt`])
	await files.open(folder)
	const download = async (name) => {
		const [file] = await Promise.all([page.waitForEvent('download'), files.choose(name, 'Download')])
		return readFile(await file.path(), 'utf8')
	}
	expect(await download(ODD_NAME)).toBe(ODD_NAME)
	expect(await download(ODD_FOLDER)).toMatch(/^PK.*inside\.txt/s)
})

test('opens a file in Files, and copies that link', async ({ context, files, folder, page, user }) => {
	await user.create(folder, ['a.txt'])
	const link = new RegExp(`/f/${await user.property(`${folder}/a.txt`, 'fileid')}$`)
	await context.grantPermissions(['clipboard-read', 'clipboard-write'])
	await files.open(folder)
	await files.choose('a.txt', 'Copy link')
	await expect(page.getByText('Link copied')).toBeVisible()
	expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(link)

	await Promise.all([page.waitForRequest(link), files.choose('a.txt', 'Open')])
	await expect(page).toHaveURL(/\/apps\/files\//)
})

test('renames a file', async ({ files, folder, page, user }) => {
	await user.create(folder, ['a.png'])
	await files.open(folder)
	await files.choose('a.png', 'Rename')
	await expect(files.dialog.getByRole('textbox')).toBeFocused()
	await files.submitName(ODD_NAME)

	await expect(files.names).toHaveText([ODD_NAME])
	await expect(files.dialog).toBeHidden()
	expect(await user.dav('GET', `${folder}/${ODD_NAME}`)).toEqual({ status: 200, text: 'a.png' })
	await page.getByRole('button', { name: ODD_NAME }).click()
	await expect(files.entry('Make a copy'), 'the actions follow the new type').toBeVisible()
})

test('keeps a name with a leading space that was not edited', async ({ files, folder, user }) => {
	await user.create(folder, [' lead.txt'])
	await files.open(folder)
	await files.choose('lead.txt', 'Rename')
	await expect(files.dialog.getByRole('textbox')).toHaveValue(' lead.txt')
	await files.dialog.getByRole('button', { name: 'Rename' }).click()
	await expect(files.dialog).toBeHidden()
	expect((await user.dav('GET', `${folder}/ lead.txt`)).status).toBe(200)
})

test('marks and unmarks favorites, one or several', async ({ files, folder, page, user }) => {
	await user.create(folder, ['a.txt', 'b.txt', 'c.txt'])
	const stored = () => Promise.all(['a', 'b', 'c'].map((name) => user.property(`${folder}/${name}.txt`, 'favorite')))
	const stars = page.getByRole('img', { name: 'Favorite', exact: true })
	await files.open(folder)
	await files.choose('a.txt', 'Add to favorites')
	await expect(stars).toHaveCount(1)

	await files.select('a.txt', 'b.txt')
	await files.choose('a.txt', 'Add to favorites')
	await expect(stars).toHaveCount(2)
	expect(await stored()).toEqual(['1', '1', '0'])
	await files.choose('b.txt', 'Remove from favorites')
	await expect(stars).toHaveCount(0)
	expect(await stored()).toEqual(['0', '0', '0'])
})

test('deletes one file, and then several', async ({ files, folder, page, user }) => {
	await user.create(folder, [ODD_NAME, 'a.txt', 'b.txt', 'kept.txt'])
	await files.open(folder)
	await files.choose(ODD_NAME, 'Delete')
	await expect(files.dialog).toContainText(`Delete "${ODD_NAME}"?`)
	await files.dialog.getByRole('button', { name: 'Delete' }).click()
	await expect(files.names).toHaveText(['a.txt', 'b.txt', 'kept.txt'])

	await files.select('a.txt', 'b.txt')
	await files.choose('b.txt', 'Delete')
	await files.dialog.getByRole('button', { name: 'Delete' }).click()
	await expect(files.names).toHaveText(['kept.txt'])
	await expect(files.row('kept.txt')).toBeFocused()
	await page.reload()
	await expect(files.names).toHaveText(['kept.txt'])
})

test('speaks the user\'s language', async ({ files, folder, page, user }) => {
	await user.create(folder, ['a.txt'])
	await files.open(folder, { forceLanguage: 'nl' })
	await files.choose('a.txt', 'Hernoemen')
	await expect(page.getByLabel('Nieuwe naam')).toHaveValue('a.txt')
})

test('fits a phone', async ({ files, folder, page, user }) => {
	const name = `${'long '.repeat(30)}name.txt`
	await user.create(folder, [name])
	await page.setViewportSize({ width: 360, height: 640 })
	await files.open(folder)
	await page.getByRole('button', { name }).click()
	await expect(files.menu).toBeInViewport({ ratio: 1 })
	await expect(files.preference).toBeInViewport({ ratio: 1 })
})
