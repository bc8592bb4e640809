import { createPause, forEachPaced } from '../../../src/records/pace.ts'
import { slowDown } from '../support/time.js'

const items = Array.from({ length: 1000 }, (_, index) => index)

/** Visits the items while a timer is due. Resolves to how many had been visited when that timer ran. */
async function visitBesideTimer() {
	const visited = []
	let countAtTimer
	setTimeout(() => { countAtTimer = visited.length })
	const work = forEachPaced(items, createPause(), (item) => visited.push(item))
	await jest.runAllTimersAsync()
	await work
	expect(visited).toEqual(items)
	return countAtTimer
}

test('short work is done in one piece', async () => {
	expect(await visitBesideTimer()).toBe(1000)
})

test('long work lets the page do other things in between', async () => {
	slowDown()
	expect(await visitBesideTimer()).toBe(250)
})

test('work that is no longer wanted ends at its next pause', async () => {
	const controller = new AbortController()
	const visit = jest.fn(() => controller.abort(new Error('Stopped')))
	await expect(forEachPaced(items, createPause(controller.signal), visit)).rejects.toThrow('Stopped')
	expect(visit).toHaveBeenCalledTimes(250)
})
