const { findBrowserFor } = require('./browsers.js')

/** A global setup, so that a browser is installed and announced once, before the workers look for it. */
module.exports = ({ projects }) => {
	findBrowserFor(projects[0].use)
}
