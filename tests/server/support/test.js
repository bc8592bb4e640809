/* eslint-disable no-empty-pattern -- Playwright reads the pattern */
const { randomUUID } = require('node:crypto')
const { browserTest, expect } = require('../../browser/support/test.js')
const { Account } = require('./Account.js')
const { FilesPage } = require('./FilesPage.js')
const { readTarget } = require('./readTarget.js')

const OUR_SCRIPTS = '/context_menu/js/'

const test = browserTest.extend({
	// A server's page runs other apps' scripts too, and only ours may fail a test.
	warnings: [async ({ page }, use) => {
		const warnings = []
		page.on('pageerror', ({ stack }) => stack?.includes(OUR_SCRIPTS) && warnings.push(stack))
		page.on('console', (message) => {
			if (['warning', 'error'].includes(message.type()) && `${message.location().url} ${message.text()}`.includes(OUR_SCRIPTS)) {
				warnings.push(message.text())
			}
		})
		await use(warnings)
		expect(warnings).toEqual([])
	}, { auto: true }],

	/** The ordinary account, with no preference before and after the test. */
	user: async ({}, use) => {
		const { root, user } = readTarget()
		const account = new Account(root, user)
		await account.setPreference('default')
		await use(account)
		await account.setPreference('default')
	},

	/** The admin account. Both settings are on again after the test. */
	admin: async ({}, use, testInfo) => {
		const { root, admin } = readTarget()
		testInfo.skip(!admin, 'NEXTCLOUD_ADMIN_USER is not set')
		const account = new Account(root, admin)
		await use(account)
		await account.setAdminSetting('right_click_menus', true)
		await account.setAdminSetting('declared_actions', true)
	},

	/** A path that is the test's own. Whatever it creates there is deleted afterwards. */
	folder: async ({ user }, use) => {
		const folder = `/context-menu-test ${randomUUID().slice(0, 8)}`
		await use(folder)
		await user.dav('DELETE', folder)
	},

	files: async ({ context, page, user }, use) => use(new FilesPage(page, await user.logIn(context))),
})

/** An initial state in a page's HTML. */
function initialState(html, name) {
	const encoded = html.match(`id="initial-state-${name}" value="(.*?)"`)?.[1]
	return encoded && JSON.parse(Buffer.from(encoded, 'base64').toString())
}

module.exports = { expect, initialState, test }
