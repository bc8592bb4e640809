import fc from 'fast-check'
import { createPinia } from 'pinia'
import { fakeServer, outcomeOf } from '../support/fakeServer.js'
import { defineClients, makeStore, resetPage } from './support.js'

let requests, store

function start() {
	resetPage()
	requests = fakeServer()
	store = makeStore()
}

beforeEach(start)

describe('requests that overlap', () => {
	it.each([
		['list', () => store.refreshList(), (id) => [{ id }]],
		['item', (id) => store.getOne(id), (id) => ({ id })],
	])('leave the newest %s in any order, and load until it is there', (field, ask, bodyOf) => {
		const ids = [0, 1, 2, 3]
		return fc.assert(fc.asyncProperty(fc.shuffledSubarray(ids, { minLength: 4 }), fc.subarray([0, 1, 2]), async (order, failing) => {
			start()
			ids.forEach((id) => outcomeOf(ask(id)))
			for (const [step, id] of order.entries()) {
				await (failing.includes(id) ? requests[id].drop() : requests[id].json(bodyOf(id)))
				expect([store.loading, store.error]).toEqual([step < order.indexOf(3), null])
			}
			expect(store[field]).toEqual(bodyOf(3))
		}), { seed: 4 })
	})

	it('still give each caller its own reply', async () => {
		const older = store.refreshList('a')
		store.refreshList('ab')
		await requests[1].json({ results: [{ id: 2 }], total: 1 })
		await requests[0].json({ results: [{ id: 1 }], total: 99 })
		expect([(await older).data, store.pageInfo.total]).toEqual([[{ id: 1 }], 1])
	})

	it('keep the newest one\'s error when an older one succeeds later', async () => {
		store.refreshList('a')
		outcomeOf(store.refreshList('ab'))
		await requests[1].drop()
		await requests[0].json([{ id: 1 }])
		expect([store.list, store.error]).toEqual([[], expect.stringContaining('could not be reached')])
	})

	it('load until both a list and an item are there', async () => {
		store.refreshList()
		store.getOne(1)
		await requests[1].json({ id: 1 })
		expect(store.loading).toBe(true)
		await requests[0].json([])
		expect(store.loading).toBe(false)
	})

	it('do not overwrite what the app has set since, also through its own setter', async () => {
		resetPage()
		store = makeStore({ extend: { actions: { setItem(item) { this.item = item } } } })
		store.refreshList()
		store.getOne(1)
		store.save({ id: 2 })
		store.setList([{ id: 3 }])
		store.setItem({ id: 3 })
		await requests[0].json([])
		await requests[1].json({ id: 1 })
		await requests[2].json({ id: 2 })
		expect([store.list, store.item]).toEqual([[{ id: 3 }], { id: 3 }])
	})

	it('do not bring back a record that was saved or deleted meanwhile', async () => {
		store.getOne(1)
		store.deleteOne(1)
		await requests[1].send('', 204)
		await requests[0].json({ id: 1 })
		expect(store.item).toBeNull()

		store.getOne(2)
		store.save({ id: 2, name: 'New' })
		await requests[4].json({ id: 2, name: 'New' })
		await requests[3].json({ id: 2, name: 'Old' })
		expect(store.item.name).toBe('New')
	})

	it('show the next item when the current one is deleted meanwhile', async () => {
		store.setItem({ id: 1 })
		store.getOne(2)
		store.deleteOne(1)
		await requests[1].send('', 204)
		await requests[0].json({ id: 2 })
		expect(store.item).toEqual({ id: 2 })
	})

	it('keep a failed delete\'s error through the rest of its batch and a soft refresh', async () => {
		outcomeOf(store.deleteOne(1))
		store.deleteOne(2)
		await requests[0].json({}, 403)
		await requests[1].send('', 204)
		await requests[2].json([{ id: 1 }])
		store.refreshList(null, true)
		await requests[3].json([{ id: 1 }])
		expect([store.error, store.loading]).toEqual(['You are not allowed to do this.', false])
	})

	it('are told apart when each action gets its own proxy of the store, as with Vue\'s devtools', async () => {
		let actions
		store = defineClients()(createPinia().use(({ options }) => { actions = options.actions }))
		actions.refreshList.call(new Proxy(store, {}))
		actions.refreshList.call(new Proxy(store, {}))
		await requests[1].json([{ id: 2 }])
		await requests[0].json([{ id: 1 }])
		expect(store.list).toEqual([{ id: 2 }])
	})

	it('do not disturb the same store of another Pinia', async () => {
		const useStore = defineClients()
		const [one, other] = [useStore(createPinia()), useStore(createPinia())]
		one.refreshList()
		other.refreshList()
		await requests[1].json([{ id: 2 }])
		await requests[0].json([{ id: 1 }])
		expect([one.list, other.list]).toEqual([[{ id: 1 }], [{ id: 2 }]])
	})
})
