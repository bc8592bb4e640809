const fs = require('node:fs')
const path = require('node:path')
const MiniCssExtractPlugin = require('mini-css-extract-plugin')
const { VueLoaderPlugin } = require('vue-loader')
const { Compilation, dependencies, sources } = require('webpack')
const { baseConfig, vue3Config } = require('./base.js')

/** The helper that every compiled component calls. */
const NORMALIZER = 'componentNormalizer'

/** Makes each script import the style sheet that was extracted from it. */
const importStyles = (statement) => (compiler) => compiler.hooks.thisCompilation.tap('importStyles', (compilation) => {
	compilation.hooks.processAssets.tap({ name: 'importStyles', stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONS }, () => {
		for (const { files } of compilation.chunks) {
			const styles = [...files].find((file) => file.endsWith('.css'))
			const script = [...files].find((file) => file !== styles)
			if (styles) {
				compilation.updateAsset(script, (source) => new sources.ConcatSource(source, `\n${statement(`./${path.basename(styles)}`)}\n`))
			}
		}
	})
})

/** Leaves each `import()` to the app's bundler. webpack would keep its promise, so a load that failed once could never be tried again. */
const keepDynamicImports = (outputRequest) => (compiler) => compiler.hooks.normalModuleFactory.tap('keepDynamicImports', (factory) => {
	factory.hooks.parser.for('javascript/auto').tap('keepDynamicImports', (parser) => {
		parser.hooks.importCall.tap({ name: 'keepDynamicImports', stage: -1 }, ({ source }) => {
			const { module } = parser.state
			const request = typeof source.value === 'string' && outputRequest(source.value, module.nameForCondition())
			if (!request) {
				throw new Error('import() needs a plain string that names a package, or a .ts or .vue file of the library.')
			}
			module.addPresentationalDependency(new dependencies.ConstDependency(JSON.stringify(request), source.range))
			return true
		})
	})
})

/** These need @nextcloud/axios, which has no CommonJS build. Behind a `require`, however late, they would fail an app's whole bundle. */
const NEEDS_ES_MODULES = ['@nextcloud/vue/components/NcSelect', '@nextcloud/vue/functions/reference']

const isPackage = (request) => /^[@a-z]/.test(request) && !path.isAbsolute(request) && !request.includes('!')

function libraryConfig({ statement, vueVersion = 2, plugins = [], ...own }) {
	const css = [MiniCssExtractPlugin.loader, 'css-loader']
	const [config, vuePlugins] = vueVersion === 3 ? [vue3Config, []] : [baseConfig, [new VueLoaderPlugin()]]
	return {
		...config({
			// As code, which an app's minifier can shorten.
			RULE_JSON: { test: /\.json$/, generator: { JSONParse: false } },
			RULE_CSS: { test: /\.css$/, use: css },
			RULE_SCSS: { test: /\.scss$/, use: [...css, { loader: 'sass-loader', options: { sassOptions: { style: 'compressed' } } }] },
		}),
		devtool: false,
		optimization: { minimize: false },
		plugins: [...vuePlugins, new MiniCssExtractPlugin({ runtime: false }), importStyles(statement), ...plugins],
		...own,
	}
}

/** The files that `entry` imports, directly or not, and itself. The first of `suffixes` that makes an import a file wins. */
function reachableFrom(entry, suffixes) {
	const files = new Set([entry])
	for (const file of files) {
		for (const [, request] of fs.readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)) {
			const target = suffixes
				.map((suffix) => path.resolve(path.dirname(file), request + suffix))
				.find((candidate) => /\.(ts|vue)$/.test(candidate) && fs.existsSync(candidate))
			files.add(target ?? file)
		}
	}
	return [...files]
}

/** One output per source file. An app's bundler drops whole files, so the menu comes without the page, the store or their CSS. */
function esConfig({ entry, folder, vueVersion = 2 }) {
	const outputName = (file) => path.relative(path.dirname(entry), file).replace(/(\.vue3)?\.(ts|vue)$/, '').replaceAll(path.sep, '/')
	const files = reachableFrom(entry, vueVersion === 3 ? ['.vue3.ts', '.ts', ''] : ['.ts', ''])
	const modules = new Map(files.map((file) => [outputName(file), file]))
	if (vueVersion === 2) {
		modules.set(NORMALIZER, path.join(__dirname, `${NORMALIZER}.js`))
	}

	/** What the output of `issuer` imports in place of `request`. Nothing for what is bundled into it. */
	function outputRequest(request, issuer) {
		if (isPackage(request)) {
			return request
		}
		const isRelative = /^\.[^?!]*$/.test(request)
		const ownTarget = isRelative && outputName(path.resolve(path.dirname(issuer), request))
		const target = request.endsWith(`/${NORMALIZER}.js`) ? NORMALIZER : ownTarget
		if (modules.has(target)) {
			return `./${path.posix.relative(path.posix.dirname(outputName(issuer)), target)}.mjs`.replace('./../', '../')
		}
	}

	return libraryConfig({
		name: vueVersion === 3 ? 'vue3' : 'es',
		vueVersion,
		entry: Object.fromEntries(modules),
		experiments: { outputModule: true },
		output: { path: folder, filename: '[name].mjs', module: true, library: { type: 'module' }, clean: true },
		externalsType: 'module-import',
		externals: async ({ request, contextInfo: { issuer } }) => issuer ? outputRequest(request, issuer) : undefined,
		plugins: [keepDynamicImports(outputRequest)],
		statement: (file) => `import '${file}';`,
	})
}

/** The ES and the CommonJS build of `index.ts` in the folder `src`, into the folder `dist`. */
function libraryConfigs(src, dist) {
	const index = path.join(src, 'index.ts')
	const es = esConfig({ entry: index, folder: path.join(dist, 'es') })

	// One file. Here `import()` becomes a late `require`, which Jest can run.
	const cjs = libraryConfig({
		name: 'cjs',
		entry: { index },
		output: { path: path.join(dist, 'cjs'), filename: '[name].cjs', library: { type: 'commonjs-static' }, asyncChunks: false, clean: true },
		externalsType: 'commonjs',
		externals: async ({ request }) => {
			if (NEEDS_ES_MODULES.includes(request)) {
				return `promise import(/* webpackIgnore: true */ /* @vite-ignore */ '${request}')`
			}
			return isPackage(request) ? request : undefined
		},
		statement: (file) => `require('${file}');`,
	})

	return [es, cjs]
}

module.exports = { esConfig, libraryConfigs }
