// Measures the installed files page with a small and a large folder. The folders stay in the account for the next run.
/* eslint-disable no-console */
import { chromium } from '@playwright/test'
import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { findChromium } from '../browser/support/browsers.js'
import { Account } from './support/Account.js'
import { FilesPage } from './support/FilesPage.js'
import { readTarget } from './support/readTarget.js'

const SIZES = [100, 10_000]
const ROUNDS = 3
const OPENINGS = 20
const WARM_UP_OPENINGS = 3
/** Between selecting all files and the right-click. */
const PAUSE_MS = 1000
const FILES_PER_UPLOAD = 200

const folderOf = (size) => `/context-menu-bench-${size}`
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Adds the files that a folder lacks, through the server's bulk upload. */
async function fill(account, size) {
	const folder = folderOf(size)
	await account.dav('MKCOL', folder)
	const { text } = await account.dav('PROPFIND', folder, { headers: { Depth: '1' }, body: '<d:propfind xmlns:d="DAV:"><d:prop><d:resourcetype/></d:prop></d:propfind>' })
	const present = new Set(text.match(/file-\d+\.txt/g))
	const missing = Array.from({ length: size }, (_, index) => `file-${index}.txt`).filter((name) => !present.has(name))
	while (missing.length > 0) {
		console.info(`${folder}: ${missing.length} files to upload`)
		const parts = missing.splice(0, FILES_PER_UPLOAD).map((name) => [
			'--part',
			`X-File-Path: ${folder}/${name}`,
			`X-File-MD5: ${createHash('md5').update(name).digest('hex')}`,
			`Content-Length: ${name.length}`,
			'',
			`${name}\r\n`,
		].join('\r\n'))
		const response = await account.request('/remote.php/dav/bulk', {
			method: 'POST',
			headers: { 'Content-Type': 'multipart/related; boundary=part' },
			body: `${parts.join('')}--part--\r\n`,
		})
		if (!response.ok || Object.values(await response.json()).some(({ error }) => error)) {
			throw new Error(`The upload to ${folder} failed with status ${response.status}.`)
		}
	}
}

/** In the page: the time at which the first rows are painted. Playwright looks too seldom to tell. */
function timeFirstRows() {
	window.firstRows = new Promise((resolve) => requestAnimationFrame(function check() {
		document.querySelector('.file-name__link') ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(check)
	}))
}

/** In the page: milliseconds from the next right-click until the frame that shows the menu is painted. */
function timeNextOpening() {
	window.opening = new Promise((resolve) => window.addEventListener('contextmenu', () => {
		const start = performance.now()
		const check = () => document.querySelector('[role="menuitem"]')?.checkVisibility({ visibilityProperty: true, opacityProperty: true })
			? setTimeout(() => resolve(performance.now() - start))
			: requestAnimationFrame(check)
		requestAnimationFrame(check)
	}, { capture: true, once: true }))
}

async function timeOpening({ page, names, menu }, row) {
	await page.evaluate(timeNextOpening)
	await names.nth(row).click({ button: 'right' })
	const time = await page.evaluate(() => window.opening)
	await page.keyboard.press('Escape')
	await menu.waitFor({ state: 'detached' })
	return time
}

async function measure(files, size) {
	const { page } = files
	let listings = 0
	const count = (request) => { listings += Number(request.method() === 'PROPFIND') }
	page.on('request', count)
	await files.open(folderOf(size))
	const { server, client } = await page.evaluate(async () => {
		const { duration, responseEnd } = performance.getEntriesByType('resource').find(({ name }) => name.includes('/remote.php/dav/files/'))
		return { server: duration, client: await window.firstRows - responseEnd }
	})

	const openings = []
	for (let index = -WARM_UP_OPENINGS; index < OPENINGS; index++) {
		openings.push(await timeOpening(files, Math.abs(index) % 10))
	}
	page.off('request', count)

	const onAll = []
	for (const pause of [0, PAUSE_MS]) {
		await files.open(folderOf(size))
		await page.locator('thead').getByRole('checkbox').click()
		await sleep(pause)
		onAll.push(await timeOpening(files, 0))
	}
	return { size, listings, server, client, allAtOnce: onAll[0], allLater: onAll[1], openings: openings.slice(WARM_UP_OPENINGS) }
}

const { root, user } = readTarget()
const account = new Account(root, user)
for (const size of SIZES) {
	await fill(account, size)
}

const browser = await chromium.launch({ executablePath: findChromium() })
const runs = []
try {
	const context = await browser.newContext({ viewport: { width: 1100, height: 700 } })
	context.setDefaultTimeout(120_000)
	await context.addInitScript(timeFirstRows)
	const files = new FilesPage(await context.newPage(), await account.logIn(context))
	// The sizes take turns, so that other load on the machine falls on both.
	for (let round = 0; round < ROUNDS; round++) {
		for (const size of SIZES) {
			runs.push(await measure(files, size))
		}
	}
} finally {
	await browser.close()
}

const results = SIZES.map((size) => {
	const medianOf = (key) => Number(median(runs.filter((run) => run.size === size).flatMap((run) => run[key])).toFixed(1))
	return {
		files: size,
		'listing requests': medianOf('listings'),
		'request, ms': medianOf('server'),
		'reply to rows, ms': medianOf('client'),
		'menu, ms': medianOf('openings'),
		'on all at once, ms': medianOf('allAtOnce'),
		'after a pause, ms': medianOf('allLater'),
	}
})
console.table(results)
console.info(`The menu takes ${(results[1]['menu, ms'] / results[0]['menu, ms']).toFixed(2)} times as long in the large folder.`)
