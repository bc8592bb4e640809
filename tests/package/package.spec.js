const fs = require('node:fs')
const path = require('node:path')
const { gzipSync } = require('node:zlib')
const { devDependencies } = require('../../package.json')
const { browserTest: test, expect } = require('../browser/support/test.js')
const { asHere, createApp, scratch, stockApp } = require('./apps.js')
const { expectTransferToRun } = require('./expectTransferToRun.js')
const { releasedTypes } = require('./releasedTypes.js')
const { createRepository, oldestAllowed, packTarball, root, run } = require('./support.js')

const MAX_MENU_BYTES = 20_000

const OTHER_TOOLS = [
	...asHere('typescript', 'vue-tsc', 'jest', 'jest-environment-jsdom', '@babel/preset-env', '@vue/test-utils'),
	'vite@6', 'vitest@3', '@vitejs/plugin-vue2@2',
]

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8')

async function expectExampleToRun(app, page) {
	run(app, 'npx', 'webpack', '--env', 'only=example')
	expect(fs.readFileSync(path.join(app, 'dist/cjs.js'), 'utf8').includes('nextcloud-context-menu/dist/cjs/index.cjs')).toBe(true)
	const { serve } = await import('../../demo/server.mjs')
	const server = await serve({ folder: path.join(app, 'dist') })
	const alerts = []
	page.on('dialog', (dialog) => {
		alerts.push(dialog.message())
		dialog.accept()
	})
	try {
		for (const build of ['es', 'cjs']) {
			await page.goto(`${server.url}/${build}.html`)
			const { y } = await page.getByText('Roadmap').boundingBox()
			await page.mouse.click(200, Math.round(y) + 5, { button: 'right' })
			expect(await page.locator('.cn-context-menu').boundingBox()).toMatchObject({ x: 200, y: Math.round(y) + 5 })
			await page.getByRole('menu', { name: 'Actions' }).getByRole('menuitem', { name: 'Open' }).click()
			await page.getByText('Invitation').click({ button: 'right' })
			await page.locator('.cn-context-menu').getByRole('menuitem', { name: 'Reply' }).click()
			await expect(page.locator('.cn-context-menu')).toHaveCount(0)
		}
	} finally {
		server.close()
	}
	expect(alerts).toEqual(['Roadmap', 'Reply', 'Roadmap', 'Reply'])
}

