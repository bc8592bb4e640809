// An app's plainest build: the loaders that @nextcloud/vue needs anyway, and no polyfills.
const { VueLoaderPlugin } = require('vue-loader')

const PEERS = /^(vue$|pinia$|@nextcloud\/vue\/|@nextcloud\/l10n$|@floating-ui\/)/

const shared = {
	plugins: [new VueLoaderPlugin()],
	performance: false,
	stats: 'errors-warnings',
	module: { rules: [{ test: /\.vue$/, loader: 'vue-loader' }, { test: /\.css$/, use: ['style-loader', 'css-loader'] }] },
}

const example = (name, resolve) => ({ ...shared, mode: 'development', devtool: false, entry: { [name]: './main.js' }, resolve })

module.exports = ({ only }) => ({
	example: [
		example('es'),
		example('cjs', { conditionNames: ['require', 'browser'], byDependency: { esm: { conditionNames: ['require', 'browser'] } } }),
	],
	transfer: { ...example('transfer'), entry: { transfer: './src/main.js' } },
	wrong: { ...example('wrong'), entry: { wrong: './wrong.js' } },
	// Nothing is left out here: this is what a whole app gains.
	app: { ...shared, mode: 'production', entry: { before: './list.js', after: ['./list.js', './directive.js'] } },
	size: {
		...shared,
		mode: 'production',
		entry: { without: './own.css', with: ['./own.css', './menu.js'] },
		output: { library: { type: 'commonjs2' } },
		externals: async ({ request }) => PEERS.test(request) ? request : undefined,
	},
})[only]
