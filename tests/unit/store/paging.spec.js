import { makeStore, resetPage } from './support.js'

const LIMIT = 3
const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id }))
const slice = (rows, page, size) => rows.slice((page - 1) * size, page * size)

const SERVERS = {
	'pages without a total': (rows, page, limit) => ({ results: slice(rows, page, limit) }),
	'gives only its number of pages': (rows, page, limit) => ({ results: slice(rows, page, limit), pages: Math.ceil(rows.length / limit) }),
	'ignores paging': (rows) => ({ results: rows }),
	'ignores paging and has no ids': (rows) => rows.map(({ id }) => ({ number: id })),
	'ignores paging but counts': (rows, page, limit) => ({ results: rows, total: rows.length, pages: Math.ceil(rows.length / limit) }),
	'has larger pages of its own': (rows, page) => slice(rows, page, 5),
	'caps the limit and says so': (rows, page) => ({ results: slice(rows, page, 2), limit: 2 }),
	'caps the limit and counts': (rows, page) => ({ results: slice(rows, page, 2), limit: 2, total: rows.length }),
	'repeats its last page': (rows, page, limit) => slice(rows, Math.min(page, Math.ceil(rows.length / limit)), limit),
}

let store

beforeEach(() => {
	resetPage()
	store = makeStore()
})

function serve(kind, rows) {
	globalThis.fetch = jest.fn(async (url) => {
		const query = new URL(url, location.href).searchParams
		return { ok: true, json: async () => SERVERS[kind](rows, Number(query.get('_page') ?? 1), Number(query.get('_limit') ?? 20)) }
	})
}

async function show(page) {
	store.setPagination(page, LIMIT)
	await store.refreshList()
	return store.pageInfo
}

describe.each(Object.keys(SERVERS))('with a server that %s', (kind) => {
	it.each([0, 2, 3, 4, 5, 6, 10, 11])('Next shows each of %i rows once, and then ends', async (count) => {
		serve(kind, rowsOf(count))
		const shown = new Map()
		for (let page = 1; page === 1 || store.pageInfo.page < store.pageInfo.pages; page++) {
			expect(page).toBeLessThan(10)
			shown.set((await show(page)).page, store.list.map(({ id, number }) => id ?? number))
		}
		expect([...shown.values()].flat()).toEqual(rowsOf(count).map(({ id }) => id))
		expect([store.pageInfo.total, store.pageInfo.hasMore, store.list.length > 0]).toEqual([count, undefined, count > 0])
	})
})

describe('where the total is unknown', () => {
	it('a full page has a next one, and counts the records so far', async () => {
		serve('pages without a total', rowsOf(7))
		expect(await show(2)).toStrictEqual({ page: 2, pages: 3, total: 2 * LIMIT, limit: LIMIT, hasMore: true })
	})

	it('a page far past the end gives the first', async () => {
		serve('pages without a total', rowsOf(7))
		expect([(await show(9)).page, store.list]).toEqual([1, rowsOf(3)])
	})

	it('deleting the only row of the last page shows the page before it', async () => {
		const rows = rowsOf(4)
		serve('pages without a total', rows)
		await show(2)
		await store.deleteOne(rows.pop())
		expect([store.pageInfo, store.list]).toEqual([{ page: 1, pages: 1, total: 3, limit: LIMIT }, rows])
	})

	it('rows that are added after the end was found can be reached', async () => {
		const rows = rowsOf(3)
		serve('pages without a total', rows)
		await show(2)
		rows.push({ id: 3 })
		expect((await show(1)).hasMore).toBe(true)
	})

	it('a server is tested for ignoring paging once, not with each refresh', async () => {
		serve('ignores paging', rowsOf(7))
		expect(await show(2)).toEqual({ page: 1, pages: 1, total: 7, limit: LIMIT })
		await store.refreshList()
		expect(fetch).toHaveBeenCalledTimes(3)
	})
})
