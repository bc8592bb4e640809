import { setRequestToken } from '@nextcloud/auth'
import fc from 'fast-check'
import { ApiError } from '../../../src/nextcloud/ApiError.ts'
import { fakeServer, LOGIN_PAGE, ocs, outcomeOf } from '../support/fakeServer.js'
import { BASE, makeStore, resetPage } from './support.js'

const ROWS = [{ id: 1, name: 'One' }, { id: 2, name: 'Two' }]

let requests, store

beforeEach(() => {
	resetPage()
	requests = fakeServer()
	store = makeStore()
	store.setList(ROWS)
})

const lines = () => requests.map(({ method, url }) => `${method} ${decodeURIComponent(url.replace(BASE, ''))}`.trim())

describe('refreshList', () => {
	it('sends the search and the filters, arrays for PHP, and pages only once they are set', () => {
		store.refreshList()
		store.setFilters({ tags: ['a', 'b'], 'ids[]': [0], city: null, active: false })
		store.refreshList('x')
		store.setPagination(1, 20)
		store.refreshList()
		expect(lines()).toEqual(['GET', 'GET ?_search=x&tags[]=a&tags[]=b&ids[]=0&active=false', 'GET ?tags[]=a&tags[]=b&ids[]=0&active=false&_page=1&_limit=20'])
	})

	it('sends the token of the moment', () => {
		for (const token of ['first', 'second']) {
			setRequestToken(token)
			store.refreshList()
		}
		expect(requests.map(({ headers }) => [headers.requesttoken, headers.Accept])).toEqual([['first', 'application/json'], ['second', 'application/json']])
	})

	it.each([
		['results and totals', { results: [{ id: 3 }], total: 45, pages: 4 }, { total: 45, pages: 4 }],
		['a total as text', { results: [{ id: 3 }], total: '45' }, { total: 45, pages: 3 }],
		['a bare array', [{ id: 3 }], { total: 1, pages: 1 }],
		['an OCS envelope', ocs({ results: [{ id: 3 }], total: 21 }), { total: 21, pages: 2 }],
	])('reads %s', async (_, body, totals) => {
		const done = store.refreshList()
		expect(store.loading).toBe(true)
		await requests[0].json(body)
		expect(await done).toMatchObject({ response: { status: 200 }, data: [{ id: 3 }] })
		expect([store.list, store.loading, store.pageInfo]).toEqual([[{ id: 3 }], false, { page: 1, limit: 20, ...totals }])
	})

	it.each([
		[(body) => body.rows, 7],
		[(body) => ({ results: body.rows, total: body.count }), 9],
	])('takes the records from parseListResponse (%#)', async (parseListResponse, total) => {
		resetPage()
		store = makeStore({ parseListResponse })
		store.refreshList()
		await requests[0].json({ rows: ROWS, total: 7, count: 9 })
		expect([store.list, store.pageInfo.total]).toEqual([ROWS, total])
	})

	it('leaves loading alone when it is soft', () => {
		store.refreshList(null, true)
		expect([requests.length, store.loading]).toEqual([1, false])
	})

	it('adds no state to a store without the loading feature', async () => {
		resetPage()
		store = makeStore({ features: {} })
		const done = outcomeOf(store.refreshList())
		await requests[0].drop()
		expect([(await done).status, 'loading' in store, 'error' in store]).toEqual([0, false, false])
	})
})

describe('one record', () => {
	it('getOne makes it the item', async () => {
		const done = store.getOne(0)
		await requests[0].json({ id: 0 })
		expect([lines(), await done, store.item]).toEqual([['GET /0'], { id: 0 }, { id: 0 }])
	})

	it.each([[undefined, 'POST'], [null, 'POST'], ['', 'POST'], [0, 'PUT /0'], ['a', 'PUT /a']])('save with the id %p is a %s, and repeats the search', async (id, line) => {
		store.refreshList('x')
		const done = store.save({ id, name: 'New', created: 'then' })
		await requests[1].json({ id: 9, name: 'New' })
		expect(store.loading).toBe(true)
		await requests[2].json([{ id: 9 }])
		expect(lines().slice(1)).toEqual([line, 'GET ?_search=x'])
		expect([requests[1].body, requests[1].headers['Content-Type']]).toEqual(['{"name":"New"}', 'application/json'])
		expect([(await done).data, store.item, store.list, store.loading]).toEqual([{ id: 9, name: 'New' }, { id: 9, name: 'New' }, [{ id: 9 }], false])
	})

	it.each([['', 204], ['[]', 200], ['{"success":true}', 200]])('save keeps what it sent when the reply is %p with %i', async (text, status) => {
		const done = store.save({ id: 1, name: 'Renamed' })
		await requests[0].send(text, status)
		await requests[1].json([])
		expect((await done).data).toEqual({ id: 1, name: 'Renamed' })
	})

	it.each([[ROWS[0], 204, null], ['1', 200, null], [2, 204, ROWS[0]]])('deleteOne(%j) takes an empty %i, and clears only that item', async (target, status, item) => {
		store.setItem(ROWS[0])
		const done = store.deleteOne(target)
		await requests[0].send('', status)
		await requests[1].json([])
		expect(lines()).toEqual([`DELETE /${target.id ?? target}`, 'GET'])
		expect([Object.keys(await done), store.item, store.list]).toEqual([['response'], item, []])
	})

	it('deleting the last row of the last page shows the page before it', async () => {
		store.setPagination(3, 1)
		store.deleteOne(3)
		await requests[0].send('', 204)
		await requests[1].json({ results: [], total: 2 })
		await requests[2].json({ results: [ROWS[1]], total: 2 })
		expect([lines()[2], store.list, store.pageInfo]).toEqual(['GET ?_page=2&_limit=1', [ROWS[1]], { page: 2, pages: 2, total: 2, limit: 1 }])
	})

	it.each([
		['save', { id: 1, name: 'Renamed' }, [{ id: 1, name: 'Renamed' }, ROWS[1]]],
		['deleteOne', { id: 1 }, [ROWS[1]]],
	])('%s resolves when only its refresh fails, and the list shows the change', async (action, item, list) => {
		const done = store[action](item)
		await requests[0].json(item)
		await requests[1].drop()
		expect((await done).refreshError.status).toBe(0)
		expect([store.list, store.loading, store.error]).toEqual([list, false, expect.stringContaining('could not be reached')])
	})

	it('any id stays one path segment', () => {
		const awkward = fc.stringOf(fc.oneof(fc.constantFrom(...'/\\?#%.2e '), fc.fullUnicode()), { minLength: 1 })
		fc.assert(fc.property(awkward.filter((id) => id !== '.' && id !== '..'), (id) => {
			store.getOne(id)
			const { pathname, search, hash } = new URL(requests.pop().url, 'http://localhost')
			expect([pathname.split('/').map(decodeURIComponent), search, hash]).toEqual([[...BASE.split('/'), id], '', ''])
		}), { seed: 4 })
	})

	it.each([['.'], ['..'], [''], [undefined], [null], [NaN], [{}]])('the id %p is refused without a request', async (id) => {
		await expect(store.getOne(id)).rejects.toMatchObject({ status: null, message: expect.stringContaining('ID') })
		await expect(store.deleteOne({ id })).rejects.toBeInstanceOf(ApiError)
		expect([requests, store.loading]).toEqual([[], false])
	})
})

