const path = require('node:path')
const { promisify } = require('node:util')
const webpack = require('webpack')
const { baseConfig, root, vue3Config } = require('./base.js')

const VUE3_PACKAGES = /^(vue$|@nextcloud\/vue(\/|$)|reka-ui|@imengyu\/)/

/** Takes Vue 3 and its libraries from `tests/vue3`, whoever imports them. */
function vue3PagesConfig() {
	const base = vue3Config()
	const fromTests = new webpack.NormalModuleReplacementPlugin(VUE3_PACKAGES, (request) => {
		request.context = path.join(root, 'tests/vue3')
	})
	const flags = new webpack.DefinePlugin({
		__VUE_OPTIONS_API__: true,
		__VUE_PROD_DEVTOOLS__: false,
		__VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
	})
	return { ...base, plugins: [...base.plugins ?? [], fromTests, flags] }
}

/** An import that ends in `?raw` gives the file's text, which no loader may change. */
function withRawImports(/** @type {any[]} */ rules) {
	const resourceQuery = /^\?raw$/
	return [...rules.map((rule) => ({ ...rule, resourceQuery: { not: [resourceQuery] } })), { resourceQuery, type: 'asset/source' }]
}

/**
 * Bundles pages that run without Nextcloud: the demo, the test harness, the benchmark.
 *
 * @param {object} options what to build
 * @param {string} options.name the folder under `.build`
 * @param {Record<string, string>} options.entry one script per page
 * @param {'production' | 'development'} [options.mode] development keeps Vue's warnings
 * @param {boolean} [options.minimize] slow, and only a benchmark can tell
 * @param {Record<string, string>} [options.alias] further module aliases
 * @param {2 | 3} [options.vueVersion] which Vue and @nextcloud/vue the pages get
 * @return {Promise<string>} the folder that holds the scripts
 */
async function buildPages({ name, entry, mode = 'production', minimize = false, alias = {}, vueVersion = 2 }) {
	const base = vueVersion === 3 ? vue3PagesConfig() : baseConfig()
	const folder = path.join(root, '.build', name)
	const compiler = webpack({
		...base,
		mode,
		entry,
		devtool: false,
		cache: { type: 'filesystem', name: `${name}-${mode}`, buildDependencies: { config: [__filename, require.resolve('./base.js')] } },
		module: { rules: withRawImports(base.module?.rules ?? []) },
		output: { path: folder, publicPath: '/js/', filename: '[name].js', clean: true },
		// Without `usedExports`, each page would define all 7,000 icons as it loads.
		optimization: { ...base.optimization, minimize, usedExports: true },
		resolve: { ...base.resolve, alias: { ...base.resolve?.alias, ...alias } },
	})
	const stats = await promisify(compiler.run.bind(compiler))()
	await promisify(compiler.close.bind(compiler))()
	if (stats?.hasErrors()) {
		throw new Error(stats.toString('errors-only'))
	}
	return folder
}

module.exports = { buildPages }
