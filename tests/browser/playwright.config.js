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
	use: { viewport: { width: 1000, height: 700 }, actionTimeout: 10_000, screenshot: 'only-on-failure' },
}
