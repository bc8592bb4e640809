const fs = require('node:fs')
const path = require('node:path')
const MiniCssExtractPlugin = require('mini-css-extract-plugin')
const { VueLoaderPlugin } = require('vue-loader')
const { Compilation, sources } = require('webpack')
const { baseConfig, root } = require('./base.js')

const src = path.join(root, 'src')
const outputName = (file) => path.relative(src, file).replace(/\.(ts|vue)$/, '').replaceAll(path.sep, '/')

/** Every module of the library, by the name of its output. */
const modules = new Map(fs.readdirSync(src, { recursive: true })
	.filter((file) => /(?<!\.d)\.(ts|vue)$/.test(file) && !file.startsWith(`app${path.sep}`))
	.map((file) => [outputName(path.join(src, file)), path.join(src, file)]))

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

const isPackage = (request) => /^[@a-z]/.test(request) && !path.isAbsolute(request) && !request.includes('!')

function libraryConfig({ statement, ...own }) {
	const css = [MiniCssExtractPlugin.loader, 'css-loader']
	return {
		...baseConfig({
			RULE_CSS: { test: /\.css$/, use: css },
			RULE_SCSS: { test: /\.scss$/, use: [...css, { loader: 'sass-loader', options: { sassOptions: { style: 'compressed' } } }] },
		}),
		devtool: false,
		optimization: { minimize: false },
		plugins: [new VueLoaderPlugin(), new MiniCssExtractPlugin({ runtime: false }), importStyles(statement)],
		...own,
	}
}

// One output per source file. An app's bundler drops whole files, so the menu comes without the page, the store or their CSS.
const es = libraryConfig({
	name: 'es',
	entry: { ...Object.fromEntries(modules), [NORMALIZER]: path.join(__dirname, `${NORMALIZER}.js`) },
	experiments: { outputModule: true },
	output: { path: path.join(root, 'dist/es'), filename: '[name].mjs', module: true, library: { type: 'module' }, clean: true },
	externalsType: 'module-import',
	externals: async ({ context, request, contextInfo }) => {
		if (!contextInfo.issuer) {
			return
		}
		if (isPackage(request)) {
			return request
		}
		const target = request.endsWith(`/${NORMALIZER}.js`) ? NORMALIZER : /^\.[^?!]*$/.test(request) && outputName(path.resolve(context, request))
		if (target === NORMALIZER || modules.has(target)) {
			return `./${path.posix.relative(path.posix.dirname(outputName(contextInfo.issuer)), target)}.mjs`.replace('./../', '../')
		}
	},
	statement: (file) => `import '${file}';`,
})

const cjs = libraryConfig({
	name: 'cjs',
	entry: { index: modules.get('index') },
	output: { path: path.join(root, 'dist/cjs'), filename: '[name].cjs', library: { type: 'commonjs-static' }, asyncChunks: false, clean: true },
	externalsType: 'commonjs',
	externals: async ({ request }) => isPackage(request) ? request : undefined,
	statement: (file) => `require('${file}');`,
})

module.exports = [es, cjs]