describe.each([['refreshList', null], ['getOne', 1], ['save', { id: 1 }], ['deleteOne', { id: 1 }]])('a failed %s keeps the list and names the cause', (action, argument) => {
	it.each([
		['a login page', (request) => request.send(LOGIN_PAGE), 200, /web page instead of data/],
		['a maintenance page', (request) => request.send(LOGIN_PAGE, 503), 503, /maintenance mode/],
		['an expired token', (request) => request.json({ message: 'CSRF check failed' }, 412), 412, /session has expired/],
		['field errors', (request) => request.json({ errors: { name: 'Taken.' } }, 422), 422, /name: Taken\./],
		['an OCS failure with status 200', (request) => request.json(ocs([], { status: 'failure', message: 'No quota' })), 200, /refused.*No quota/],
		['a dropped connection', (request) => request.drop(), 0, /could not be reached/],
		...(action === 'deleteOne'
			? []
			: [
				['an empty body', (request) => request.send(''), 200, /empty reply/],
				['JSON that is cut off', (request) => request.send('{"results":['), 200, /could not be understood/],
			]),
	])('%s', async (_, answer, status, message) => {
		store.setItem(ROWS[0])
		const done = outcomeOf(store[action](argument))
		await answer(requests[0])
		const error = await done
		expect(error).toBeInstanceOf(ApiError)
		expect(error).toMatchObject({ status, message: expect.stringMatching(message) })
		expect([store.list, store.item, store.loading, store.error, requests.length]).toEqual([ROWS, ROWS[0], false, error.message, 1])

		store.refreshList()
		expect(store.error).toBeNull()
	})
})

it.each([[{ message: 'hello' }], [null], [{ results: [null] }]])('the list reply %j is an error, not an empty list', async (body) => {
	const done = outcomeOf(store.refreshList())
	await requests[0].json(body)
	expect([(await done).message, store.list]).toEqual([expect.stringContaining('could not be understood'), ROWS])
})

it.each([
	[{ gte: 0, lt: 5, gt: null }, 'size[gte]=0&size[lt]=5'],
	[{ lte: new Date(0) }, 'size[lte]=1970-01-01T00:00:00.000Z'],
	[{ gte: 1, unit: 'kg' }, 'size={"gte":1,"unit":"kg"}'],
])('the filter %j goes as %s', (size, query) => {
	store.setFilters({ size })
	store.refreshList()
	expect(lines()).toEqual([`GET ?${query}`])
})

it('parseListResponse has the store as this', async () => {
	resetPage()
	store = makeStore({
		extend: { state: () => ({ facets: null }) },
		parseListResponse(body) {
			this.facets = body.facets
			return body[this._options.endpoint]
		},
	})
	store.refreshList()
	await requests[0].json({ clients: ROWS, facets: ['city'] })
	expect([store.list, store.facets]).toEqual([ROWS, ['city']])
})

describe('in an app\'s own tests', () => {
	beforeEach(() => {
		resetPage()
		delete window._oc_webroot
		store = makeStore()
	})

	it('needs no web root, and only ok and json of a reply', async () => {
		globalThis.fetch = jest.fn(async (url, { method }) => ({ ok: true, json: async () => ({ GET: ROWS, PUT: ROWS[0] })[method] }))
		await store.save(ROWS[0])
		await store.deleteOne(2)
		expect([fetch.mock.calls[0][0], store.item, store.list, store.error]).toEqual([`${BASE}/1`, ROWS[0], ROWS, null])
	})

	it('reports a refusal that has no status', async () => {
		globalThis.fetch = async () => ({ ok: false, json: async () => ({ message: 'No.' }) })
		await expect(store.refreshList()).rejects.toMatchObject({ status: null, message: 'Something went wrong. The server says: No.' })
	})
})
