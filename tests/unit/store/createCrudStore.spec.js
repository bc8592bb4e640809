import { mount } from '@vue/test-utils'
import { createPinia, mapStores } from 'pinia'
import { nextTick, watch } from 'vue'
import { createCrudStore } from '../../../src/store/createCrudStore.ts'
import { BASE, defineClients, makeStore, resetPage } from './support.js'

beforeEach(resetPage)

describe('a new store', () => {
	it('has the defaults, and no member of a feature that is off', () => {
		const store = createCrudStore('things', { endpoint: 'things' })()
		expect(store.$state).toMatchObject({ item: null, list: [], filters: {}, _options: { baseApiUrl: '/index.php/apps/openregister/api/things' } })
		expect(store.pagination).toEqual({ page: 1, limit: 20 })
		expect(['loading', 'error', 'isLoading', 'getError', 'viewMode', 'getViewMode', 'setViewMode'].filter((name) => name in store)).toEqual([])
	})

	it('has the members of its features', () => {
		const store = makeStore({ features: { loading: true, viewMode: true } })
		expect([store.isLoading, store.getError, store.getViewMode]).toEqual([false, null, 'cards'])
		store.setViewMode('table')
		expect(store.getViewMode).toBe('table')
	})

	it('finds the API in a sub-folder, whatever slashes the config has', () => {
		window._oc_webroot = '/cloud'
		expect(makeStore({ baseUrl: '/apps/crm/api/', endpoint: '/clients/' })._options.baseApiUrl).toBe(`/cloud${BASE}`)
	})

	it('shows its config in _options', () => {
		expect(makeStore()._options).toEqual({ baseApiUrl: BASE, endpoint: 'clients', entity: null, cleanFields: ['id', 'uuid', 'created', 'updated'] })
		resetPage()
		expect(makeStore({ entity: Map, cleanFields: ['a'] })._options).toMatchObject({ entity: Map, cleanFields: ['a'] })
	})

	it('works with mapStores', () => {
		expect(Object.keys(mapStores(defineClients()))).toEqual(['clientsStore'])
	})

	it.each([
		['no name', () => createCrudStore('', { endpoint: 'a' }), /needs a name/],
		['no config', () => createCrudStore('a'), /needs an endpoint/],
		['a plugin that was not called', () => makeStore({ plugins: [() => ({})] }), /plugins must be/],
		['an API on another server', () => makeStore({ baseUrl: 'https://other.example/api' }), /not on this server/],
		['page 0', () => makeStore().setPagination(0), /page must be/],
		['a limit that is no number', () => makeStore().setPagination(1, 'all'), /limit must be/],
		['a list that is no array', () => makeStore().setList({ results: [] }), /array of records/],
	])('refuses %s', (_, misuse, message) => {
		expect(misuse).toThrow(message)
	})
})

describe('the setters', () => {
	it('merge filters, and keep the limit', () => {
		const store = makeStore()
		store.setFilters({ city: 'Lyon', active: true })
		store.setFilters({ city: 'Rabat' })
		store.setPagination(1, 50)
		store.setPagination('3')
		expect([store.filters, store.pagination]).toEqual([{ city: 'Rabat', active: true }, { page: 3, limit: 50 }])
	})

	it('wrap a record in the entity once', () => {
		const built = jest.fn()
		function Client(record) {
			built()
			Object.assign(this, record)
		}
		const store = makeStore({ entity: Client })
		store.setList([{ id: 1 }])
		store.setItem(store.list[0])
		expect(store.item).toBeInstanceOf(Client)
		expect(built).toHaveBeenCalledTimes(1)
		store.setItem(null)
		expect(store.item).toBeNull()
	})

	it('keep the created and updated of a record with @self, unless cleanFields names them', () => {
		const data = { '@self': { id: 'u' }, created: '1999', updated: '2001' }
		expect(makeStore().cleanForSave({ id: 'u', uuid: 'u', ...data })).toEqual(data)
		resetPage()
		expect(makeStore({ cleanFields: ['created', '@self'] }).cleanForSave(data)).toEqual({ updated: '2001' })
	})

	it('clean a copy for saving', () => {
		const item = Object.freeze({ id: 1, uuid: 'u', created: 'c', updated: 'u', name: '', note: null })
		expect(makeStore().cleanForSave(item)).toEqual({ name: '', note: null })
		resetPage()
		expect(makeStore({ cleanFields: ['note'] }).cleanForSave({ secret: 1, toJSON: () => ({ id: 1, note: 2 }) })).toEqual({ id: 1 })
	})
})

describe('plugins and extend', () => {
	const layer = (name) => ({ name, state: () => ({ who: name, [name]: true }), getters: { getWho: () => name }, actions: { cleanForSave: () => name } })

	it.each([
		['the later plugin', { plugins: [layer('first'), layer('second')] }, 'second'],
		['extend', { plugins: [layer('first')], extend: layer('own') }, 'own'],
	])('let %s win', (_, config, winner) => {
		const store = makeStore(config)
		expect([store.first, store.who, store.getWho, store.cleanForSave()]).toEqual([true, winner, winner, winner])
	})

	it('run setup once per store', () => {
		const setup = jest.fn()
		const useStore = defineClients({ plugins: [{ name: 'spy', setup }] })
		const stores = [useStore(), useStore(), useStore(createPinia())]
		expect(setup.mock.calls.map(([store]) => stores.indexOf(store))).toEqual([0, 2])
	})

	it('keep what setup started until the store is disposed, not only while its first component lives', async () => {
		const seen = []
		const setup = (store) => {
			watch(() => store.item, ({ id }) => seen.push(`watched ${id}`))
			store.$onAction(({ args }) => seen.push(`set ${args[0].id}`))
		}
		const useStore = defineClients({ plugins: [{ name: 'spy', setup }] })
		mount({ setup() { useStore() }, render: (h) => h('p') }).destroy()
		const store = useStore()
		store.setItem({ id: 1 })
		await nextTick()
		store.$dispose()
		store.setItem({ id: 2 })
		await nextTick()
		expect(seen).toEqual(['set 1', 'watched 1'])
	})
})
