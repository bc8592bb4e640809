const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { browserTest: test, expect } = require('../browser/support/test.js')
const { createRepository, oldestAllowed, packTarball, root, run } = require('./support.js')

const BUILD_TOOLS = ['vue@3.5', '@nextcloud/vite-config@2', 'vite@7']

let scratch

/** An app on Vue 3 outside the checkout. It holds the README's examples, with the two changes that the manual names. */
function createApp(name, ...packages) {
	const app = path.join(scratch, name)
	fs.cpSync(path.join(__dirname, 'vue3App'), app, { recursive: true })
	const examples = [...fs.readFileSync(path.join(root, 'README.md'), 'utf8').matchAll(/```vue\n([^]*?)```/g)]
		.map(([, code]) => code.replace('\'nextcloud-context-menu\'', '\'nextcloud-context-menu/vue3\'').replace(':open.sync', 'v-model:open'))
	fs.writeFileSync(path.join(app, 'Example.vue'), examples.find((code) => code.includes('<CnContextMenu')))
	fs.writeFileSync(path.join(app, 'OneWord.vue'), examples.find((code) => code.includes('v-context-menu.actions')))
	fs.writeFileSync(path.join(app, 'package.json'), '{ "name": "mail", "version": "1.0.0", "private": true }')
	run(app, 'npm', 'install', '--prefer-offline', '--no-audit', ...BUILD_TOOLS, ...packages)
	return app
}

async function expectExampleToRun(app, page) {
	run(app, 'npx', 'vite', 'build')
	const alerts = []
	page.on('dialog', (dialog) => {
		alerts.push(dialog.message())
		dialog.accept()
	})
	await page.route('http://localhost/', (route) => route.fulfill({ path: path.join(app, 'page.html') }))
	await page.route('http://localhost/js/*', (route) => route.fulfill({ path: path.join(app, new URL(route.request().url()).pathname) }))
	await page.goto('http://localhost/')

	const { y } = await page.getByText('Roadmap').boundingBox()
	await page.mouse.click(200, Math.round(y) + 5, { button: 'right' })
	expect(await page.locator('.cn-context-menu').boundingBox()).toMatchObject({ x: 200, y: Math.round(y) + 5 })
	await page.getByRole('menu', { name: 'Actions' }).getByRole('menuitem', { name: 'Open' }).click()
	await page.getByText('Invitation').click({ button: 'right' })
	await page.locator('.cn-context-menu').getByRole('menuitem', { name: 'Reply' }).click()
	await expect(page.locator('.cn-context-menu')).toHaveCount(0)
	expect(alerts).toEqual(['Roadmap', 'Reply'])
}

test.beforeAll(() => { scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'context-menu-')) })
test.afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

test.describe('the tarball, in an app on Vue 3 with Pinia 3 and the oldest @nextcloud/vue that it allows', () => {
	let app

	test.beforeAll(() => {
		const nextcloudVue = `@nextcloud/vue@${oldestAllowed('@nextcloud/vue', 9)}`
		app = createApp('from-tarball', packTarball(), nextcloudVue, 'pinia@3', 'typescript@5', 'vue-tsc@3')
	})

	test('builds with @nextcloud/vite-config, and runs the README\'s examples', ({ page }) => expectExampleToRun(app, page))

	test('has types with which vue-tsc checks props, events and slots', () => {
		expect(run(app, 'npx', 'vue-tsc')).toBe('')
	})

	test('names the right import to an app that takes the one for Vue 2', () => {
		fs.writeFileSync(path.join(app, 'main.js'), 'export { vContextMenu } from \'nextcloud-context-menu\'')
		expect(() => run(app, 'npx', 'vite', 'build')).toThrow('with-Vue-3-import/nextcloud-context-menu/vue3')
	})
})

test('a git URL installs into an app on Vue 3 without Pinia, and runs the README\'s examples', async ({ page }) => {
	await expectExampleToRun(createApp('from-git', createRepository(scratch), '@nextcloud/vue@9'), page)
})
