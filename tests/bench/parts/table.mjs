// Long lists on CnIndexPage. Each time runs to the painted frame that shows the result, on a page that has just been loaded.
import { setTimeout as sleep } from 'node:timers/promises'
import { BenchPage, PAGES } from '../BenchPage.mjs'

const LOADS = 5
/** These take seconds each. */
const SLOW_LOADS = 3
const REST_MS = 100
/** Until the browser has finished loading the page and closing the last one. Sooner, a short list would be timed on a busier machine. */
const START_MS = 500
/** Until a table has done the work that it puts off. */
const SETTLE_MS = 700

const WHEEL = { steps: 20, pixels: 120 }
/** From the top of 100,000 rows to their end. */
const DRAG = { steps: 20, pixels: 219_000 }

const VIRTUAL_LISTS = { CnIndexPage: 'virtual', 'vue-virtual-scroller 1, RecycleScroller': 'recycleScroller', 'vue-virtual-scroller 1, DynamicScroller': 'dynamicScroller' }

/** Gives what `measure` returns for a new page that has its rows, and nothing mounted yet. */
async function onPage({ browser, url }, options, measure) {
	const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
	await page.goto(`${url}/table.html`)
	async function call(name, argument) {
		const result = await page.evaluate(([name, argument]) => window.bench[name](argument), [name, argument])
		await sleep(REST_MS)
		return result
	}
	await call('prepare', options)
	await sleep(START_MS)
	const opened = Object.assign(new BenchPage(), { page })
	const dataHeap = await opened.heap()
	const result = await measure(call, async () => (await opened.heap() - dataHeap) / 1e6)
	await page.close()
	return result
}

/** For each case, the median of each figure. The cases take turns, so that a busy moment slows them all alike. */
async function perLoad(bench, loads, page, cases) {
	const samples = cases.map(() => [])
	for (let load = 0; load < loads; load++) {
		for (const [index, [count, measure]] of cases.entries()) {
			samples[index].push(await onPage(bench, { ...page, count }, measure))
		}
	}
	return samples.map((list) => Object.fromEntries(Object.keys(list[0]).map((name) => [name, bench.median(list.map((sample) => sample[name]))])))
}

async function measureVirtual(bench, page) {
	const { show, showRatio } = bench
	const [short, long] = await perLoad(bench, LOADS, page, [
		[100, async (call) => ({ mount: await call('mount', 'virtual') })],
		[100_000, async (call) => ({ mount: await call('mount', 'virtual'), select: await call('selectAll'), bare: await call('sortBare'), sort: await call('sort') })],
	])
	show('virtual, mounting 100 rows', short.mount, 'ms')
	show('virtual, mounting 100000 rows', long.mount, 'ms')
	show('virtual, selecting all 100000', long.select, 'ms')
	show('virtual, sorting 100000 by name', long.sort, 'ms')
	show('a bare Intl.Collator sort of those names', long.bare, 'ms')
	showRatio('mounting 100000 rows, against 100', long.mount / short.mount, 2)
	showRatio('selecting all, against mounting 100', long.select / short.mount, 1)
	showRatio('sorting, against the bare sort', long.sort / long.bare, 1.5)
}

/** The bare sort's best case: about one comparison a row. */
async function measureOrdered(bench, page) {
	const { show } = bench
	const [ordered] = await perLoad(bench, SLOW_LOADS, { ...page, isInOrder: true }, [
		[100_000, async (call) => {
			await call('mount', 'virtual')
			await sleep(SETTLE_MS)
			return { bare: await call('sortBare'), sort: await call('sort') }
		}],
	])
	show('virtual, sorting 100000 that are in reverse order', ordered.sort, 'ms')
	show('a bare Intl.Collator sort of those names', ordered.bare, 'ms')
}

async function comparePeers(bench, page) {
	const { show, median } = bench
	const mounts = await perLoad(bench, SLOW_LOADS, page, Object.values(VIRTUAL_LISTS).map((contender) => [100_000, async (call) => ({ time: await call('mount', contender) })]))
	for (const [index, [name, contender]] of Object.entries(VIRTUAL_LISTS).entries()) {
		show(`${name}, mounting 100000 rows`, mounts[index].time, 'ms')
		await onPage(bench, { ...page, count: 100_000 }, async (call, heap) => {
			await call('mount', contender)
			await sleep(SETTLE_MS)
			show('  heap beyond the data', await heap(), 'MB')
			show('  a frame of the wheel', median(await call('scroll', WHEEL)), 'ms')
			show('  a frame of dragging the scroll bar', median(await call('scroll', DRAG)), 'ms')
			show('  heap at the end of the list', await heap(), 'MB')
		})
	}
}

async function measureWhole(bench, page) {
	const { show, showRatio } = bench
	const mount = async (call, heap) => ({ mount: await call('mount', 'page'), heap: await heap() })
	const [short, long] = await perLoad(bench, SLOW_LOADS, page, [
		[1000, mount],
		[10_000, async (call, heap) => ({ ...await mount(call, heap), select: await call('selectAll'), sort: await call('sort') })],
	])
	for (const [count, figures] of [[1000, short], [10_000, long]]) {
		show(`not virtual, mounting ${count} rows`, figures.mount, 'ms')
		show(`not virtual, heap for ${count} rows`, figures.heap, 'MB')
	}
	show('not virtual, selecting all 10000', long.select, 'ms')
	show('not virtual, sorting 10000 by name', long.sort, 'ms')
	showRatio('mounting 10000 rows, against 1000', long.mount / short.mount, 12)
	showRatio('heap for 10000 rows, against 1000', long.heap / short.heap, 12)
}

export default async function(bench) {
	for (const [title, page] of Object.entries(PAGES)) {
		console.log(` ${title}`)
		await measureVirtual(bench, page)
	}
	const [title, page] = Object.entries(PAGES).at(-1)
	console.log(` further figures, ${title}`)
	await measureOrdered(bench, page)
	await comparePeers(bench, page)
	await measureWhole(bench, page)
}
