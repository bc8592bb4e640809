import { createCrudStore, openRegisterCollection } from '../../../src/index.ts'
import { makeStore, resetPage } from '../store/support.js'
import { answeringServer, reply } from '../support/answeringServer.js'
import { slowDown } from '../support/time.js'
import { choose, rightClick, settle, texts } from '../table/support.js'
import { edit, importRows, makeNotes, memoryCollection, mountOn, NOTE_SCHEMA } from './collectionSupport.js'
import { click, eventually, names, pick, search, textOf } from './support.js'

beforeEach(resetPage)

describe('a store whose server sends its whole collection', () => {
	it.each([3, 20, 24])('has its %i records searched, filtered and sorted in the browser', async (count) => {
		answeringServer(() => makeNotes(count))
		await mountOn(undefined, { store: makeStore() })
		await search('note 2')
		await pick('State', 'Done')
		await click('Words')
		await click('Words')
		const expected = makeNotes(count).filter(({ title, state }) => title.includes('2') && state === 'ok').map(({ title }) => title).reverse()
		await eventually(() => expect(names()).toEqual(expected))
		expect(textOf('.cn-pagination__total')).toMatch(new RegExp(`^${expected.length} item`))
		await click('Clear filters')
		await eventually(() => expect(names()).toHaveLength(count))
	})

	it('keeps what the server found in other fields, and its own order', async () => {
		const requests = answeringServer(({ query }) => {
			const found = makeNotes(3).filter(({ content }) => content.includes(query.get('_search') ?? ''))
			return query.get('_order[title]') === 'asc' ? found.reverse() : found
		})
		await mountOn(undefined, { store: makeStore() })
		await search('Text')
		await click('Title')
		expect(names()).toEqual(['Note 3', 'Note 2', 'Note 1'])
		requests.length = 0
		await search('Text 2')
		expect([names(), requests.length]).toEqual([['Note 2'], 1])
	})

	it('ends at the last search, on a computer so slow that the next begins during a pause', async () => {
		answeringServer(() => makeNotes(3))
		await mountOn(undefined, { store: makeStore() })
		slowDown()
		await search('Note 1')
		await search('Note 2')
		await jest.advanceTimersByTimeAsync(1000)
		expect(names()).toEqual(['Note 2'])
	})

	it('deletes a 64-bit id with all its digits', async () => {
		const requests = answeringServer(() => reply(200, '[{"id":9007199254740993,"title":"Big"}]'))
		await mountOn(undefined, { store: makeStore() })
		await rightClick(0)
		await choose('Delete')
		await click('Delete')
		expect(requests[1].line).toBe('DELETE /apps/crm/api/clients/9007199254740993')
	})

	it('imports without asking for an id that the list lacks', async () => {
		const requests = answeringServer(({ method, body }) => method === 'GET' ? makeNotes(2) : { id: 3, ...body })
		expect(await importRows(await mountOn(undefined, { store: makeStore() }), [{ id: 99, title: 'New' }])).toEqual(['created'])
		expect(requests.filter(({ path }) => path.endsWith('/99'))).toEqual([])
	})
})

describe('a store on a collection', () => {
	it('lists, searches, saves and deletes through it', async () => {
		const notes = memoryCollection()
		const store = createCrudStore('notes', { collection: notes })()
		store.setPagination(1, 2)
		store.setFilters({ state: 'ok', '_order[words]': 'desc' })
		await store.refreshList('note 2')
		expect([store.list.map(({ id }) => id), store.pageInfo]).toEqual([[24, 23], { page: 1, pages: 3, total: 6, limit: 2 }])
		await store.save({ id: 24, title: 'Last' })
		await store.deleteOne(23)
		expect(notes.update.mock.calls).toMatchObject([[24, { changes: { title: 'Last' }, record: { id: 24, words: 24000 } }]])
		expect(store.list.map(({ id }) => id)).toEqual([21, 20])
	})

	it('gives a page what the collection can do, and its replaced actions count', async () => {
		const notes = memoryCollection(makeNotes(), { remove: undefined })
		const save = jest.fn(async (record) => ({ data: record }))
		await mountOn(undefined, { store: createCrudStore('notes', { collection: notes, extend: { actions: { save } } })() })
		await search('review 22')
		await rightClick(0)
		expect([names(), texts('[role="menuitem"]'), notes.list.mock.calls.length]).toEqual([['Note 22'], ['Edit', 'Copy'], 1])
		await edit(0, { Title: 'Mine' })
		expect(save.mock.calls).toMatchObject([[{ id: 22, title: 'Mine' }]])
	})
})

describe.each([
	['openRegisterCollection', () => ({ collection: openRegisterCollection({ register: 'crm', schema: 'permit' }) })],
	['a store', () => ({ store: createCrudStore('permits', { endpoint: 'objects/crm/permit' })() })],
])('OpenRegister through %s', (_, reach) => {
	const schema = {
		...NOTE_SCHEMA,
		properties: { title: { type: 'string' }, city: { type: 'string' }, due: { type: 'string', format: 'date-time' }, active: { type: 'boolean' } },
	}
	let stored

	/** It shows one language, hides `secret`, lists times without their zone, drops a time's offset, and compares booleans as numbers. */
	function answer({ method, path, query, body }) {
		const shown = () => ({ id: 'a', ...stored, title: stored.title.en, secret: undefined, '@self': { id: 'a', updated: 'then' } })
		if (path.endsWith('/permit')) {
			const results = [null, '1'].includes(query.get('active') ?? query.get('active[]')) ? [shown()] : []
			return { results, total: results.length }
		}
		if (method !== 'GET') {
			const { title, due, _expectedUpdated: version, ...fields } = body
			expect(version).toBe('then')
			stored = { ...method === 'PATCH' && stored, ...fields, ...due && { due: due.slice(0, 19).replace('T', ' ') } }
			stored.title = typeof title === 'string' ? { nl: title } : title ?? stored.title
		}
		return query.get('_translations') === 'all' ? { ...shown(), title: stored.title } : shown()
	}

	beforeEach(() => {
		stored = { title: { nl: 'Paspoort', en: 'Passport' }, city: 'Delft', due: '2026-07-01 07:30:00', active: true, secret: 'Kept' }
		answeringServer(answer)
	})

	it('keeps other languages, hidden fields and times through an edit', async () => {
		const expected = { ...stored, title: { nl: 'Paspoort', en: 'ID card' }, city: 'Gouda' }
		await mountOn(undefined, { schema, ...reach() })
		await edit(0, { Title: 'ID card', City: 'Gouda' })
		await settle()
		expect(stored).toEqual(expected)
	})

	it('reads and writes times in UTC', async () => {
		const wrapper = await mountOn(undefined, { schema, ...reach() })
		expect(wrapper.findComponent({ name: 'CnDataTable' }).props('rows')[0].due).toBe('2026-07-01T07:30:00+00:00')
		expect(await importRows(wrapper, [{ id: 'a', due: '2026-07-02T09:30:00+02:00' }])).toEqual(['updated'])
		expect(stored.due).toBe('2026-07-02 07:30:00')
	})

	it('filters by a boolean', async () => {
		await mountOn(undefined, { schema, ...reach() })
		await pick('Active', 'Yes')
		expect(names()).toEqual(['Passport'])
	})
})
