// Run it with `npm run test:orca`, which gives it a screen.
module.exports = {
	globalSetup: '../browser/support/setup.js',
	outputDir: '../../.build/results/orca',
	workers: 1,
	timeout: 120_000,
	expect: { timeout: 10_000 },
	reporter: 'list',
	use: { headless: false, viewport: null, launchOptions: { args: ['--force-renderer-accessibility', '--window-size=1200,850'] } },
}
