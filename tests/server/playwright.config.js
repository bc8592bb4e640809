module.exports = {
	globalSetup: ['./support/checkServer.js', '../browser/support/chooseBrowser.js'],
	outputDir: '../../.build/results/server',
	forbidOnly: Boolean(process.env.CI),
	// The tests share the server's settings.
	workers: 1,
	timeout: 120_000,
	expect: { timeout: 20_000 },
	reporter: 'list',
	use: { viewport: { width: 1100, height: 700 }, locale: 'en-US', actionTimeout: 20_000, screenshot: 'only-on-failure' },
}
