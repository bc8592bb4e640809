import { setTimeout as sleep } from 'node:timers/promises'

/** Long enough for the browser to go idle, as it is before a real right-click. */
const REST_MS = 60
const FRAME_MS = 1000 / 60

/** One contender on a page of its own. */
export class BenchPage {

	static async open(browser, url, { contender = 'ours', rows = 100, entries = 10, isSelected = false, isBare = false }) {
		const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
		await page.goto(`${url}/bench.html`)
		const opened = Object.assign(new BenchPage(), { page, session: await page.context().newCDPSession(page) })
		opened.emptyHeap = await opened.heap()
		opened.mountTime = await page.evaluate((options) => window.bench.mount(options), { contender, rows, entries, isSelected, isBare })
		return opened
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
		await this.session.send('HeapProfiler.collectGarbage')
		return (await this.session.send('Runtime.getHeapUsage')).usedSize
	}

	close() {
		return this.page.close()
	}

}
