// Whether openings leave anything behind.
import { setTimeout as sleep } from 'node:timers/promises'
import { BenchPage } from '../BenchPage.mjs'

export default async function({ browser, url, show }) {
	const page = await BenchPage.open(browser, url, {})
	for (let done = 100; done <= 500; done += 100) {
		for (let opening = 0; opening < 100; opening++) {
			await page.time(0)
		}
		await sleep(600)
		show(`heap after ${done} openings`, await page.heap() / 1e6, 'MB')
	}
	await page.close()
}
