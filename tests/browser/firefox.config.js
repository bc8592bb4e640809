const chromium = require('./playwright.config.js')

module.exports = {
	...chromium,
	testDir: './menu',
	outputDir: `${chromium.outputDir}-firefox`,
	reporter: [[chromium.reporter], ['./support/SkipReporter.js']],
	// The channel drives an unpatched Firefox through WebDriver BiDi. It works in Playwright 1.58, and did not in 1.66.
	use: { ...chromium.use, browserName: 'firefox', channel: 'moz-firefox', reusesTabs: false },
}
