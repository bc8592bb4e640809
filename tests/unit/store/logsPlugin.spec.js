import { logsPlugin } from '../../../src/store/logsPlugin.ts'
import { fakeServer, LOGIN_PAGE, outcomeOf } from '../support/fakeServer.js'
import { BASE, makeStore, resetPage } from './support.js'

let requests

beforeEach(() => {
	resetPage()
	requests = fakeServer()
})

const withLogs = (options, config) => makeStore({ plugins: [logsPlugin({ parentIdParam: 'clientId', ...options })], ...config })
const addresses = () => requests.map(({ url }) => decodeURIComponent(url.replace(BASE, '')))
const stateOf = (store) => [store.getLogs, store.isLogsLoading, store.getLogsError]

describe('logsPlugin', () => {
	it.each([[undefined], [{}], [{ parentIdParam: '' }]])('throws for the options %j', (options) => {
		expect(() => logsPlugin(options)).toThrow(/needs parentIdParam/)
	})

	it('asks with the item\'s id, then the sort, then the filters', () => {
		const store = withLogs()
		store.refreshLogs()
		store.setItem({ id: 0 })
		store.refreshLogs({ level: ['a', 'b'] })
		store.refreshLogs({ clientId: 5, '_sort[created]': 'asc' })
		expect(addresses()).toEqual(['/logs?_sort[created]=desc', '/logs?clientId=0&_sort[created]=desc&level[]=a&level[]=b', '/logs?clientId=5&_sort[created]=asc'])
	})

	it('takes another path and sort', () => {
		withLogs({ path: '/audit/trail', defaultSort: { order: 'new' } }).refreshLogs()
		expect(addresses()).toEqual(['/audit/trail?order=new'])
	})

	it('keeps the body as it came', async () => {
		const store = withLogs()
		const body = { results: [{ id: 1 }], total: 1 }
		const done = store.refreshLogs()
		expect([stateOf(store), store.loading]).toEqual([[[], true, null], false])
		await requests[0].json(body)
		expect([(await done).data, stateOf(store)]).toEqual([body, [body, false, null]])
	})

	it('resolves a refusal, and keeps the logs', async () => {
		const store = withLogs()
		store.setLogs(['kept'])
		const done = store.refreshLogs()
		await requests[0].json({}, 403)
		expect(await done).toMatchObject({ response: { status: 403 }, data: null })
		expect(stateOf(store)).toEqual([['kept'], false, expect.objectContaining({ status: 403 })])
		store.clearLogs()
		expect(stateOf(store)).toEqual([[], false, null])
	})

	it.each([[new TypeError('Failed to fetch'), 0], [new Error('Other'), null]])('records and rethrows %s', async (error, status) => {
		const store = withLogs()
		const done = outcomeOf(store.refreshLogs())
		await requests[0].drop(error)
		expect(await done).toBe(error)
		expect(stateOf(store)).toEqual([[], false, expect.objectContaining({ status })])
	})

	it.each([[LOGIN_PAGE, /web page/], ['', /empty reply/]])('does not take %j for logs', async (text, message) => {
		const store = withLogs()
		const done = outcomeOf(store.refreshLogs())
		await requests[0].send(text)
		expect((await done).message).toMatch(message)
		expect(stateOf(store)).toEqual([[], false, expect.objectContaining({ status: null, message: expect.stringMatching(message) })])
	})

	it('shows only the latest request\'s outcome', async () => {
		const store = withLogs()
		Array.from({ length: 5 }, () => outcomeOf(store.refreshLogs()))
		await requests[0].json(['early'])
		expect(stateOf(store)).toEqual([[], true, null])
		await requests[4].json(['latest'])
		await requests[1].json(['late'])
		await requests[2].json({}, 500)
		await requests[3].drop()
		expect(stateOf(store)).toEqual([['latest'], false, null])
	})

	it.each([['clearLogs', []], ['setLogs', ['own']]])('drops a reply that comes after %s', async (action, logs) => {
		const store = withLogs()
		store.refreshLogs()
		store[action](logs)
		await requests[0].json(['late'])
		expect(stateOf(store)).toEqual([logs, false, null])
	})
})

describe.each([
	['the store\'s setItem', {}],
	['a replaced setItem', { extend: { actions: { setItem(item) { this.item = item } } } }],
	['a replaced, asynchronous setItem', { extend: { actions: { async setItem(item) { this.item = await item } } } }],
])('autoRefreshOnItemChange with %s', (_, config) => {
	let store
	const select = async (item) => { await store.setItem(item) }

	beforeEach(() => {
		store = withLogs({ autoRefreshOnItemChange: true, defaultSort: {} }, config)
	})

	it('refreshes each time, and never shows one item\'s log under another', async () => {
		await select({ id: 1 })
		await requests[0].json(['of 1'])
		await select({ id: 1 })
		expect(store.logs).toEqual(['of 1'])
		await select({ id: 2 })
		await requests[2].drop()
		expect(addresses()).toEqual(['/logs?clientId=1', '/logs?clientId=1', '/logs?clientId=2'])
		expect(stateOf(store)).toEqual([[], false, expect.objectContaining({ status: 0 })])
	})

	it.each([[null], [{ name: 'Not saved yet' }]])('clears for the item %j', async (item) => {
		await select({ id: 1 })
		await select(item)
		await requests[0].json(['of 1'])
		expect([stateOf(store), requests.length]).toEqual([[[], false, null], 1])
	})
})
