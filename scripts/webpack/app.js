const path = require('node:path')
const { DefinePlugin } = require('webpack')
const { version } = require('../../package.json')
const { baseConfig, root } = require('./base.js')

const APP_ID = 'context_menu'
const base = baseConfig()

module.exports = {
	...base,
	// As an import, the first would be dropped: package.json says that scripts have no side effects.
	entry: { main: ['./src/app/webpackRuntime.ts', './src/app/main.ts'] },
	// Source maps would be most of the archive.
	devtool: false,
	output: {
		path: path.join(root, 'js'),
		// `Util::addScript` looks for the entry by its name. The server adds no version to a chunk's address, so its name does.
		filename: `${APP_ID}-[name].js`,
		chunkFilename: `${APP_ID}-[contenthash].js`,
		uniqueName: APP_ID,
		publicPath: '',
		clean: true,
	},
	cache: { type: 'filesystem', name: 'app', buildDependencies: { config: [__filename] } },
	plugins: [
		// Nextcloud's configuration takes these from the package, but @nextcloud/vue needs the app's id.
		...base.plugins.filter((plugin) => !(plugin instanceof DefinePlugin)),
		new DefinePlugin({ appName: JSON.stringify(APP_ID), appVersion: JSON.stringify(version) }),
	],
}
