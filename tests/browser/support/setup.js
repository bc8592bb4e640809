const { execSync } = require('node:child_process')
const { root } = require('../../../scripts/webpack/base.js')
const { buildPages } = require('../../../scripts/webpack/pages.js')
const chooseBrowser = require('./chooseBrowser.js')

module.exports = async (config) => {
	chooseBrowser(config)
	const name = process.env.TEST_RUN ?? 'browser'
	// Tests hand the harness their templates as text, so both take the build of Vue that has the compiler.
	process.env.TEST_BUNDLES = await buildPages({
		name,
		mode: 'development',
		entry: { demo: './demo/main.ts', harness: './tests/browser/support/harness.js' },
		alias: { vue$: 'vue/dist/vue.esm.js' },
	})
	if (config.projects.some((project) => project.name === 'vue3') && !process.argv.includes('--project=vue2')) {
		execSync('node scripts/install.mjs tests/vue3', { cwd: root, stdio: 'inherit' })
		process.env.TEST_BUNDLES_VUE3 = await buildPages({
			name: `${name}-vue3`,
			vueVersion: 3,
			mode: 'development',
			entry: { harness: './tests/browser/support/vue3Harness.js' },
			alias: { vue$: 'vue/dist/vue.esm-bundler.js' },
		})
	}
}
