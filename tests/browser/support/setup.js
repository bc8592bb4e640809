const { buildPages } = require('../../../scripts/webpack/pages.js')
const chooseBrowser = require('./chooseBrowser.js')

module.exports = async (config) => {
	chooseBrowser(config)
	process.env.TEST_BUNDLES = await buildPages({
		name: process.env.TEST_RUN ?? 'browser',
		mode: 'development',
		entry: { demo: './demo/main.ts', harness: './tests/browser/support/harness.js' },
		// Tests hand the harness their templates as text.
		alias: { vue$: 'vue/dist/vue.esm.js' },
	})
}
