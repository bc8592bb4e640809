import { ApiError } from '../../../../src/nextcloud/ApiError.ts'
import { requireId } from '../../../../src/collection/checkCollection.ts'
import { listAside } from '../../../../src/store/fromStore/listAside.ts'
import { fakeServer, outcomeOf, settled } from '../../support/fakeServer.js'
import { BASE, makeStore, resetPage, sourceOf } from '../support.js'

function storeCollection(store, rowKey) {
	const { collection, showChanges, unsentKeys } = sourceOf(store, rowKey)
	return {
		...collection,
		unsentKeys,
		refresh: showChanges,
		update: async (record, before = {}) => collection.update(requireId(collection, record), { record, before }),
		list: (...request) => listAside(store, ...request),
	}
}

let requests

beforeEach(() => {
	resetPage()
	requests = fakeServer()
})

const sent = () => requests.map(({ method, url }) => `${method} ${decodeURIComponent(url.replace(BASE, ''))}`.trim())

async function answer(promise, ...reply) {
	const outcome = outcomeOf(promise)
	await settled()
	await requests.at(-1).json(...reply)
	return outcome
}

describe('a store as a collection', () => {
	it('changes records without listing, and leaves the current item alone unless it is the one', async () => {
		const store = makeStore()
		store.setItem({ id: 1, name: 'One' })
		const collection = storeCollection(store)
		expect(await answer(collection.create({ id: 1, name: 'Two' }), { id: 2, name: 'Two' })).toEqual({ id: 2, name: 'Two' })
		await answer(collection.remove(2), {})
		expect(store.item).toEqual({ id: 1, name: 'One' })
		await answer(collection.update({ id: 1, name: 'First' }), { id: 1, name: 'First' })
		expect(store.item.name).toBe('First')
		await answer(collection.refresh(), [])
		expect(sent()).toEqual(['POST', 'DELETE /2', 'PUT /1', 'GET'])
	})

	it('still lists after a save of the app\'s own that overlaps', async () => {
		const store = makeStore()
		storeCollection(store).remove(1)
		store.save({ id: 2 })
		await requests[1].json({ id: 2 })
		expect(sent()).toEqual(['DELETE /1', 'PUT /2', 'GET'])
	})

	it('shows its changes where the list cannot be fetched', async () => {
		const store = makeStore()
		store.setList([{ id: 1 }, { id: 2 }, { id: 3 }])
		const collection = storeCollection(store)
		await answer(collection.remove(1), {})
		await answer(collection.update({ id: 2, name: 'New' }), { id: 2, name: 'New' })
		expect(await answer(collection.refresh(), {}, 500)).toBeUndefined()
		expect(store.list).toEqual([{ id: 2, name: 'New' }, { id: 3 }])
	})

	it('sends the version to OpenRegister only, and none of its metadata with a new record', async () => {
		const collection = storeCollection(makeStore())
		const record = { id: 'a', created: 'own', '@self': { id: 'a', updated: '2026-01-02T03:04:05+00:00' } }
		collection.update(record, record)
		collection.update({ id: 1, name: 'A' }, { id: 1, updated: '2026-01-02' })
		collection.create(record)
		expect(requests.map(({ body }) => JSON.parse(body))).toEqual([
			{ created: 'own', '@self': record['@self'], _expectedUpdated: '2026-01-02T03:04:05+00:00' },
			{ name: 'A' },
			{ created: 'own' },
		])
	})

	it.each([
		[{}, ['id', 'uuid', 'created', 'updated'], {}],
		[{ baseUrl: '/apps/openregister/api', endpoint: 'objects/1/2' }, ['id', 'uuid'], { created: 'own' }],
		[{ cleanFields: [] }, ['id'], { uuid: 'u', created: 'own' }],
	])('with %j and no rows, knows that a new record loses %j', (config, unsent, body) => {
		const collection = storeCollection(makeStore(config))
		collection.create({ id: 1, uuid: 'u', created: 'own' })
		expect([[...new Set(collection.unsentKeys)], JSON.parse(requests[0].body)]).toEqual([unsent, body])
	})

	it('reads what the server sent, whatever the entity class keeps', async () => {
		class Client {

			constructor({ id, tags }) {
				Object.assign(this, { id, tags: tags ?? [] })
			}

		}
		const record = { id: 1, tags: null, unknown: 0 }
		expect(await answer(storeCollection(makeStore({ entity: Client })).read(1), record)).toStrictEqual(record)
	})

	it('addresses rows without an id by the row key, and never turns an update into a new record', async () => {
		const store = makeStore()
		store.setList([{ code: 'a' }])
		const collection = storeCollection(store, 'code')
		collection.update({ code: 'a' })
		collection.remove('a')
		expect((await outcomeOf(collection.update({ name: 'No code' }))).message).toBe('This item has no ID.')
		expect(sent()).toEqual(['PUT /a', 'DELETE /a'])
	})

	it('fetches another page of the search without touching the list or its request', async () => {
		const store = makeStore()
		store.setFilters({ city: 'Lyon', _facets: 'city' })
		store.refreshList('yeti')
		const page = await answer(storeCollection(store).list(2, 1, { _empty: true }), { results: [{ id: 9 }], total: 3 })
		expect(page).toEqual({ records: [{ id: 9 }], total: 3, pages: null })
		expect(sent()[1]).toBe('GET ?_search=yeti&city=Lyon&_empty=true&_page=2&_limit=1')
		expect(store.$state).toMatchObject({ list: [], loading: true, pagination: { page: 1, limit: 20 } })
		await requests[0].json([{ id: 1 }])
		expect(store.list).toEqual([{ id: 1 }])
	})

	it('goes through the actions that an app has replaced', async () => {
		const calls = []
		const store = makeStore({
			extend: {
				actions: {
					async refreshList() {
						calls.push(`list ${this.pagination.page}`)
						this.list = [{ id: this.pagination.page }]
					},
					async getOne(id) {
						this.setItem({ id, name: 'Whole' })
					},
					async save(item) {
						await this.announce(`save ${item.name}`)
					},
					async announce(text) {
						calls.push(text)
						await this.refreshList()
					},
					deleteOne: () => Promise.reject(Object.assign(new Error('Failed'), { response: { status: 423, data: { message: 'Ann has it.' } } })),
				},
			},
		})
		const collection = storeCollection(store)
		expect(await collection.read(1)).toEqual({ id: 1, name: 'Whole' })
		// The replacement does not say what it stored.
		expect(await collection.create({ name: 'A' })).toBeUndefined()
		expect((await collection.list(3, 50)).records).toEqual([{ id: 3 }])
		const error = await outcomeOf(collection.remove(1))
		expect(error).toBeInstanceOf(ApiError)
		expect(error).toMatchObject({ status: 423, message: expect.stringContaining('Ann has it.') })
		expect([calls, store.list]).toEqual([['save A', 'list 3'], []])
	})
})
