const SIZES = [10_000, 100_000]

/** Runs of each contender. One of 100,000 rows of XLSX takes many seconds. */
const RUNS = { csv: { 10_000: 9, 100_000: 5 }, excel: { 10_000: 3, 100_000: 1 } }

const LIBRARIES = { csv: 'Papa Parse', excel: 'SheetJS' }
const MAX_FREEZE_MS = 200

export default async ({ browser, url, show, showRatio, median }) => {
	for (const format of Object.keys(LIBRARIES)) {
		const page = await browser.newPage()
		await page.goto(`${url}/transfer.html`)
		const devTools = await page.context().newCDPSession(page)
		const call = (method, ...values) => page.evaluate(([name, rest]) => window.bench[name](...rest), [method, values])
		const heap = () => devTools.send('HeapProfiler.collectGarbage').then(() => devTools.send('Runtime.getHeapUsage')).then(({ usedSize }) => usedSize)

		/** The contenders take turns. Memory is what our result holds on to: the heap's growth, and a written file's size. */
		const measure = async (name, rows) => {
			const runs = { ours: [], library: [] }
			for (let round = 0; round < RUNS[format][rows]; round++) {
				for (const [contender, results] of Object.entries(runs)) {
					const before = await heap()
					const result = await call('run', name, contender)
					results.push({ ...result, memory: contender === 'ours' ? await heap() - before + result.fileSize : 0 })
					await call('release')
				}
			}
			const [time, libraryTime] = Object.values(runs).map((results) => median(results.map((result) => result.time)))
			const memory = median(runs.ours.map((result) => result.memory))
			show(`${name}, ${rows} rows`, time, 'ms')
			show(`${name}, ${rows} rows, ${LIBRARIES[format]} alone`, libraryTime, 'ms')
			showRatio(`${name}, ${rows} rows, against the library`, time / libraryTime, 3)
			show(`${name}, ${rows} rows, memory`, memory / 1e6, 'MB')
			if (name === 'read csv') {
				const longest = Math.max(...runs.ours.map((result) => result.longest))
				show(`${name}, ${rows} rows, longest freeze of all runs (at most ${MAX_FREEZE_MS}${longest > MAX_FREEZE_MS ? ': MISSED' : ''})`, longest, 'ms')
			}
			return { time, memory }
		}

		const names = [`write ${format}`, `read ${format}`]
		await call('prepare', 2000)
		for (const name of names) {
			await call('run', name, 'ours')
			await call('run', name, 'library')
		}
		await call('release')
		const results = names.map(() => [])
		for (const rows of SIZES) {
			await call('prepare', rows)
			for (const [index, name] of names.entries()) {
				results[index].push(await measure(name, rows))
			}
		}
		results.forEach(([small, large], index) => {
			showRatio(`${names[index]}, time for ten times the rows`, large.time / small.time, 12)
			showRatio(`${names[index]}, memory for ten times the rows`, large.memory / small.memory, 12)
		})
		await page.close()
	}
}
