const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { packages } = require('../../package-lock.json')
const { devDependencies } = require('../../package.json')
const { oldestAllowed, packTarball, root, run } = require('./support.js')

const asHere = (...names) => names.map((name) => `${name}@${devDependencies[name]}`)
// What the menu's size depends on, so that a new release of a minifier cannot change it.
const LOCKED_TOOLS = ['webpack', 'minimizer-webpack-plugin', 'terser', 'css-loader', 'style-loader'].map((name) => `${name}@${packages[`node_modules/${name}`].version}`)
const BUILD_TOOLS = [...asHere('vue', 'vue-loader', 'vue-template-compiler', 'webpack-cli'), ...LOCKED_TOOLS]

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8')
let folder
let stock

/** A folder outside the checkout, which lasts for all files of a run. */
function scratch() {
	if (!folder) {
		folder = fs.mkdtempSync(path.join(os.tmpdir(), 'context-menu-'))
		process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
	}
	return folder
}

/** An app outside the checkout that installs the package from `source`, and holds the README's examples. */
function createApp(name, source, nextcloudVue, tools = []) {
	const app = path.join(scratch(), name)
	fs.cpSync(path.join(__dirname, 'app'), app, { recursive: true })
	const examples = [...read('README.md').matchAll(/```vue\n([^]*?)```/g)]
	;['Example.vue', 'OneWord.vue', 'Page.vue'].forEach((file, index) => fs.writeFileSync(path.join(app, file), examples[index][1]))
	fs.writeFileSync(path.join(app, 'package.json'), '{ "private": true }')
	run(app, 'npm', 'install', '--prefer-offline', '--no-audit', source, `@nextcloud/vue@${nextcloudVue}`, ...BUILD_TOOLS, ...tools)
	return app
}

/** The app with Nextcloud's webpack and Vite configurations. It stands apart, since their polyfills could hide missing ones. */
function stockApp() {
	const forWebpack = asHere('@nextcloud/webpack-vue-config', 'terser-webpack-plugin', 'typescript')
	const forTutorial = read('docs/tutorial.md').match(/^npm install --save-dev (.+)$/m)[1].split(' ')
	stock ??= createApp('stock', packTarball(), oldestAllowed('@nextcloud/vue', 8), [...forWebpack, ...forTutorial])
	return stock
}

module.exports = { asHere, createApp, scratch, stockApp }
