// `npm run bench` runs every part; `npm run bench -- peers page` those named.
import { cpus } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from '@playwright/test'
import { serve } from '../../demo/server.mjs'
import { buildPages } from '../../scripts/webpack/pages.js'
import { findChromium } from '../browser/support/browsers.js'
import { BenchPage } from './BenchPage.mjs'

const WARM_UPS = 5
const OPENINGS = Number(process.env.OPENINGS ?? 41)
const PAGE_LOADS = 7

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1]
const show = (name, value, unit) => console.log(`  ${name.padEnd(58)}${value.toFixed(unit === 'ms' ? 1 : 2).padStart(9)} ${unit}`)
const showRatio = (name, ratio, limit) => show(name, ratio, `times (at most ${limit}${ratio > limit ? ': MISSED' : ''})`)

const server = await serve({ folder: await buildPages({ name: 'bench', entry: { bench: './tests/bench/page/main.js' }, minimize: true }) })
const browser = await chromium.launch({ executablePath: findChromium() })
const open = (options) => BenchPage.open(browser, server.url, options)

/** Prints and returns each case's median. The cases take turns, so that a busy moment slows them all alike. */
async function race(cases) {
	const runs = []
	for (const [name, options] of Object.entries(cases)) {
		runs.push({ name, page: await open(options), times: [] })
	}
	for (let round = 0; round < WARM_UPS + OPENINGS; round++) {
		for (const { page, times } of runs) {
			times.push(await page.time())
		}
	}
	await Promise.all(runs.map(({ page }) => page.close()))
	return runs.map(({ name, times }) => {
		const result = median(times.slice(WARM_UPS))
		show(name, result, 'ms')
		return result
	})
}

/** The medians of what `measure` returns on fresh pages. */
async function perLoad(options, measure) {
	const samples = []
	for (let load = 0; load < PAGE_LOADS; load++) {
		const page = await open(options)
		samples.push(await measure(page))
		await page.close()
	}
	return samples[0].map((_, index) => median(samples.map((sample) => sample[index])))
}

const CONTENDERS = { CnContextMenu: 'ours', vContextMenu: 'directive', 'plain NcActions': 'ncActions', 'vue-context 6': 'vueContext', 'vue-simple-context-menu 3': 'vueSimpleContextMenu' }

async function racePeers(isBare) {
	const contenders = Object.entries({ ...CONTENDERS, 'no menu, only ten lines made visible': 'floor' })
	const times = await race(Object.fromEntries([100, 10_000].flatMap((rows) => contenders.map(([name, contender]) => [`${name}, ${rows} rows`, { contender, rows, isBare }]))))
	const [ours, , ncActions, ...others] = times.slice(contenders.length)
	showRatio('at 10000 rows, against plain NcActions', ours / ncActions, 0.35)
	showRatio('at 10000 rows, against the fastest peer', ours / Math.min(...others.slice(0, -1)), 2)
	showRatio('at 10000 rows, against itself at 100', ours / times[0], 1.5)
}

const parts = {
	peers: () => racePeers(false),
	bare: () => racePeers(true),

	async first() {
		for (const [name, contender] of Object.entries(CONTENDERS)) {
			const [time] = await perLoad({ contender }, async (page) => [await page.time(300)])
			show(`${name}, first opening after a load`, time, 'ms')
		}
	},

	async large() {
		const [hundred, thousand] = await race({
			'100 entries': { entries: 100 },
			'1000 entries': { entries: 1000 },
			'a selection of 10000': { rows: 10_000, isSelected: true },
		})
		showRatio('1000 entries against 100', thousand / hundred, 10)
	},

	async heap() {
		const page = await open({})
		for (let done = 100; done <= 500; done += 100) {
			for (let opening = 0; opening < 100; opening++) {
				await page.time(0)
			}
			await sleep(600)
			show(`heap after ${done} openings`, await page.heap() / 1e6, 'MB')
		}
		await page.close()
	},

	async page() {
		const contender = 'indexPage'
		const [small, large] = await race({ 'CnIndexPage, opening at 100 rows': { contender }, 'CnIndexPage, opening at 10000 rows': { contender, rows: 10_000 } })
		showRatio('opening, 10000 rows against 100', large / small, 1.5)
		const costs = []
		for (const rows of [1000, 10_000]) {
			const [time, heap] = await perLoad({ contender, rows }, async (page) => [page.mountTime, await page.heap() - page.emptyHeap])
			show(`CnIndexPage, mounting ${rows} rows`, time, 'ms')
			show(`CnIndexPage, heap for ${rows} rows`, heap / 1e6, 'MB')
			costs.push({ time, heap })
		}
		showRatio('mounting, 10000 rows against 1000', costs[1].time / costs[0].time, 12)
		showRatio('heap, 10000 rows against 1000', costs[1].heap / costs[0].heap, 12)
	},
}

try {
	console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}. Medians of ${OPENINGS} openings or ${PAGE_LOADS} page loads.`)
	for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
		if (!Object.hasOwn(parts, name)) {
			throw new Error(`There is no part "${name}". Pick from: ${Object.keys(parts).join(', ')}.`)
		}
		console.log(name)
		await parts[name]()
	}
} finally {
	await browser.close()
	server.close()
}
