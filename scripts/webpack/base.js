const path = require('node:path')
const { VueLoaderPlugin } = require('vue-loader')
const { name, version } = require('../../package.json')

// Nextcloud's configuration reads these on import, and only npm sets them.
process.env.npm_package_name ??= name
process.env.npm_package_version ??= version
const nextcloud = require('@nextcloud/webpack-vue-config')
const rules = require('@nextcloud/webpack-vue-config/rules.js')

const root = path.resolve(__dirname, '../..')

// vue-tsc checks the types, once, for every build.
const typescript = {
	...rules.RULE_TS,
	use: ['babel-loader', { loader: 'ts-loader', options: { transpileOnly: true, appendTsSuffixTo: [/\.vue$/] } }],
}

// Indentation in a template makes no text nodes, which every entry and row would pay for.
const vue = { ...rules.RULE_VUE, options: { compilerOptions: { whitespace: 'condense' } } }

/**
 * Nextcloud's configuration, as all builds here share it.
 *
 * @param {Record<string, object>} [ownRules] replace Nextcloud's rules of the same name
 * @return {import('webpack').Configuration}
 */
function baseConfig(ownRules = {}) {
	return {
		...nextcloud,
		context: root,
		mode: 'production',
		devServer: undefined,
		performance: false,
		stats: 'errors-warnings',
		// vue-loader 15 imports a default from each style block, which the style loaders do not export. Nothing reads it.
		ignoreWarnings: [/export 'default' \(imported as 'style\d+'\)/],
		module: { rules: Object.values({ ...rules, RULE_TS: typescript, RULE_VUE: vue, ...ownRules }) },
		resolve: {
			extensions: ['.ts', '.js', '.vue'],
			alias: { 'nextcloud-context-menu$': path.join(root, 'src/index.ts') },
		},
	}
}

/**
 * The same for Vue 3. A file named `*.vue3.ts` takes the place of the one without that suffix.
 *
 * @param {Record<string, object>} [ownRules] replace Nextcloud's rules of the same name
 * @return {import('webpack').Configuration}
 */
function vue3Config(ownRules = {}) {
	const typescriptInVue = { loader: 'babel-loader', options: { presets: [['@babel/preset-typescript', { allExtensions: true }]] } }
	const RULE_VUE = { test: /\.vue$/, use: [typescriptInVue, require.resolve('./vue3Loader.js')] }
	const base = baseConfig({ RULE_VUE, ...ownRules })
	return {
		...base,
		plugins: base.plugins?.filter((plugin) => !(plugin instanceof VueLoaderPlugin)),
		resolve: { extensions: ['.vue3.ts', '.ts', '.js'] },
	}
}

module.exports = { baseConfig, root, vue3Config }
