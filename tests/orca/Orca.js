const { execFileSync, spawn } = require('node:child_process')
const { once } = require('node:events')
const { copyFileSync, existsSync, mkdtempSync, readFileSync } = require('node:fs')
const { join } = require('node:path')
const { expect, test: pageTest } = require('../browser/support/test.js')

const SPOKEN = /SPEECH OUTPUT: '(.*?)'\s*(?:\{|voice=|None|$)/gm

/** Someone at the keyboard, who hears what Orca says. */
class Orca {

	constructor(logFile) {
		this.logFile = logFile
		this.heardUpTo = 0
	}

	readLog() {
		return existsSync(this.logFile) ? readFileSync(this.logFile, 'utf8') : ''
	}

	/** What has been spoken since the last key. */
	spoken() {
		return [...this.readLog().slice(this.heardUpTo).matchAll(SPOKEN)].map(([, words]) => words.trim()).join(' ')
	}

	/** Waits for each of these to be spoken. */
	async hear(...phrases) {
		for (const phrase of phrases) {
			await expect.poll(() => this.spoken()).toMatch(phrase)
		}
	}

	/** Through the X server: Orca does not see the keys that Playwright sends. */
	async send(command, phrases) {
		this.heardUpTo = this.readLog().length
		execFileSync('xdotool', command)
		await this.hear(...phrases)
		if (process.env.SHOW_SPEECH) {
			process.stdout.write(`${command.join(' ')}: ${this.spoken()}\n`)
		}
	}

	press(key, ...phrases) {
		return this.send(['key', key], phrases)
	}

	type(text, ...phrases) {
		return this.send(['type', text], phrases)
	}

	/** As Orca's own command for a right-click does it. */
	async rightClick(locator, ...phrases) {
		const point = await locator.evaluate((element) => {
			const { x, y, width, height } = element.getBoundingClientRect()
			const toolbars = window.outerHeight - window.innerHeight
			return [window.screenX + x + width / 2, window.screenY + toolbars + y + height / 2].map((value) => String(Math.round(value)))
		})
		await this.send(['mousemove', ...point, 'click', '3'], phrases)
	}

}

/** Playwright's `test`, with an Orca of its own. Orca refuses to start beside another of the same user, and `--replace` would end that one. */
const test = pageTest.extend({
	// eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
	orca: [async ({}, use) => {
		const folder = mkdtempSync(join(process.env.XDG_RUNTIME_DIR, 'orca-'))
		copyFileSync(join(__dirname, 'orca-customizations.py'), join(folder, 'orca-customizations.py'))
		const orca = new Orca(join(folder, 'log'))
		const windowManager = spawn('openbox', { stdio: 'ignore' })
		const reader = spawn('orca', ['--user-prefs', folder, '--debug-file', orca.logFile], { stdio: ['ignore', 'inherit', 'ignore'] })
		const ended = once(reader, 'exit')
		try {
			await Promise.race([orca.hear('Screen reader on'), ended.then(() => Promise.reject(new Error('Orca did not start.')))])
			await use(orca)
		} finally {
			// Orca notices a gentler signal only at its next event.
			reader.kill('SIGKILL')
			windowManager.kill()
			await ended
		}
	}, { scope: 'worker', auto: true }],
})

/** Opens the harness, runs `mount` in it, and waits until Orca is at the button "Start", which the page must have first. */
async function openPage(page, orca, mount, values) {
	await page.goto('/harness.html')
	// The keys would go to the address bar.
	await page.bringToFront()
	await page.evaluate(mount, values)
	orca.heardUpTo = orca.readLog().length
	const start = page.getByRole('button', { name: 'Start' })
	// Orca ignores the focus while it takes the page to be loading.
	await expect(async () => {
		await start.blur()
		await start.focus()
		await expect.poll(() => orca.spoken(), { timeout: 3000 }).toMatch('Start push button')
	}).toPass({ timeout: 20_000 })
}

module.exports = { expect, openPage, test }
