const { FilesPage } = require('./support/FilesPage.js')
const { expect, initialState, test } = require('./support/test.js')

const settingsAt = async (request, address) => initialState(await (await request.get(address)).text(), 'context_menu-settings')

async function togglePreference(files) {
	const [response] = await Promise.all([files.page.waitForResponse(/context_menu\/right_click$/), files.preference.click()])
	expect(response.status()).toBe(200)
}

for (const role of ['user', 'admin']) {
	test(`the ${role} chooses the browser's menu, and keeps the three-dot button`, async ({ admin, context, folder, page, user }) => {
		const account = { admin, user }[role]
		const files = new FilesPage(page, await account.logIn(context))
		await account.create(folder, ['a.txt'])
		try {
			await files.open(folder)
			await togglePreference(files)
			expect(await files.leavesRightClickToBrowser('a.txt')).toBe(true)

			await page.reload()
			expect(await files.leavesRightClickToBrowser('a.txt')).toBe(true)
			await page.getByRole('button', { name: 'a.txt' }).click()
			await expect(files.entry('Rename')).toBeVisible()
			await page.keyboard.press('Escape')

			await togglePreference(files)
			expect(await files.leavesRightClickToBrowser('a.txt')).toBe(false)
			await expect(files.menu).toBeVisible()
		} finally {
			await account.setPreference('default')
			await account.dav('DELETE', folder)
		}
	})
}

test('the admin\'s default holds until a user chooses', async ({ admin, files, folder, page, user }) => {
	await user.create(folder, ['a.txt'])
	expect((await admin.setAdminSetting('right_click_menus', 0)).status).toBe(200)
	await files.open(folder)
	expect(await files.leavesRightClickToBrowser('a.txt')).toBe(true)

	await togglePreference(files)
	await page.reload()
	expect(await files.leavesRightClickToBrowser('a.txt')).toBe(false)
})

test('the admin turns the declared actions off', async ({ admin, files, folder, user }) => {
	await user.create(folder, ['a.txt'])
	await admin.setAdminSetting('declared_actions', 0)
	await files.open(folder)
	await files.rightClick('a.txt')
	await expect(files.entries).toHaveText(['Open', 'Download', 'Rename', 'Add to favorites', 'Copy link', 'Delete'])
})

test('the admin\'s settings page carries the form with its values', async ({ admin, context }) => {
	await admin.setAdminSetting('declared_actions', 0)
	const html = await (await context.request.get(`${await admin.logIn(context)}/settings/admin/context_menu`)).text()
	const [{ fields }] = initialState(html, 'settings-declarative-settings-forms')
	expect(fields).toMatchObject([{ id: 'right_click_menus', type: 'checkbox', value: true }, { id: 'declared_actions', type: 'checkbox', value: false }])
})

test('the settings reach other apps\' pages, public pages and guests', async ({ admin, context, folder, request, user }) => {
	await admin.setAdminSetting('declared_actions', 0)
	await user.setPreference('browser')
	await user.create(folder)
	const { data: share } = await user.ocs('POST', 'apps/files_sharing/api/v1/shares', { path: folder, shareType: 3 })
	const base = await user.logIn(context)

	for (const address of [`${base}/apps/files/`, `${base}/settings/user`]) {
		expect(await settingsAt(context.request, address), address).toEqual({ rightClickMenus: false, declaredActions: false })
	}
	for (const address of [`${base}/login`, share.url]) {
		expect(await settingsAt(request, address), address).toEqual({ rightClickMenus: true, declaredActions: false })
	}
})

test('invalid settings are refused, and so is a user who changes the admin\'s', async ({ admin, context, files, user }) => {
	expect((await user.setAdminSetting('declared_actions', 0)).status).toBe(403)
	expect((await user.setPreference('0', 'declared_actions')).status).toBe(400)
	expect((await user.setPreference('sometimes')).status).toBe(400)
	expect((await admin.setAdminSetting('declared_actions', 'maybe')).status).toBe(400)
	expect((await admin.setAdminSetting('unknown', 0)).status).toBe(400)
	expect(await settingsAt(context.request, files.address)).toEqual({ rightClickMenus: true, declaredActions: true })
})
