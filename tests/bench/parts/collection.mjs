// Searching and sorting records that the browser holds, and the menu of a cell.
import { setTimeout as sleep } from 'node:timers/promises'

const LOADS = Number(process.env.LOADS ?? 5)
const OPENINGS = 31
const WARM_UPS = 5
/** From the first rows to the search: finding the field, a short word, and the pause after it. */
const TYPING_MS = 1500

export default async function({ browser, url, show, showRatio, median }) {
	async function open(count) {
		const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
		await page.goto(`${url}/collection.html`)
		const call = (name, ...parameters) => page.evaluate(([name, parameters]) => window.bench[name](...parameters), [name, parameters])
		await call('prepare', count)
		return { page, call }
	}

	/** Each case runs on pages that have just loaded, and the cases take turns. */
	async function race(cases, unit = 'ms') {
		const results = Object.keys(cases).map(() => [])
		for (let load = 0; load < LOADS; load++) {
			for (const [index, [count, run]] of Object.values(cases).entries()) {
				const { page, call } = await open(count)
				results[index].push(await run(call, page))
				await page.close()
			}
		}
		const medians = results.map(median)
		Object.keys(cases).forEach((name, index) => show(name, medians[index], unit))
		return medians
	}

	const afterMount = (mount, name, ...parameters) => async (call) => {
		await call(mount)
		return call(name, ...parameters)
	}

	const typed = (text) => async (call) => {
		await call('mount')
		await sleep(TYPING_MS)
		return call('search', text)
	}

	async function heapOfSearch(call, page) {
		const session = await page.context().newCDPSession(page)
		async function heap() {
			await session.send('HeapProfiler.collectGarbage')
			return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6
		}
		const before = await heap()
		await call('mount')
		await call('search', '4711')
		await call('sort')
		return await heap() - before
	}

	for (const text of ['jansen', '4711']) {
		const [afterTyping, atOnce, peer, short] = await race({
			[`first search for "${text}", 100000 records`]: [100_000, typed(text)],
			'  in the very frame after the first rows': [100_000, afterMount('mount', 'search', text)],
			'  @tanstack/table-core': [100_000, afterMount('mountPeer', 'searchPeer', text)],
			'  in the very frame after the first rows, 10000 records': [10_000, afterMount('mount', 'search', text)],
		})
		showRatio('against the peer', afterTyping / peer, 0.75)
		showRatio('in the very frame after the first rows, against the peer', atOnce / peer, 0.75)
		showRatio('ten times the records', atOnce / short, 12)
	}

	const [sort, peerSort, shortSort] = await race({
		'first sort, 100000 records': [100_000, afterMount('mount', 'sort')],
		'  @tanstack/table-core': [100_000, afterMount('mountPeer', 'sortPeer')],
		'  10000 records': [10_000, afterMount('mount', 'sort')],
	})
	showRatio('against the peer', sort / peerSort, 0.75)
	showRatio('ten times the records', sort / shortSort, 12)

	await race({
		'longest freeze while typing, 100000 records (at most 100)': [100_000, afterMount('mount', 'freezeWhileTyping', 'jansen lyon 2021')],
	})
	const [heap, shortHeap] = await race({
		'heap beyond the records after a search and a sort, 100000 records': [100_000, heapOfSearch],
		'  10000 records': [10_000, heapOfSearch],
	}, 'MB')
	showRatio('ten times the records', heap / shortHeap, 12)

	const menus = await Promise.all([true, false].map(async (showCellActions) => {
		const { page, call } = await open(100)
		await call('mount', { showCellActions })
		return { page, call, times: [] }
	}))
	for (let round = 0; round < WARM_UPS + OPENINGS; round++) {
		for (const { page, call, times } of menus) {
			await page.locator('[data-label="Plan"]').nth(round % 8).hover()
			await call('arm')
			await sleep(60 + Math.random() * 17)
			await page.mouse.down({ button: 'right' })
			times.push(await page.evaluate(() => window.bench.result))
			await page.mouse.up({ button: 'right' })
			await sleep(60)
			await page.keyboard.press('Escape')
		}
	}
	const [cell, row] = menus.map(({ times }) => median(times.slice(WARM_UPS)))
	show('a cell\'s menu, with 6 entries', cell, 'ms')
	show('the row\'s menu on the same page, with 3', row, 'ms')
	showRatio('the cell\'s against the row\'s', cell / row, 1.2)
	await Promise.all(menus.map(({ page }) => page.close()))
}
