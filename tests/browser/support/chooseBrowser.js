const { findFirefox, findHeadlessChromium } = require('./browsers.js')

/** A global setup, so that a browser is installed and announced once, before the workers look for it. */
module.exports = ({ projects }) => {
	const find = projects[0].use.browserName === 'firefox' ? findFirefox : findHeadlessChromium
	find()
}
