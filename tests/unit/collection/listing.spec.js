import fc from 'fast-check'
import { checkCollection } from '../../../src/collection/checkCollection.ts'
import { PLAIN_CELLS, PLAIN_CONTEXT } from '../../../src/collection/inBrowser/cells.ts'
import { foldText } from '../../../src/collection/inBrowser/foldText.ts'
import { findListed } from '../../../src/collection/listing/findListed.ts'
import { listEveryRecord } from '../../../src/collection/listing/listEveryRecord.ts'
import { RecordBrowser } from '../../../src/collection/listing/RecordBrowser.ts'
import { relatedRecords } from '../../../src/collection/related.ts'
import { WHOLE_LIST } from '../../../src/collection/view.ts'

const numbered = (count) => Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Row ${index + 1}`, size: index % 7 }))
const paged = (list, more) => checkCollection({ serverDoes: ['page'], list, ...more })

/** Ways in which a server pages `rows`, with pages of `cap` records at most. */
const PAGERS = {
	'by offset': (rows, cap) => ({ offset, limit }) => rows.slice(offset, offset + Math.min(limit, cap)),
	'by offset, with a total': (rows, cap) => ({ offset, limit }) => ({ records: rows.slice(offset, offset + Math.min(limit, cap)), total: rows.length }),
	'by number, in its own size': (rows, cap) => ({ page }) => ({ records: rows.slice((page - 1) * cap, page * cap), next: page * cap < rows.length ? page : null }),
	'by number, skipping by the size asked for': (rows, cap) => ({ page, limit }) => rows.slice((page - 1) * limit, page * limit).slice(0, cap),
	'by cursor': (rows, cap) => ({ cursor = 0 }) => {
		const records = rows.filter(({ id }) => id > cursor).slice(0, cap)
		return { records, next: records.at(-1)?.id }
	},
}

describe.each(Object.entries(PAGERS))('a server that pages %s', (_, pager) => {
	it('gives every page of any size, in any order, and all records', async () => {
		const views = fc.array(fc.record({ page: fc.integer({ min: 1, max: 9 }), limit: fc.constantFrom(3, 10, 20) }), { maxLength: 5 })
		await fc.assert(fc.asyncProperty(fc.nat(70), fc.constantFrom(1, 7, 20, 1000), views, async (count, cap, wanted) => {
			const rows = numbered(count)
			const browser = new RecordBrowser(paged(pager(rows, cap)))
			for (const { page, limit } of wanted) {
				const { records, total = count } = await browser.findPage({ ...WHOLE_LIST, page, limit }, PLAIN_CONTEXT)
				expect([records, total]).toEqual([rows.slice((page - 1) * limit, page * limit), count])
			}
			expect(await browser.findAll(WHOLE_LIST, PLAIN_CONTEXT)).toEqual(rows)
		}), { seed: 15 })
	})
})

it('asks for a far page directly, and for all pages once, when a search first needs them', async () => {
	const list = jest.fn(PAGERS['by offset, with a total'](numbered(1200), 1000))
	const progress = []
	const browser = new RecordBrowser(paged(list), (now) => progress.push(now))
	await browser.findPage(WHOLE_LIST, PLAIN_CONTEXT)
	await browser.findPage({ ...WHOLE_LIST, page: 50 }, PLAIN_CONTEXT)
	const found = await Promise.all(['1199', 'row 1200'].map((search) => browser.findPage({ ...WHOLE_LIST, search }, PLAIN_CONTEXT)))
	expect(found.map(({ records }) => records.map(({ id }) => id))).toEqual([[1199], [1200]])
	expect(list.mock.calls.map(([{ offset, limit }]) => `${offset}+${limit}`)).toEqual(['0+20', '980+20', '0+500', '500+500', '1000+500'])
	expect(progress).toEqual([{ done: 500, total: 1200 }, { done: 1000, total: 1200 }, undefined])
})

it.each([
	[[], {}],
	[['search'], { search: 'row' }],
	[['filter', 'sort'], { filters: { size: [1] }, sort: { key: 'id', order: 'desc' } }],
])('tells a server that does %j only that', async (serverDoes, query) => {
	const list = jest.fn(() => [])
	const view = { search: 'row', filters: { size: [1] }, sort: { key: 'id', order: 'desc' }, page: 2, limit: 5 }
	await new RecordBrowser(checkCollection({ list, serverDoes })).findPage(view, PLAIN_CONTEXT)
	expect(list.mock.calls).toEqual([[{ ...query, signal: expect.anything() }]])
})

it('counts for each filter what the search and the other filters leave', async () => {
	const records = [
		{ id: 1, city: 'Köln', tags: ['a', 'b'], on: 1 },
		{ id: 2, city: 'Köln', tags: ['b'], on: 0 },
		{ id: 3, city: 'Lyon', tags: ['b'], on: 1 },
		{ id: 4, city: 'Oslo', tags: [], on: 1 },
	]
	const context = { cells: PLAIN_CELLS, filters: ['city', 'tags'].map((key) => ({ key, type: 'select' })) }
	const view = { ...WHOLE_LIST, filters: { city: ['Köln'], tags: ['b'], on: [true] } }
	const found = await new RecordBrowser(checkCollection({ list: () => records })).findPage(view, context)
	const counts = (key) => found.facets[key].map(({ label, count }) => `${label} ${count}`)
	expect([found.records, counts('city'), counts('tags')]).toEqual([[records[0]], ['Köln 1', 'Lyon 1', 'Oslo 0'], ['a 1', 'b 1']])
})

it.each([
	['Ærøskøbing', 'AEROSKOBING'], ['Straße', 'STRASSE'], ['Łódź', 'lodz'], ['İSTANBUL', 'ıstanbul'], ['ΟΔΌΣ', 'οδοσ'], ['مُحَمَّد', 'محمد'], ['ＡＢ\u202f1', 'ab 1'],
])('takes %s for %s', (one, other) => expect(foldText(one)).toBe(foldText(other)))

it('tells letters apart that only a mark distinguishes in their script', () => {
	expect(new Set(['か', 'が', 'कि', 'कु'].map(foldText)).size).toBe(4)
})

describe('listing every record', () => {
	const rows = numbered(1100)

	it('says that a list is too long, before it has fetched it', async () => {
		const list = jest.fn(() => ({ records: rows.slice(0, 500), total: 250_001 }))
		await expect(listEveryRecord(paged(list), {})).rejects.toThrow('more than 250,000 items')
		expect(list).toHaveBeenCalledTimes(1)
	})

	it('does not take a repeated page for the whole list', async () => {
		await expect(listEveryRecord(paged(() => rows.slice(0, 7)), {})).rejects.toThrow('same page twice')
	})

	it('misses no record when another is deleted meanwhile', async () => {
		const list = jest.fn((query) => PAGERS['by offset, with a total'](rows.slice(list.mock.calls.length > 1 ? 1 : 0), 500)(query))
		const { records } = await listEveryRecord(paged(list), {})
		expect(records.sort((a, b) => a.id - b.id)).toEqual(rows.slice(1))
	})

	it('lists by id where tied rows change their order, and rejects where it cannot', async () => {
		const shuffled = (page) => [...rows].sort((a, b) => (a.id * (page * 7 + 3)) % 1103 - (b.id * (page * 7 + 3)) % 1103)
		const list = (query) => PAGERS['by offset, with a total'](query.sort ? rows : shuffled(query.page), 500)(query)
		expect((await listEveryRecord(paged(list, { serverDoes: ['page', 'sort'] }), {})).records).toHaveLength(1100)
		await expect(listEveryRecord(paged(list), {})).rejects.toThrow(/only \d+ of 1100/)
	})

	it('waits as long as Retry-After says', async () => {
		const list = jest.fn(() => rows).mockRejectedValueOnce({ response: { status: 429, headers: { 'retry-after': '30' } } })
		const listing = listEveryRecord(checkCollection({ list }), {})
		await jest.advanceTimersByTimeAsync(29_000)
		expect(list).toHaveBeenCalledTimes(1)
		await jest.advanceTimersByTimeAsync(1000)
		expect((await listing).records).toEqual(rows)
	})

	it('looks for an id only as far as it has to', async () => {
		const list = jest.fn(PAGERS['by offset'](rows, 500))
		expect([await findListed(paged(list), ['7']), list.mock.calls.length]).toEqual([new Map([['7', rows[6]]]), 1])
	})
})

it.each([
	[{}, 'needs a function list()'],
	[{ list() {}, serverDoes: 'page' }, 'serverDoes is a list'],
	[{ list() {}, serverDoes: ['paging'] }, 'serverDoes is a list'],
])('refuses %j as a collection', (given, message) => expect(() => checkCollection(given)).toThrow(message))

it('names related records with one listing, and finds ids by their name', async () => {
	const list = jest.fn(() => [{ id: 1, name: 'Ada' }, { id: 2, name: 'Bo' }, { id: 3, name: 'Bo' }])
	const related = relatedRecords({ list })
	expect(await Promise.all([related.names([1, 9]), related.names(['2'])])).toEqual([new Map([['1', 'Ada']]), new Map([['2', 'Bo']])])
	expect(await related.search('ad')).toEqual([{ id: 1, name: 'Ada' }])
	expect(['ADA', 'Bo', 'Cy'].map(await related.indexByName())).toEqual([[1], [2, 3], []])
	expect(list).toHaveBeenCalledTimes(1)
})
