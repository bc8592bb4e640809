module.exports = {
	globalSetup: '../browser/support/chooseBrowser.js',
	outputDir: '../../.build/results/package',
	forbidOnly: Boolean(process.env.CI),
	workers: 1,
	// Installing from git installs and builds this whole project.
	timeout: 15 * 60_000,
	reporter: 'list',
	use: { actionTimeout: 10_000 },
}
