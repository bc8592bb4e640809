import { runEach } from '../../../src/nextcloud/runEach.ts'
import { settled } from '../support/fakeServer.js'

function start(count, options) {
	const begun = []
	const outcome = runEach([...Array(count).keys()], () => new Promise((resolve, reject) => begun.push({ resolve, reject })), options)
	return { begun, outcome }
}

describe('runEach', () => {
	it('runs four at a time, goes on past failures, and reports in the items\' order', async () => {
		const progress = []
		const { begun, outcome } = start(6, { onProgress: (count) => progress.push(count) })
		expect(begun).toHaveLength(4)
		begun[3].reject('late')
		await settled()
		expect(begun).toHaveLength(5)
		begun[1].reject(undefined)
		await settled()
		begun.forEach(({ resolve }) => resolve())
		expect(await outcome).toEqual({ done: [0, 2, 4, 5], failed: [{ item: 1, error: undefined }, { item: 3, error: 'late' }], skipped: [] })
		expect(progress).toEqual([1, 2, 3, 4, 5, 6])
	})

	it('begins nothing after a stop, and waits for what is under way', async () => {
		const controller = new AbortController()
		const { begun, outcome } = start(6, { signal: controller.signal })
		controller.abort()
		begun[0].reject('refused')
		begun.forEach(({ resolve }) => resolve())
		expect(await outcome).toEqual({ done: [1, 2, 3], failed: [{ item: 0, error: 'refused' }], skipped: [4, 5] })
	})

	it('counts a throw as a failure, and takes an empty list', async () => {
		expect((await runEach(['{'], (text) => JSON.parse(text))).failed).toMatchObject([{ item: '{' }])
		expect(await runEach([], jest.fn())).toEqual({ done: [], failed: [], skipped: [] })
	})
})
