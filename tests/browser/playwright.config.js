// Runs with different TEST_RUN names keep their builds apart, so they can overlap.
const run = process.env.TEST_RUN ?? 'browser'

module.exports = {
	globalSetup: './support/setup.js',
	outputDir: `../../.build/results/${run}`,
	forbidOnly: Boolean(process.env.CI),
	fullyParallel: true,
	workers: 2,
	timeout: 60_000,
	reporter: 'dot',
	projects: [
		{ name: 'vue2' },
		{ name: 'vue3', testMatch: /browser[\\/](menu|actions)[\\/].*\.spec\.js/, use: { vueVersion: 3 } },
	],
	use: { viewport: { width: 1000, height: 700 }, actionTimeout: 10_000, screenshot: 'only-on-failure', reusesTabs: true },
}
