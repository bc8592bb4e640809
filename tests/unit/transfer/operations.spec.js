import { ApiError } from '../../../src/index.ts'
import { effectScope, ref } from 'vue'
import { useExport } from '../../../src/page/useExport.ts'
import { useImport } from '../../../src/page/useImport.ts'
import { listAllRecords } from '../../../src/store/fromStore/listAllRecords.ts'
import { saveFile } from '../../../src/transfer/saveFile.ts'
import { sourceOnActions } from '../support/sourceOnActions.js'
import './support.js'

jest.mock('../../../src/transfer/saveFile.ts')

const refuse = (status) => Promise.reject(new ApiError(`Status ${status}`, { status }))
const numbered = (count) => Array.from({ length: count }, (_, index) => ({ id: index + 1 }))
const pageOf = (rows, page, size) => rows.slice((page - 1) * size, page * size)

/** A collection in memory, whose new records get the next id. */
function createCollection(rows, overrides = {}) {
	return {
		idKey: 'id',
		read: async (id) => rows.find((row) => String(row.id) === String(id)) ?? refuse(404),
		create: async (record) => rows[rows.push({ ...record, id: rows.length + 1 }) - 1],
		update: async (record) => (rows[record.id - 1] = record),
		list: async (page, limit) => ({ records: pageOf(rows, page, limit), total: rows.length, pages: null }),
		refresh: jest.fn(),
		...overrides,
	}
}

function start(use, collection, options) {
	const setResult = jest.fn()
	const source = collection && sourceOnActions(collection)
	const operation = effectScope().run(() => use({ dialog: ref({ setResult }), source: () => source, selection: () => [], schema: () => null, name: () => 'Clients', ...options }))
	operation.open()
	return { ...operation, result: () => setResult.mock.lastCall?.[0] }
}

describe('importing', () => {
	async function statusesOf(collection, records) {
		const { confirm, result } = start(useImport, collection)
		await confirm({ records })
		return result().rows.map(({ status }) => status)
	}

	test('updates keep the fields that the file lacks, and no row overwrites a record that the import made', async () => {
		const rows = [{ id: 1, name: 'Ada', city: 'Delft' }]
		const collection = createCollection(rows)
		const records = [...['a', 'b', 'c', 'd', 'e'].map((name) => ({ name })), { id: '1', name: 'Ada L.' }, { id: 2, name: 'f' }]
		expect(await statusesOf(collection, records)).toEqual([...Array(5).fill('created'), 'updated', 'created'])
		expect(rows[0]).toEqual({ id: 1, name: 'Ada L.', city: 'Delft' })
		expect(rows.slice(1).map(({ name }) => name).join('')).toBe('abcdef')
		expect(collection.refresh).toHaveBeenCalledTimes(1)
	})

	test('a server without a route for one record gets no doubles', async () => {
		const collection = createCollection([{ id: 1, city: 'Delft' }], { read: () => refuse(404) })
		expect(await statusesOf(collection, [{ id: 1, name: 'Ada' }, { id: 9 }])).toEqual(['updated', 'created'])
	})

	test('goes on past refusals, and tells an unanswered write from a failed read', async () => {
		const collection = createCollection([{ id: 1 }], { read: () => refuse(0), create: async ({ status }) => status ? refuse(status - 1) : {} })
		const records = [...Array(9).fill({ status: 423 }), { id: 1 }, { status: 1 }, {}]
		expect(await statusesOf(collection, records)).toEqual([...Array(10).fill('failed'), 'unknown', 'created'])
	})

	test('ends once the connection is plainly gone', async () => {
		const create = jest.fn(async () => create.mock.calls.length > 3 ? refuse(0) : {})
		const statuses = await statusesOf(createCollection([], { create }), Array(50).fill({}))
		const sent = create.mock.calls.length
		expect(sent).toBeLessThan(15)
		expect(statuses).toEqual([...Array(3).fill('created'), ...Array(sent - 3).fill('unknown'), ...Array(50 - sent).fill('skipped')])
	})

	test('a reply that is OK but no JSON may have stored the row, and an OCS refusal has not', async () => {
		const create = ({ details }) => Promise.reject(new ApiError('Odd reply', { status: 200, details }))
		expect(await statusesOf(createCollection([], { create }), [{ details: '<b>Warning</b> {"id":1}' }, { details: { ocs: {} } }])).toEqual(['unknown', 'failed'])
	})

	test('ends once the server has had too many requests', async () => {
		expect((await statusesOf(createCollection([], { create: () => refuse(429) }), Array(50).fill({}))).at(-1)).toBe('skipped')
	})

	test('Stop gives up on requests that hang, and their late answers change nothing', async () => {
		const answers = []
		const { confirm, stop, result, progress } = start(useImport, createCollection([], { create: () => new Promise((resolve) => answers.push(resolve)) }))
		confirm({ records: Array(6).fill({}) })
		await jest.advanceTimersByTimeAsync(60_000)
		stop()
		answers[1]({})
		await jest.advanceTimersByTimeAsync(14_000)
		expect(result()).toBeUndefined()
		await jest.advanceTimersByTimeAsync(1000)
		answers[0]({})
		await jest.advanceTimersByTimeAsync(1000)
		expect(result().rows.map(({ status }) => status)).toEqual(['unknown', 'created', 'unknown', 'unknown', 'skipped', 'skipped'])
		expect([progress.value, answers.length]).toEqual([undefined, 4])
	})

	test('without a collection the app answers, and a late failure is not lost in the next dialog', async () => {
		const onImport = jest.fn()
		const { confirm, close, open, setResult, lateFailure, result } = start(useImport, undefined, { onImport })
		await confirm({ records: [{}] })
		close()
		open()
		setResult({ error: 'Disk full.' })
		expect([onImport.mock.calls, result(), lateFailure.value]).toEqual([[[{ records: [{}] }]], undefined, 'Not everything was imported. Disk full.'])
	})
})

