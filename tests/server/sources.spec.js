const { expect, initialState, test } = require('./support/test.js')

const SONG = 'R&D #1 100%.mp3'
const OWN = ['Open', 'Download', 'Rename', 'Add to favorites', 'Copy link']

test.beforeEach(async ({ files, folder, user }) => {
	await user.create(folder, [SONG, 'b.mp3', 'c.txt'])
	await files.open(folder)
})

// The test app has an action whose `enabled` throws.
test.afterEach(({ warnings }) => {
	warnings.splice(0, warnings.length, ...warnings.filter((warning) => !warning.includes('"test-broken": its enabled threw')))
})

test('every source is in the menu, each action once, and the admin turns them all off', async ({ admin, files, page }) => {
	await files.rightClick(SONG)
	await expect(files.ownEntries).toHaveText([...OWN, 'Copy from Smart Picker', 'Make a copy', 'Describe', 'Transcribe', 'Edit the sound', 'Approve', 'Sound tools', 'Discard', 'Delete'])

	await admin.setAdminSetting('declared_actions', 0)
	const html = await (await page.reload()).text()
	await files.rightClick(SONG)
	await expect(files.entries).toHaveText([...OWN, 'Delete'])
	expect([initialState(html, 'app_api-ex_files_actions_menu'), initialState(html, 'core-reference-provider-list')]).toEqual([undefined, undefined])
})

test('an action of Files gets real nodes, with the properties that its app asked for', async ({ files, folder, page, user }) => {
	await files.choose(SONG, 'Sound tools')
	await files.entry('Inspect').click()
	await expect(page.getByText('Inspect: done')).toBeVisible()
	expect(await page.evaluate(() => window.inspected)).toEqual({
		id: await user.property(`${folder}/${SONG}`, 'fileid'),
		path: `${folder}/${SONG}`,
		permissions: 31,
		etag: expect.stringMatching(/^\w+$/),
		hasUploadTime: true,
		view: 'files',
		folder,
		contents: 3,
	})
})

test('the list follows what actions announce, for one file and for a selection', async ({ files, folder, page, user }) => {
	await files.choose(SONG, 'Approve')
	await expect(files.names).toHaveText([`approved ${SONG}`, 'b.mp3', 'c.txt'])

	await user.dav('DELETE', `${folder}/b.mp3`)
	await files.select(`approved ${SONG}`, 'b.mp3')
	await files.choose('b.mp3', 'Discard')
	await expect(page.getByRole('alert').filter({ hasText: 'Discard: failed for b.mp3' })).toBeVisible()
	await expect(files.names).toHaveText(['b.mp3', 'c.txt'])
	expect((await user.dav('GET', `${folder}/approved ${SONG}`)).status).toBe(404)
})

test('a failure stays readable below a toast of Nextcloud\'s own', async ({ context, files, folder, page, user }) => {
	await context.grantPermissions(['clipboard-write'])
	await user.dav('DELETE', `${folder}/b.mp3`)
	await files.choose('b.mp3', 'Discard')
	await files.choose('c.txt', 'Copy link')
	await expect(async () => {
		const [ours, theirs] = await Promise.all(['.cn-toast', '.toastify'].map((selector) => page.locator(selector).boundingBox()))
		expect(theirs.y).toBeGreaterThan(50)
		expect(ours.y).toBeGreaterThan(theirs.y + theirs.height)
	}).toPass({ timeout: 20_000 })
})

test('an external app gets the files, and its page opens', async ({ files, folder, page, user }) => {
	const bodies = []
	// These routes are AppAPI's, which needs a running external app.
	await page.route('**/apps/app_api/embedded/speech/**', (route) => route.fulfill({ body: 'The editor' }))
	await page.route('**/apps/app_api/proxy/speech/*', (route) => {
		bodies.push(route.request().postDataJSON())
		return route.fulfill({ json: { redirect_handler: 'editor' } })
	})
	const ids = await Promise.all(['b.mp3', SONG].map(async (name) => Number(await user.property(`${folder}/${name}`, 'fileid'))))

	await files.choose(SONG, 'Transcribe')
	await expect(page.getByText('Transcribe: done')).toBeVisible()
	await files.select('b.mp3', SONG)
	await files.choose(SONG, 'Edit the sound')
	await expect(page).toHaveURL(new RegExp(`/apps/app_api/embedded/speech/editor\\?fileIds=${ids}$`))
	expect(bodies).toMatchObject([
		{ fileId: ids[1], name: SONG, directory: folder, mime: 'audio/mpeg', fileType: 'file', size: SONG.length, userId: user.name, instanceId: 'test-instance' },
		{ files: ids.map((fileId) => ({ fileId })) },
	])
})

test('the Smart Picker loads at first use, copies its link and gives the focus back', async ({ context, files, page }) => {
	await context.grantPermissions(['clipboard-read', 'clipboard-write'])
	await files.rightClick('c.txt')
	await Promise.all([page.waitForRequest(/\/context_menu\/js\//), files.entry('Copy from Smart Picker').click()])
	await files.entry('Handbook').click()
	// NcModal logs an error if it is closed while it fades in.
	await expect(page.locator('.reference-picker-modal:not([class*="-enter"])')).toBeVisible()
	await files.dialog.getByRole('button', { name: 'First chapter' }).click()
	await expect(page.getByText('Link copied')).toBeVisible()
	expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/\/handbook\/1$/)
	await expect(files.row('c.txt')).toBeFocused()
})
