const { existsSync } = require('node:fs')
const path = require('node:path')

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

/** The browser that `CHROMIUM_PATH` names, else one on PATH, else the one inside the @sparticuz/chromium package. */
async function findChromium() {
	const { CHROMIUM_PATH: chosen, PATH = '' } = process.env
	if (chosen) {
		if (!existsSync(chosen)) {
			throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`)
		}
		return chosen
	}
	const installed = NAMES.flatMap((name) => PATH.split(path.delimiter).map((folder) => path.join(folder, name))).find(existsSync)
	if (installed) {
		return installed
	}
	if (process.platform !== 'linux' || process.arch !== 'x64') {
		throw new Error('No Chromium found. Install Chromium or Chrome, and put it on PATH or in CHROMIUM_PATH.')
	}
	// With this variable the package also unpacks the system libraries that its browser needs.
	process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x'
	return require('@sparticuz/chromium').executablePath()
}

module.exports = { findChromium }
