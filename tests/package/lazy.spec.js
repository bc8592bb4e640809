const fs = require('node:fs')
const path = require('node:path')
const { promisify } = require('node:util')
const { expect, test } = require('@playwright/test')
const { root, run } = require('./support.js')

const dist = path.join(root, '.build/lazy')
const read = (file) => fs.readFileSync(path.join(dist, file), 'utf8')

const LOAD_ALL = `
	// Node loads no style sheets.
	require.extensions['.css'] = () => {}
	const { Loader, loadModule, loadPackage } = require('./cjs/index.cjs')
	const isLoaded = () => require.resolve('@mdi/js') in require.cache
	const wasLoaded = isLoaded()
	Promise.all([loadModule(), loadPackage(), Loader.components.LazyPart()])
		.then(([own, icons, part]) => console.log(JSON.stringify([own.answer, typeof icons.mdiPlus, part.default.name, wasLoaded, isLoaded()])))`

test.describe('the build of a library that loads parts of itself late', () => {
	test.beforeAll(async () => {
		const { libraryConfigs } = require('../../scripts/webpack/library.js')
		const stats = await promisify(require('webpack'))(libraryConfigs(path.join(__dirname, 'lazy'), dist))
		expect(stats.hasErrors(), stats.toString('errors-only')).toBe(false)
	})

	test('keeps each import() in the ES build', () => {
		expect(read('es/index.mjs')).toContain('loadModule = () => import("./parts/answer.mjs")')
		expect(read('es/index.mjs')).toContain('loadPackage = () => import("@mdi/js")')
		expect(read('es/parts/LazyLoader.mjs')).toContain('() => import("./LazyPart.mjs")')
		expect(read('es/parts/LazyPart.mjs')).toContain('import \'./LazyPart.css\'')
	})

	test('loads them when they are asked for in the CommonJS build', () => {
		expect(JSON.parse(run(dist, process.execPath, '-e', LOAD_ALL))).toEqual([42, 'string', 'LazyPart', false, true])
		expect(read('cjs/index.css')).toContain('.lazy-part')
	})
})
