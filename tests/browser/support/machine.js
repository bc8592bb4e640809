// What choosing a browser needs from the computer. The tests of that choice pass their own.
const { spawnSync } = require('node:child_process')
const { existsSync, readFileSync } = require('node:fs')

/** Runs a command with its output on stderr, and tells whether it worked. */
const run = (command, ...parameters) => spawnSync(command, parameters, { stdio: ['ignore', 2, 2] }).status === 0

const thisMachine = {
	platform: process.platform,
	env: process.env,
	exists: existsSync,
	run,
	isRoot: process.getuid?.() === 0,
	hasSudo: () => spawnSync('sudo', ['-n', 'true']).status === 0,
	// Ubuntu's packages of the browsers only point to a snap.
	isDebian: () => existsSync('/etc/os-release') && /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8')),
	playwrightChromium: () => require('@playwright/test').chromium.executablePath(),
	// A worker repeats the choice that its run has announced.
	say: (line) => process.env.TEST_WORKER_INDEX ?? process.stderr.write(`${line}\n`),
}

module.exports = { thisMachine }
