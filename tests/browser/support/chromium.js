const { existsSync } = require('node:fs')
const path = require('node:path')

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

/** The browser that `CHROMIUM_PATH` names, else one on PATH. */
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
	throw new Error('No Chromium found. Install Chromium or Chrome, and put it on PATH or in CHROMIUM_PATH.')
}

module.exports = { findChromium }
