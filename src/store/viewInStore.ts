import type { ListSort } from '../collection/types'
import type { FilterRule, ListView } from '../collection/view'
import type { QueryParams } from '../nextcloud/buildQueryString'
import type { CrudStore } from './types'
import { findChangedFilters, isSameSort, readActive, valuesOf } from '../collection/view'
import { isRecord, isText } from '../nextcloud/values'
import { perStore } from './perStore'

const ORDER = /^_order(?:\[(.+)\])?$/

/** What pages have done to each store: by parameter, what they found there and what they left. */
const tracesOf = perStore(() => ({ params: new Map<string, { found: unknown, left: unknown }>(), limit: undefined as number | undefined }))

export const isOrderParam = (name: string): boolean => ORDER.test(name)

function readSort(params: QueryParams): ListSort | undefined {
	const [[key, order] = []] = Object.entries(params)
		.filter(([name]) => isOrderParam(name))
		.flatMap(([name, value]) => isRecord(value) ? Object.entries(value) : [[ORDER.exec(name)![1], value] as const])
		.filter(([name, value]) => name && value)
	return key ? { key, order: String(order).toLowerCase() === 'desc' ? 'desc' : 'asc' } : undefined
}

/** A store keeps its view in its query's parameters. */
export function readStoreView(store: CrudStore, filters: readonly FilterRule[]): ListView {
	return {
		search: isText(store._query.search) ? store._query.search : '',
		filters: readActive(filters, (key) => store.filters[key]),
		sort: readSort(store.filters),
		page: store.pagination.page,
		limit: store.pagination.limit,
	}
}

/** `undefined` takes a parameter out. A `null` would stay, for an app's own `refreshList` to trip over. */
export function setParams(store: CrudStore, params: QueryParams): void {
	const set = Object.entries(params).filter(([, value]) => value !== undefined)
	store.filters = Object.fromEntries(Object.entries(store.filters).filter(([name]) => !Object.hasOwn(params, name)))
	if (set.length > 0) {
		store.setFilters(Object.fromEntries(set))
	}
}

/** Changes only what differs, so the app's other filters stay. */
export function writeStoreView(store: CrudStore, before: ListView, view: ListView): void {
	const params: QueryParams = Object.fromEntries(findChangedFilters(before.filters, view.filters).map((key) => {
		const values = valuesOf(view.filters, key)
		// A controller that expects one value refuses `key[]`.
		return [key, values.length > 1 ? [...values] : values[0]]
	}))
	if (!isSameSort(before.sort, view.sort)) {
		Object.keys(store.filters).filter(isOrderParam).forEach((name) => { params[name] = undefined })
		Object.assign(params, view.sort && { [`_order[${view.sort.key}]`]: view.sort.order })
	}

	const traces = tracesOf(store)
	traces.limit ??= store.pagination.limit
	for (const [name, left] of Object.entries(params)) {
		const trace = traces.params.get(name)
		traces.params.set(name, { found: trace && trace.left === store.filters[name] ? trace.found : store.filters[name], left })
	}
	setParams(store, params)
	store._query.search = view.search || null
	store.setPagination(view.page, view.limit)
}

/** Takes back what an earlier page left in the store. What the app has set since stays. */
export function resetStoreView(store: CrudStore): void {
	const traces = tracesOf(store)
	if (traces.limit) {
		const untouched = [...traces.params].filter(([name, { left }]) => store.filters[name] === left)
		setParams(store, Object.fromEntries(untouched.map(([name, { found }]) => [name, found])))
		store._query.search = null
		store.setPagination(1, traces.limit)
		traces.params.clear()
	}
}
