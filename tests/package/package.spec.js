const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { gzipSync } = require('node:zlib')
const { devDependencies, peerDependencies } = require('../../package.json')
const { browserTest: test, expect } = require('../browser/support/test.js')

const MAX_MENU_BYTES = 15_000

const root = path.resolve(__dirname, '../..')
let scratch

function run(cwd, command, ...parameters) {
	// Without the variables of the `npm run` that started this, which describe this project rather than the app.
	const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)))
	try {
		return execFileSync(command, parameters, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
	} catch (error) {
		throw new Error(`${error.message}\n${error.stdout}`)
	}
}

/** An app outside the checkout that installs the package from `source`, and holds the README's example. */
function createApp(name, source, nextcloudVue) {
	const app = path.join(scratch, name)
	fs.cpSync(path.join(__dirname, 'app'), app, { recursive: true })
	fs.writeFileSync(path.join(app, 'Example.vue'), fs.readFileSync(path.join(root, 'README.md'), 'utf8').match(/```vue\n([^]*?)```/)[1])
	fs.writeFileSync(path.join(app, 'package.json'), '{ "private": true }')
	const tools = ['vue', 'vue-loader', 'vue-template-compiler', 'webpack', 'webpack-cli', 'typescript'].map((tool) => `${tool}@${devDependencies[tool]}`)
	run(app, 'npm', 'install', '--prefer-offline', source, `@nextcloud/vue@${nextcloudVue}`, ...tools, 'css-loader@7', 'style-loader@4')
	return app
}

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
		}
	} finally {
		server.close()
	}
	expect(alerts).toEqual(['Roadmap', 'Roadmap'])
}

test.beforeAll(() => { scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'context-menu-')) })
test.afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

test.describe('the tarball, beside the oldest @nextcloud/vue that it allows', () => {
	let app

	test.beforeAll(() => {
		run(root, 'npm', 'pack', '--pack-destination', scratch)
		const tarball = fs.readdirSync(scratch).find((file) => file.endsWith('.tgz'))
		app = createApp('from-tarball', path.join(scratch, tarball), peerDependencies['@nextcloud/vue'].replace('^', ''))
	})

	test('runs the README\'s example, from the ES and the CommonJS build', ({ page }) => expectExampleToRun(app, page))

	test('has types that are generic in the row', () => {
		fs.cpSync(path.join(__dirname, 'types'), path.join(app, 'types'), { recursive: true })
		const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, target: 'ES2022', module: 'ESNext', moduleResolution: 'Bundler', types: [] }
		fs.writeFileSync(path.join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['types'] }))
		expect(run(app, 'npx', 'tsc')).toBe('')
	})

	test('gives an app the menu alone, within its size limit', () => {
		run(app, 'npx', 'webpack', '--env', 'only=size')
		const [bundle, bare] = ['with', 'without'].map((name) => fs.readFileSync(path.join(app, `dist/${name}.js`), 'utf8'))
		const bytes = gzipSync(bundle, { level: 9 }).length - gzipSync(bare, { level: 9 }).length
		process.stdout.write(`The menu adds ${bytes} bytes, gzipped.\n`)
		expect(bundle).toContain('.cn-context-menu__item')
		expect(['pinia', 'client_integration', 'cn-data-table', 'No items found'].filter((stranger) => bundle.includes(stranger))).toEqual([])
		expect(bytes).toBeLessThanOrEqual(MAX_MENU_BYTES)
	})
})

test('a git URL installs, and runs the README\'s example', async ({ page }) => {
	// A repository of the files as they are now, committed or not.
	const repository = path.join(scratch, 'repository')
	run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
		.filter((file) => file && fs.existsSync(path.join(root, file)))
		.forEach((file) => fs.cpSync(path.join(root, file), path.join(repository, file)))
	run(repository, 'git', 'init')
	run(repository, 'git', 'add', '.')
	run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--no-gpg-sign', '-m', 'Test')
	await expectExampleToRun(createApp('from-git', `git+${pathToFileURL(repository)}`, devDependencies['@nextcloud/vue']), page)
})
