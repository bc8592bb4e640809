import type { Ref } from 'vue'
import type { ColumnFields, TableSort } from '../../table/model/types'
import type { FilterValue } from '../filters/types'
import type { PageEmit, PageProps } from '../pageProps'
import type { ListView } from './listView'
import type { QueryScheme } from './viewInQuery'
import { computed, shallowRef, watch } from 'vue'
import { fromValues, readActive, toValues, valuesOf } from '../filters/resolveFilters'
import { findChangedFilters, isSameSort, isSameView, withFilter } from './listView'
import { useAddress } from './useAddress'
import { useFilters } from './useFilters'
import { readQuery } from './viewInQuery'
import { readStoreView, resetStoreView, setParams, writeStoreView } from './viewInStore'

interface ListViewOptions {
	emit: PageEmit
	columns: Readonly<Ref<readonly ColumnFields[]>>
	/** Fetches the store's list. */
	load: () => void
	hasLoaded: () => boolean
}

const NOTHING: ListView = { search: '', filters: {}, page: 1 }

/** The search, the filters, the order and the page. With a store they are kept there. Without, the app hears of them and fetches the rows. */
export function useListView(props: PageProps, { emit, columns, load, hasLoaded }: ListViewOptions) {
	const { filters, facetKeys } = useFilters(props, hasLoaded)
	const own = shallowRef(NOTHING)
	let defaults = NOTHING

	/** What the props say. */
	const preset = computed((): ListView => ({
		search: props.searchValue?.trim() ?? '',
		filters: readActive(filters.value, (key) => props.filters?.find((filter) => filter?.key === key)?.value),
		sort: props.sortKey ? { key: props.sortKey, order: props.sortOrder === 'desc' ? 'desc' : 'asc' } : undefined,
		page: props.pagination?.page ?? 1,
		limit: props.pagination?.limit,
	}))

	const view = computed((): ListView => props.store
		? readStoreView(props.store, filters.value)
		: { ...preset.value, search: own.value.search, filters: readActive(filters.value, (key) => valuesOf(own.value.filters, key)) })

	function show(next: ListView): void {
		if (props.store) {
			writeStoreView(props.store, view.value, next)
			setParams(props.store, facetKeys.value.length > 0 ? { _facets: facetKeys.value.join() } : {})
			load()
		} else {
			own.value = next
		}
	}

	const findFilter = (key: string) => filters.value.find((filter) => filter.key === key)!

	function announceFilter(key: string, values: readonly FilterValue[]): void {
		emit('filter-change', { key, value: fromValues(values, findFilter(key)), values: [...values] })
	}

	/** Tells the app of each difference. The page comes last, because apps go back to the first on any other change. */
	function announce(before: ListView, next: ListView): void {
		if (next.search !== before.search) {
			emit('search', next.search)
		}
		findChangedFilters(before.filters, next.filters).forEach((key) => announceFilter(key, valuesOf(next.filters, key)))
		if (next.sort && !isSameSort(before.sort, next.sort)) {
			emit('sort', next.sort)
		}
		if (next.limit && next.limit !== before.limit) {
			emit('page-size-changed', next.limit)
		}
		if (next.page !== before.page || next.page > 1) {
			emit('page-changed', next.page)
		}
	}

	function restore(next: ListView): void {
		const before = view.value
		if (!isSameView(before, next)) {
			show(next)
			announce(before, next)
		}
	}

	function getScheme(): QueryScheme | undefined {
		return props.keepInUrl
			? {
				prefix: props.keepInUrl === true ? '' : props.keepInUrl,
				defaults,
				filters: filters.value,
				sortKeys: columns.value.filter(({ sortable }) => sortable).map(({ key }) => key),
			}
			: undefined
	}

	function start(): void {
		if (props.store && props.keepInUrl) {
			resetStoreView(props.store)
		}
		const { search, filters: given, sort } = preset.value
		const found = view.value
		const first = { ...found, search: search || found.search, filters: { ...found.filters, ...given }, sort: sort ?? found.sort }
		defaults = { ...first, page: props.store && !isSameView(first, found) ? 1 : found.page }
		const scheme = getScheme()
		const next = scheme ? readQuery(location.search, scheme) : defaults
		show(next)
		if (!isSameView(defaults, next)) {
			announce(defaults, next)
		}
	}

	watch(() => props.store, start, { immediate: true })

	const address = useAddress({ view, getScheme, restore })

	watch(preset, (now, before) => {
		const current = view.value
		const next = {
			...current,
			search: now.search === before.search ? current.search : now.search,
			filters: findChangedFilters(before.filters, now.filters).reduce((all, key) => withFilter(all, key, valuesOf(now.filters, key)), current.filters),
			sort: isSameSort(now.sort, before.sort) ? current.sort : now.sort,
		}
		if (!isSameView(current, next)) {
			show({ ...next, page: 1 })
		}
	})

	// A schema often comes from the server, after the first rows. Only then can its filters and orders be read from the address.
	watch(() => JSON.stringify([filters.value.map(({ key }) => key), getScheme()?.sortKeys, facetKeys.value]), () => {
		const scheme = getScheme()
		const next = scheme ? readQuery(location.search, learnDefaults(scheme)) : view.value
		const asked = String(props.store?.filters._facets).split(',')
		if (isSameView(view.value, next) && facetKeys.value.some((key) => !asked.includes(key))) {
			show(next)
		} else {
			restore(next)
		}
	})

	/** A filter that the app had set before the page knew its key is one of the defaults. */
	function learnDefaults(scheme: QueryScheme): QueryScheme {
		const params = new URLSearchParams(location.search)
		const unlisted = Object.entries(view.value.filters).filter(([key]) => !params.has(`${scheme.prefix}_filter.${key}`))
		defaults = { ...defaults, filters: { ...defaults.filters, ...Object.fromEntries(unlisted) } }
		return { ...scheme, defaults }
	}

	function step(change: Partial<ListView>): void {
		address.markStep()
		show({ ...view.value, page: 1, ...change })
	}

	return {
		view,
		filters,
		search(search: string): void {
			step({ search })
			emit('search', search)
		},
		setFilter(key: string, value: unknown): void {
			const values = toValues(value, findFilter(key).type)
			step({ filters: withFilter(view.value.filters, key, values) })
			announceFilter(key, values)
		},
		clear(): void {
			const before = view.value
			step({ search: '', filters: {} })
			announce({ ...before, page: 1 }, { ...before, search: '', filters: {}, page: 1 })
			emit('clear-all')
		},
		sortBy: (sort: TableSort) => step({ sort }),
		turnTo(page: number): void {
			step({ page })
			emit('page-changed', page)
		},
		setLimit(limit: number): void {
			step({ limit })
			emit('page-size-changed', limit)
		},
		/** For a page that is gone. */
		fallBackTo(page: number): void {
			show({ ...view.value, page })
			emit('page-changed', page)
		},
	}
}
