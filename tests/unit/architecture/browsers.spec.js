import { findBrowserFor, findChromium, findFirefox } from '../../browser/support/browsers.js'

const DOWNLOAD = '/cache/chromium/chrome'

/** A machine that has `files`, and on which the commands that match `working` succeed. */
function createMachine({ files = [], working = /./, isDebian = false, hasSudo = false, ...rest } = {}) {
	const machine = {
		platform: 'linux',
		env: { PATH: '/opt/bin:/usr/bin' },
		isRoot: false,
		commands: [],
		lines: [],
		exists: (file) => files.includes(file),
		isDebian: () => isDebian,
		hasSudo: () => hasSudo,
		playwrightChromium: () => DOWNLOAD,
		say: (line) => machine.lines.push(line),
		run(...words) {
			const command = words.join(' ')
			machine.commands.push(command)
			if (working.test(command) && words.includes('install')) {
				files.push(words.includes('apt-get') ? `/usr/bin/${words.at(-1)}` : DOWNLOAD)
			}
			return working.test(command)
		},
		...rest,
	}
	return machine
}

const EDGE_ON_WINDOWS = 'C:\\Programs\\Microsoft\\Edge\\Application\\msedge.exe'
const CHROME_ON_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'

test.each([
	['/mine', 'named by CHROMIUM_PATH', { env: { PATH: '/usr/bin', CHROMIUM_PATH: '/mine' }, files: ['/mine', '/usr/bin/chromium'] }],
	['/usr/bin/chromium', 'installed', { files: ['/opt/bin/google-chrome', '/usr/bin/chromium', DOWNLOAD] }],
	['/usr/bin/microsoft-edge', 'installed', { files: ['/usr/bin/microsoft-edge'] }],
	[CHROME_ON_MAC, 'installed', { platform: 'darwin', files: [CHROME_ON_MAC] }],
	[EDGE_ON_WINDOWS, 'installed', { platform: 'win32', env: { 'PROGRAMFILES(X86)': 'C:\\Programs' }, files: [EDGE_ON_WINDOWS] }],
	[DOWNLOAD, 'downloaded earlier by Playwright', { files: [DOWNLOAD] }],
])('takes %s (%s), and installs nothing', (file, source, options) => {
	const machine = createMachine({ isDebian: true, isRoot: true, ...options })
	expect(findChromium(machine)).toBe(file)
	expect(machine).toMatchObject({ commands: [], lines: [`Browser: ${file} (${source})`] })
})

test.each([
	['as root', { isRoot: true }, /^env .* install -y chromium$/],
	['through a sudo that asks for no password', { hasSudo: true }, /^sudo -n .* install -y chromium$/],
	['when updating the lists fails', { isRoot: true, working: /install/ }, /install -y chromium$/],
])('installs Debian\'s package %s', (_, options, command) => {
	const machine = createMachine({ isDebian: true, ...options })
	expect(findChromium(machine)).toBe('/usr/bin/chromium')
	expect(machine.commands).toEqual([expect.stringMatching(/apt-get -qq update$/), expect.stringMatching(command)])
	expect(machine.lines.at(-1)).toBe('Browser: /usr/bin/chromium (from Debian\'s package chromium)')
})

test.each([
	['on another system', { isRoot: true }, 1],
	['where it may not install', { isDebian: true }, 1],
	['when apt fails', { isDebian: true, isRoot: true, working: /playwright/ }, 3],
])('has Playwright download one %s', (_, options, commands) => {
	const machine = createMachine(options)
	expect(findChromium(machine)).toBe(DOWNLOAD)
	expect(machine.commands).toHaveLength(commands)
	expect(machine.lines.at(-1)).toBe(`Browser: ${DOWNLOAD} (downloaded by Playwright)`)
})

test('says what to do when there is none, or the variable names none', () => {
	expect(() => findChromium(createMachine({ working: /^$/ }))).toThrow('put it on PATH or in CHROMIUM_PATH')
	expect(() => findChromium(createMachine({ env: { CHROMIUM_PATH: '/gone' } }))).toThrow('CHROMIUM_PATH names /gone, which does not exist.')
})

test('Firefox is an installed one or Debian\'s, never Playwright\'s', () => {
	expect(findFirefox(createMachine({ files: ['/usr/bin/firefox', '/usr/bin/firefox-esr'] }))).toBe('/usr/bin/firefox-esr')
	expect(findFirefox(createMachine({ isDebian: true, isRoot: true }))).toBe('/usr/bin/firefox-esr')
	expect(() => findFirefox(createMachine({ files: [DOWNLOAD] }))).toThrow('FIREFOX_PATH')
})

test('the tests take the headless shell where it is installed, and a benchmark or a run with a window the whole browser', () => {
	const machine = createMachine({ files: ['/usr/bin/chromium', '/usr/bin/chromium-headless-shell'] })
	expect(findBrowserFor({}, machine)).toBe('/usr/bin/chromium-headless-shell')
	expect(findBrowserFor({ headless: false }, machine)).toBe('/usr/bin/chromium')
	expect(findChromium(machine)).toBe('/usr/bin/chromium')
})
