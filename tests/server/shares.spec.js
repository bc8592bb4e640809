const { expect, test: serverTest } = require('./support/test.js')

const READ = 1
const UPDATE = 2
const ALL = 31

const test = serverTest.extend({
	/** Has the admin share the test's folder, which holds `a.png`, with the user. Resolves to its name. */
	share: async ({ admin, folder, user }, use) => {
		await admin.create(folder, ['a.png'])
		await use(async (options) => {
			const { status } = await admin.ocs('POST', 'apps/files_sharing/api/v1/shares', { path: folder, shareType: 0, shareWith: user.name, ...options })
			expect(status).toBe(200)
			return folder.slice(1)
		})
		await admin.dav('DELETE', folder)
	},
})

test('offers only what a view-only share permits', async ({ files, folder, share }) => {
	await share({ permissions: READ, attributes: JSON.stringify([{ scope: 'permissions', key: 'download', value: false }]) })
	await files.open(folder)
	await files.rightClick('a.png')
	await expect(files.ownEntries).toHaveText(['Open', 'Add to favorites', 'Copy link', 'Copy from Smart Picker', 'Describe'])
})

test('offers no Rename where updates are allowed but deletes are not', async ({ files, folder, share }) => {
	await share({ permissions: READ | UPDATE })
	await files.open(folder)
	await files.rightClick('a.png')
	await expect(files.ownEntries).toHaveText(['Open', 'Download', 'Add to favorites', 'Copy link', 'Copy from Smart Picker', 'Describe'])
})

test('offers no Download where a share hides it', async ({ files, folder, page, share }) => {
	await share({ permissions: READ })
	// The sharing API sets this flag only on links, so the server's own answer to the page's question is turned round.
	await page.route('**/remote.php/dav/files/**', async (route) => {
		const response = await route.fetch()
		await route.fulfill({ response, body: (await response.text()).replaceAll('<nc:hide-download>false<', '<nc:hide-download>true<') })
	})
	await files.open(folder)
	await files.rightClick('a.png')
	await expect(files.ownEntries).toHaveText(['Open', 'Add to favorites', 'Copy link', 'Copy from Smart Picker', 'Describe'])
})

test('renames a received share twice without a reload', async ({ files, share }) => {
	const name = await share({ permissions: READ })
	await files.open('/')
	for (const [from, to] of [[name, `${name} 2`], [`${name} 2`, `${name} 3`]]) {
		await files.choose(from, 'Rename')
		await files.submitName(to)
		await expect(files.dialog).toBeHidden()
		await expect(files.row(to)).toBeVisible()
	}
	await files.rightClick(`${name} 3`)
	await expect(files.entries.last()).toHaveText('Leave share')
})

test('says that a received share is left, and its owner keeps the files', async ({ admin, files, folder, page, share }) => {
	const name = await share({ permissions: ALL })
	await files.open('/')
	await files.choose(name, 'Leave share')
	await expect(files.dialog).toContainText(`Leave the share "${name}"? You lose access, but the shared files are not deleted.`)
	await files.dialog.getByRole('button', { name: 'Leave share' }).click()

	await expect(page.getByText('You left 1 share')).toBeVisible()
	await expect(files.row(name)).toBeHidden()
	expect(await admin.dav('GET', `${folder}/a.png`)).toEqual({ status: 200, text: 'a.png' })
})

test('deletes a file inside a received share', async ({ admin, files, folder, share }) => {
	await share({ permissions: ALL })
	await files.open(folder)
	await files.choose('a.png', 'Delete')
	await files.dialog.getByRole('button', { name: 'Delete' }).click()
	await expect(files.dialog).toBeHidden()
	expect((await admin.dav('GET', `${folder}/a.png`)).status).toBe(404)
})