describe('listing every page', () => {
	const rows = numbered(230)
	/** Tied rows in another order for each page, as a database may give them. */
	const shuffled = (page) => [...rows].sort((a, b) => (a.id * (page * 7 + 3)) % 233 - (b.id * (page * 7 + 3)) % 233)
	const unstable = (page, limit, params) => pageOf(params?._order ? rows : shuffled(page), page, Math.min(limit, 50))

	describe.each([['with a total', () => 230], ['without a total', () => null], ['with the page\'s length as the total', (records) => records.length]])('%s', (_, total) => {
		test.each(Object.entries({
			'caps the size': (page, limit) => pageOf(rows, page, Math.min(limit, 50)),
			'has a size of its own': (page) => pageOf(rows, page, 20),
			'caps the size, but skips by the one asked for': (page, limit) => pageOf(rows, page, limit).slice(0, 50),
			'cannot page': () => rows,
			'cannot page, and shuffles': shuffled,
			'has no page after the last': (page) => page > 3 ? refuse(404) : pageOf(rows, page, 100),
			'repeats its last page': (page) => pageOf(rows, Math.min(page, 3), 100),
			'shuffles tied rows': unstable,
			'shuffles within ties, and refuses to sort by id': (page, limit, params) => params
				? refuse(400)
				: pageOf([...rows].sort((a, b) => Math.floor(a.id / 4) - Math.floor(b.id / 4) || (page % 2 ? a.id - b.id : b.id - a.id)), page, Math.min(limit, 50)),
		}))('from a server that %s', async (_, serve) => {
			const list = (...request) => Promise.resolve(serve(...request)).then((records) => ({ records, total: total(records), pages: null }))
			expect((await listAllRecords(createCollection([], { list }))).sort((a, b) => a.id - b.id)).toEqual(rows)
		})
	})

	test('a refused page ends a list that said it was whole, but not one that may go on', async () => {
		const listFrom = (total, status, pages = null) => listAllRecords(createCollection([], { list: async (page) => page > 1 ? refuse(status) : { records: rows, total, pages } }))
		expect(await listFrom(230, 400)).toEqual(rows)
		await expect(listFrom(null, 400)).rejects.toThrow('Status 400')
		await expect(listFrom(300, 404)).rejects.toThrow('Status 404')
		await expect(listFrom(null, 404, 2)).rejects.toThrow('Status 404')
	})

	test('a record that is deleted meanwhile hides no other', async () => {
		const list = jest.fn(async (page) => {
			const now = rows.slice(list.mock.calls.length > 1 ? 1 : 0)
			return { records: pageOf(now, page, 100), total: now.length, pages: null }
		})
		expect((await listAllRecords(createCollection([], { list }))).sort((a, b) => a.id - b.id)).toEqual(rows.slice(1))
	})

	test('rejects where records stay missing', async () => {
		const list = async () => ({ records: rows.slice(0, 100), total: 230, pages: 3 })
		await expect(listAllRecords(createCollection([], { list }))).rejects.toThrow('only 100 of 230')
	})
})