test.describe('the tarball, beside the oldest @nextcloud/vue that it allows', () => {
	let app
	let tarball

	test.beforeAll(() => {
		tarball = packTarball()
		app = createApp('from-tarball', tarball, oldestAllowed('@nextcloud/vue', 8), OTHER_TOOLS)
	})

	test('runs the README\'s examples, from the ES and the CommonJS build', ({ page }) => expectExampleToRun(app, page))

	test('has the released types, generic in the row, and vue-tsc checks an app\'s listeners with them', () => {
		fs.cpSync(path.join(__dirname, 'types'), path.join(app, 'types'), { recursive: true })
		fs.writeFileSync(path.join(app, 'types/released.ts'), releasedTypes)
		expect(run(app, 'npx', 'vue-tsc')).toBe('')
	})

	for (const [runner, command] of [['Vitest', ['vitest', 'run', '--reporter=json']], ['Jest', ['jest', '--json']]]) {
		test(`passes the manual's tests of a page and a store in ${runner}`, () => {
			for (const [, code, file] of read('docs/testing.md').matchAll(/```js\n(\/\/ (\S+)\n[^]*?)```/g)) {
				fs.writeFileSync(path.join(app, file), code)
			}
			run(app, 'npx', ...command, `--outputFile=${runner}.json`)
			expect(JSON.parse(fs.readFileSync(path.join(app, `${runner}.json`), 'utf8'))).toMatchObject({ numPassedTests: 2, numTotalTests: 2 })
		})
	}

	test('builds with Vite, and the menu brings no Pinia along', () => {
		run(app, 'npx', 'vite', 'build')
		const output = path.join(app, 'dist-vite')
		const bundle = fs.readdirSync(output).map((file) => fs.readFileSync(path.join(output, file), 'utf8')).join()
		expect(['.cn-context-menu__item', 'Roadmap', 'pinia', 'cn-data-table'].filter((text) => bundle.includes(text))).toEqual(['.cn-context-menu__item', 'Roadmap'])
	})

	test('builds the README\'s page on a collection, which brings neither Pinia nor a store along', () => {
		run(app, 'npx', 'vite', 'build', '--config', 'vite.page.config.mjs')
		const output = path.join(app, 'dist-vite-page')
		const bundle = fs.readdirSync(output).map((file) => fs.readFileSync(path.join(output, file), 'utf8')).join()
		const marks = ['notestutorial', 'cn-data-table', 'pinia', 'createStandIn']
		expect(marks.filter((text) => bundle.includes(text))).toEqual(['notestutorial', 'cn-data-table'])
	})

	test('imports and exports in a plain webpack build, which has no Node polyfills', ({ page }) => {
		run(app, 'npx', 'webpack', '--env', 'only=transfer')
		return expectTransferToRun(page, path.join(app, 'dist'), 'transfer.js')
	})

	test('imports and exports in a Vite build', ({ page }) => {
		run(app, 'npx', 'vite', 'build', '--config', 'vite.transfer.config.mjs')
		return expectTransferToRun(page, path.join(app, 'dist-vite-transfer'), 'main.js', 'module')
	})

	test('imports and exports in a build with Nextcloud\'s stock webpack config', ({ page }) => {
		const stock = stockApp()
		run(stock, 'npm', 'pkg', 'set', 'name=stock', 'version=1.0.0', 'scripts.build=webpack --config-node-env development --config node_modules/@nextcloud/webpack-vue-config/webpack.config.js')
		run(stock, 'npm', 'run', 'build')
		return expectTransferToRun(page, path.join(stock, 'js'), 'stock-main.js')
	})

	test('brings a Pinia for Vue 2 to an app that has none', () => {
		expect(JSON.parse(fs.readFileSync(path.join(app, 'node_modules/pinia/package.json'), 'utf8')).version).toMatch(/^2\./)
	})

	test('names the right import to an app on Vue 2 that takes the one for Vue 3', () => {
		fs.writeFileSync(path.join(app, 'wrong.js'), 'export { vContextMenu } from \'nextcloud-context-menu/vue3\'')
		expect(() => run(app, 'npx', 'webpack', '--env', 'only=wrong')).toThrow('with-Vue-2-import/nextcloud-context-menu.')
	})

	test('adds no more to a whole app than the README says', () => {
		run(app, 'npx', 'webpack', '--env', 'only=app')
		const [before, after] = ['before', 'after'].map((name) => gzipSync(fs.readFileSync(path.join(app, `dist/${name}.js`))).length)
		process.stdout.write(`An app with the directive grows by ${after - before} bytes, gzipped.\n`)
		expect(Math.round((after - before) / 1000)).toBeLessThanOrEqual(Number(read('README.md').match(/grows by about (\d+) KB/)[1]))
	})

	test('gives an app the menu alone, within its size limit', () => {
		run(app, 'npx', 'webpack', '--env', 'only=size')
		const [bundle, bare] = ['with', 'without'].map((name) => fs.readFileSync(path.join(app, `dist/${name}.js`), 'utf8'))
		const bytes = gzipSync(bundle, { level: 9 }).length - gzipSync(bare, { level: 9 }).length
		process.stdout.write(`The menu adds ${bytes} bytes, gzipped.\n`)
		expect(bundle).toContain('.cn-context-menu__item')
		expect(['pinia', 'client_integration', 'cn-data-table', 'No items found', 'NcActions:closeMenu'].filter((stranger) => bundle.includes(stranger))).toEqual([])
		expect(bytes).toBeLessThanOrEqual(MAX_MENU_BYTES)
	})
})

test('a git URL installs, and runs the README\'s examples', async ({ page }) => {
	await expectExampleToRun(createApp('from-git', createRepository(scratch()), devDependencies['@nextcloud/vue']), page)
})
