// The library. The demo's, the tests' and the app's configurations are in scripts/webpack.
const path = require('node:path')
const { esConfig, libraryConfigs } = require('./scripts/webpack/library.js')

module.exports = [
	...libraryConfigs(path.join(__dirname, 'src'), path.join(__dirname, 'dist')),
	// No CommonJS here: @nextcloud/vue 9 has none.
	esConfig({ entry: path.join(__dirname, 'src/vue3.ts'), folder: path.join(__dirname, 'dist/vue3/es'), vueVersion: 3 }),
]
