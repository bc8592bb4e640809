import { setTimeout as sleep } from 'node:timers/promises'

/** Long enough for the browser to go idle, as it is before a real right-click. */
const REST_MS = 60
const FRAME_MS = 1000 / 60

export const PEERS = { 'vue-context 6': 'vueContext', 'vue-simple-context-menu 3': 'vueSimpleContextMenu' }
export const OURS = { CnContextMenu: 'ours', vContextMenu: 'directive' }
/** The rows scroll in a box on both. The server's pages have the rule. */
export const PAGES = { 'without a ::selection rule': { hasSelectionRule: false }, 'with a ::selection rule': { hasSelectionRule: true } }

/** One contender on a page of its own. */
export class BenchPage {

	static async open(browser, url, { script = 'menu', contender = 'ours', rows = 100, entries = 10, isSelected = false, hasSelectionRule = false }) {
		const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
		await page.goto(`${url}/${script}.html`)
		await page.evaluate((options) => window.bench.mount(options), { contender, rows, entries, isSelected, hasSelectionRule })
		return Object.assign(new BenchPage(), { page })
	}

	/** Opens the menu with a real right-click, closes it again, and returns the milliseconds to its first frame. */
	async time(rest = REST_MS) {
		const { page } = this
		await page.mouse.move(300, 220)
		await page.evaluate(() => window.bench.arm())
		// A random part of a frame, so that no contender is in step with the display.
		await sleep(rest + Math.random() * FRAME_MS)
		await page.mouse.down({ button: 'right' })
		const milliseconds = await page.evaluate(() => window.bench.result)
		await page.mouse.up({ button: 'right' })
		await sleep(rest)
		await page.mouse.click(1100, 400)
		await page.evaluate(() => window.bench.closed())
		return milliseconds
	}

	/** Bytes of JavaScript heap in use after a full collection. */
	async heap() {
		this.session ??= await this.page.context().newCDPSession(this.page)
		await this.session.send('HeapProfiler.collectGarbage')
		return (await this.session.send('Runtime.getHeapUsage')).usedSize
	}

	close() {
		return this.page.close()
	}

}

const WARM_UPS = 5
const OPENINGS = Number(process.env.OPENINGS ?? 21)

/** Prints and returns each case's median after warm-ups. The cases take turns, so that a busy moment slows them all alike. */
export async function race({ browser, url, show, median }, cases) {
	const runs = []
	for (const [name, options] of Object.entries(cases)) {
		runs.push({ name, page: await BenchPage.open(browser, url, options), times: [] })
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
