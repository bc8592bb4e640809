const path = require('node:path')
const { thisMachine } = require('./machine.js')

const CHROMIUM = {
	name: 'Chromium',
	variable: 'CHROMIUM_PATH',
	debianPackage: 'chromium',
	commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge', 'microsoft-edge-stable', 'msedge'],
	macApps: ['Chromium', 'Google Chrome', 'Microsoft Edge'].map((app) => `${app}.app/Contents/MacOS/${app}`),
	windowsPrograms: ['Chromium/Application/chrome.exe', 'Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
	download: (machine) => ({
		file: machine.playwrightChromium(),
		command: [process.execPath, require.resolve('@playwright/test/cli'), 'install', 'chromium', '--no-shell'],
	}),
}

// Chromium without its window, where that is installed. It opens a page in less than half the time.
const HEADLESS_CHROMIUM = { ...CHROMIUM, commands: ['chromium-headless-shell', ...CHROMIUM.commands] }

// Playwright's own Firefox is a patched one, and the point is to test the one that people use.
const FIREFOX = {
	name: 'Firefox',
	variable: 'FIREFOX_PATH',
	debianPackage: 'firefox-esr',
	commands: ['firefox-esr', 'firefox'],
	macApps: ['Firefox.app/Contents/MacOS/firefox'],
	windowsPrograms: ['Mozilla Firefox/firefox.exe'],
}

function findInstalled({ commands, macApps, windowsPrograms }, { platform, env, exists }) {
	const isWindows = platform === 'win32'
	const { join, delimiter } = isWindows ? path.win32 : path.posix
	const within = (folders, files) => files.flatMap((file) => folders.filter(Boolean).map((folder) => join(folder, file)))
	return [
		...within(env.PATH?.split(delimiter) ?? [], commands.map((command) => isWindows ? `${command}.exe` : command)),
		...platform === 'darwin' ? within(['/Applications', env.HOME && join(env.HOME, 'Applications')], macApps) : [],
		...isWindows ? within([env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']], windowsPrograms) : [],
	].find((file) => exists(file))
}

function installFromDebian(browser, machine) {
	if (!machine.isDebian() || !(machine.isRoot || machine.hasSudo())) {
		return undefined
	}
	machine.say(`No ${browser.name} is installed. Installing Debian's package ${browser.debianPackage}…`)
	const apt = (...parameters) => machine.run(...machine.isRoot ? [] : ['sudo', '-n'], 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...parameters)
	// One unreachable source fails the update, and need not be the one that has the browser.
	apt('update')
	return apt('install', '-y', browser.debianPackage) ? findInstalled(browser, machine) : undefined
}

/** The path of a browser: the one that its variable names, an installed one, Debian's package or Playwright's download. It says which. */
function findBrowser(browser, machine) {
	const { name, variable, debianPackage } = browser
	const chosen = machine.env[variable]
	if (chosen && !machine.exists(chosen)) {
		throw new Error(`${variable} names ${chosen}, which does not exist.`)
	}
	const download = browser.download?.(machine)
	const downloaded = () => download && machine.exists(download.file) && download.file
	const sources = [
		[`named by ${variable}`, () => chosen],
		['installed', () => findInstalled(browser, machine)],
		['downloaded earlier by Playwright', downloaded],
		[`from Debian's package ${debianPackage}`, () => installFromDebian(browser, machine)],
		['downloaded by Playwright', () => download && machine.run(...download.command) && downloaded()],
	]
	for (const [source, find] of sources) {
		const file = find()
		if (file) {
			machine.say(`Browser: ${file} (${source})`)
			return file
		}
	}
	throw new Error(`No ${name} was found, and none could be installed. Install one, and put it on PATH or in ${variable}.`)
}

/** Chromium, Chrome or Edge. */
const findChromium = (machine = thisMachine) => findBrowser(CHROMIUM, machine)
const findFirefox = (machine = thisMachine) => findBrowser(FIREFOX, machine)

/** The browser for a run with these options of Playwright's. */
function findBrowserFor({ browserName, headless = true }, machine = thisMachine) {
	if (browserName === 'firefox') {
		return findFirefox(machine)
	}
	return findBrowser(headless ? HEADLESS_CHROMIUM : CHROMIUM, machine)
}

module.exports = { findBrowserFor, findChromium, findFirefox }