describe('exporting', () => {
	const saved = () => Promise.all(saveFile.mock.calls.map(async ([blob]) => JSON.parse(await blob.text())))
	beforeEach(() => saveFile.mockClear())

	test('takes the selection, or else every page', async () => {
		const collection = createCollection(numbered(1200))
		await start(useExport, collection, { selection: () => [{ id: 5 }] }).confirm({ format: 'json' })
		await start(useExport, collection).confirm({ format: 'json' })
		expect(await saved()).toEqual([[{ id: 5 }], numbered(1200)])
		expect(saveFile.mock.lastCall[1]).toMatch(/^Clients \d{4}-\d\d-\d\d$/)
	})

	test('a failure midway gives an error, and neither it nor Cancel gives a file', async () => {
		const { list } = createCollection(numbered(1200))
		const failing = start(useExport, createCollection([], { list: (page, limit) => page === 2 ? refuse(500) : list(page, limit) }))
		await failing.confirm({ format: 'json' })
		const cancelled = start(useExport, createCollection(numbered(5)))
		await Promise.all([cancelled.confirm({ format: 'json' }), cancelled.close()])
		expect([failing.result().error.message, cancelled.result(), await saved()]).toEqual(['Status 500', undefined, []])
	})

	describe('from a list that leaves something out', () => {
		const schema = { properties: { name: { type: 'string' }, notes: { type: 'string' } } }
		const named = (count, more = () => {}) => numbered(count).map(({ id }) => ({ id, name: `Client ${id}`, ...more(id) }))
		const brief = ({ id, name }) => ({ id, name })

		function serve(records, { toRow = brief, ...overrides } = {}) {
			const collection = createCollection(records, { list: createCollection(records.map(toRow)).list, ...overrides })
			return { ...collection, read: jest.fn(collection.read) }
		}

		async function exportFrom(collection, options) {
			const { confirm, result } = start(useExport, collection, { schema: () => schema, ...options })
			await confirm({ format: 'json' })
			return result().error?.message ?? (await saved()).at(-1)
		}

		test.each([
			['a field', named(1200, (id) => ({ notes: `Note ${id}` })), brief, schema],
			['a field that one record has', named(900, (id) => id === 457 && { notes: 'Rare' }), brief, schema],
			['a field, and there is no schema', named(50, () => ({ notes: null })), brief, null],
			['the end of a text', named(50, () => ({ notes: 'A long text' })), (record) => ({ ...record, notes: 'A lo…' }), schema],
		])('%s: the file has it, and no record is read twice', async (_, records, toRow, known) => {
			const collection = serve(records, { toRow })
			expect(await exportFrom(collection, { schema: () => known })).toEqual(records)
			expect(collection.read).toHaveBeenCalledTimes(records.length)
		})

		test('a selection is completed too, and keeps what only the list has', async () => {
			const selection = () => [{ id: 2, name: 'Client 2', orders: 7 }]
			expect(await exportFrom(serve(named(3, () => ({ notes: 'Kept' }))), { selection })).toEqual([{ id: 2, name: 'Client 2', orders: 7, notes: 'Kept' }])
		})

		test.each([
			['has every property', () => ({ notes: null }), schema, 3],
			['lacks only a password', () => {}, { properties: { name: {}, password: { writeOnly: true } } }, 3],
			['is OpenRegister\'s', (id) => ({ '@self': { id } }), schema, 3],
			['lacks a property that no record has', () => {}, schema, 1002],
		])('a whole list that %s costs a limited number of reads', async (_, more, known, most) => {
			const records = named(2500, more)
			const collection = serve(records, { toRow: (record) => record })
			expect(await exportFrom(collection, { schema: () => known })).toEqual(records)
			expect(collection.read.mock.calls.length).toBeLessThanOrEqual(most)
		})

		test.each([403, 404, 405])('where one record always answers %i, the file has the rows', async (status) => {
			const collection = serve(named(200), { read: () => refuse(status) })
			expect(await exportFrom(collection)).toEqual(named(200))
			expect(collection.read.mock.calls.length).toBeLessThanOrEqual(4)
		})

		describe('when one record cannot be read', () => {
			const records = named(200, () => ({ notes: 'Kept' }))
			const failing = (status) => serve(records, { read: async (id) => id === 20 ? refuse(status) : records[id - 1] })

			test.each([0, 403, 500])('%i ends the reading, and gives no file', async (status) => {
				const collection = failing(status)
				expect([await exportFrom(collection), await saved()]).toEqual([`Status ${status}`, []])
				expect(collection.read.mock.calls.length).toBeLessThan(40)
			})

			test('a deleted one is left out of all pages, and is an error in a selection', async () => {
				expect(await exportFrom(failing(404))).toEqual(records.filter(({ id }) => id !== 20))
				expect(await exportFrom(failing(404), { selection: () => records.slice(18, 21).map(brief) })).toMatch('A selected item has been deleted')
			})

			test('a deleted one among the first that are compared is asked for once', async () => {
				const collection = serve(records, { read: async (id) => id === 1 ? refuse(404) : records[id - 1] })
				expect(await exportFrom(collection)).toEqual(records.slice(1))
				expect(collection.read).toHaveBeenCalledTimes(records.length)
			})
		})

		test('Cancel ends the reading', async () => {
			const records = named(200, () => ({ notes: 'Kept' }))
			const collection = serve(records, {
				async read(id) {
					if (id === 20) {
						operation.close()
					}
					return records[id - 1]
				},
			})
			const operation = start(useExport, collection)
			await operation.confirm({ format: 'json' })
			expect([await saved(), operation.progress.value]).toEqual([[], undefined])
			expect(collection.read.mock.calls.length).toBeLessThan(40)
		})
	})
})
