// What a user meets: a page's first opening, and the next ones, with no warm-up by the benchmark.
import { setTimeout as sleep } from 'node:timers/promises'
import { BenchPage, OURS, PAGES, PEERS } from '../BenchPage.mjs'

const PAGE_LOADS = Number(process.env.PAGE_LOADS ?? 15)
/** A load has one first opening and many next ones, so those need fewer loads. */
const LOADS_WITH_NEXT = 7
const POINTER_ON_PAGE_MS = 1000
const NEXT_OPENINGS = 15

/** Times our two ways in against `peerContenders`, on the page that `script` runs. */
export async function compareOpenings({ browser, url, show, showRatio, median }, { script, peerContenders, limit }) {
	async function load(options, nextOpenings) {
		const page = await BenchPage.open(browser, url, options)
		// It comes in, and then rests.
		await page.page.mouse.move(260, 180)
		await sleep(POINTER_ON_PAGE_MS / 10)
		await page.page.mouse.move(280, 200)
		await sleep(POINTER_ON_PAGE_MS * 9 / 10)
		const idleTasks = await page.page.evaluate(() => window.bench.idleTasks)
		const first = await page.time()
		const next = []
		while (next.length < nextOpenings) {
			next.push(await page.time())
		}
		await page.close()
		return { first, next, ahead: idleTasks.reduce((sum, time) => sum + time, 0), longest: Math.max(0, ...idleTasks) }
	}

	for (const [title, options] of Object.entries(PAGES)) {
		console.log(` ${title}`)
		const runs = Object.entries({ ...OURS, ...peerContenders }).map(([name, contender]) => ({ name, contender, loads: [] }))
		for (let round = 0; round < PAGE_LOADS; round++) {
			for (const { contender, loads } of runs) {
				loads.push(await load({ ...options, script, contender }, round < LOADS_WITH_NEXT ? NEXT_OPENINGS : 0))
			}
		}
		const of = ({ loads }, figure) => median(loads.flatMap((each) => each[figure] ?? []))
		const [ours, peers] = [OURS, peerContenders].map((group) => runs.filter(({ name }) => name in group))
		for (const [figure, label] of [['first', 'first opening'], ['next', 'next fifteen']]) {
			runs.forEach((run) => show(`${run.name}, ${label}`, of(run, figure), 'ms'))
			const fastest = Math.min(...peers.map((peer) => of(peer, figure)))
			ours.forEach((run) => showRatio(`${run.name}, ${label}, against the fastest peer`, of(run, figure) / fastest, limit))
		}
		show('CnContextMenu, work done ahead in idle time', of(ours[0], 'ahead'), 'ms')
		show('CnContextMenu, its longest task', of(ours[0], 'longest'), 'ms')
	}
}

export default (bench) => compareOpenings(bench, { script: 'menu', peerContenders: PEERS, limit: 1.5 })
