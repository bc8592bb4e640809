import { makeStore, resetPage, sourceOf } from '../store/support.js'

/**
 * The source of a store whose actions an app has replaced with these of a server's:
 * `list(page, limit, params)`, `read(id)`, `create(record)` and `update(record, version)`. `refresh` hears of each refresh.
 */
export function sourceOnActions(server) {
	resetPage()
	const store = makeStore({
		cleanFields: [],
		extend: {
			actions: {
				async refreshList() {
					const params = Object.keys(this.filters).length > 0 ? this.filters : undefined
					const { records, total = null, pages = null } = await server.list(this.pagination.page, this.pagination.limit, params)
					this.setList(records)
					this.listTotals = { total, pages }
				},
				getOne: (id) => server.read(id),
				save: async (record) => ({ data: await (record.id === undefined ? server.create(record) : server.update(record)) }),
			},
		},
	})
	store.setList(server.rows?.() ?? [])
	return Object.setPrototypeOf({ showChanges: server.refresh }, sourceOf(store))
}
