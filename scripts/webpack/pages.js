const path = require('node:path')
const { promisify } = require('node:util')
const webpack = require('webpack')
const { baseConfig, root } = require('./base.js')

/**
 * Bundles pages that run without Nextcloud: the demo, the test harness, the benchmark.
 *
 * @param {object} options what to build
 * @param {string} options.name the folder under `.build`
 * @param {Record<string, string>} options.entry one script per page
 * @param {'production' | 'development'} [options.mode] development keeps Vue's warnings
 * @param {boolean} [options.minimize] slow, and only a benchmark can tell
 * @param {Record<string, string>} [options.alias] further module aliases
 * @return {Promise<string>} the folder that holds the scripts
 */
async function buildPages({ name, entry, mode = 'production', minimize = false, alias = {} }) {
	const base = baseConfig()
	const folder = path.join(root, '.build', name)
	const compiler = webpack({
		...base,
		mode,
		entry,
		devtool: false,
		cache: { type: 'filesystem', name: `${name}-${mode}`, buildDependencies: { config: [__filename] } },
		output: { path: folder, publicPath: '/js/', filename: '[name].js', clean: true },
		optimization: { ...base.optimization, minimize },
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
