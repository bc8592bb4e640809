import type { Ref } from 'vue'
import type { Listing } from '../../collection/Source'
import type { FilterValue, ListSort } from '../../collection/types'
import type { ListView } from '../../collection/view'
import type { ColumnFields } from '../../table/model/types'
import type { ResolvedFilter } from '../filters/types'
import type { PageEmit, PageProps } from '../pageProps'
import type { QueryScheme } from './viewInQuery'
import { computed, watch } from 'vue'
import { findChangedFilters, isSameSort, isSameView, toValues, valuesOf, WHOLE_LIST, withFilter } from '../../collection/view'
import { fromValues } from '../filters/resolveFilters'
import { readPreset } from './eventListing'
import { useAddress } from './useAddress'
import { readQuery } from './viewInQuery'

export interface ListViewOptions {
	emit: PageEmit
	columns: Readonly<Ref<readonly ColumnFields[]>>
	listing: Readonly<Ref<Listing>>
	filters: Readonly<Ref<readonly ResolvedFilter[]>>
	/** The order and the page size that this user chose last time. */
	getRemembered: () => Pick<ListView, 'sort' | 'limit'>
}

/** The search, the filters, the order and the page: what the props, the address and the user make of them. The app hears of each change. */
export function useListView(props: PageProps, { emit, columns, listing, filters, getRemembered }: ListViewOptions) {
	const view = computed(() => listing.value.view)
	const preset = computed(() => readPreset(props, filters.value))
	const sortKeys = computed(() => columns.value.filter(({ sortable }) => sortable).map(({ key }) => key))
	/** What an address without any of the page's keys shows. */
	let defaults = WHOLE_LIST

	const show = (next: ListView) => listing.value.show(next)
	const findFilter = (key: string) => filters.value.find((filter) => filter.key === key)

	function announceFilter(key: string, values: readonly FilterValue[]): void {
		emit('filter-change', { key, value: fromValues(values, findFilter(key) ?? { type: 'select' }), values: [...values] })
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
		if (!props.keepInUrl) {
			return undefined
		}
		return { prefix: props.keepInUrl === true ? '' : props.keepInUrl, defaults, filters: filters.value, sortKeys: sortKeys.value }
	}

	/** A remembered order counts while its column can be sorted, unless the address has an order of its own. */
	function withRemembered(next: ListView): ListView {
		const { sort, limit } = getRemembered()
		const takesSort = sort && sortKeys.value.includes(sort.key) && isSameSort(next.sort, defaults.sort)
		const takesLimit = limit && next.limit === defaults.limit && next.page === 1
		return { ...next, ...takesSort && { sort }, ...takesLimit && { limit } }
	}

	function start(): void {
		if (props.keepInUrl) {
			listing.value.reset?.()
		}
		const { search, filters: given, sort } = preset.value
		const found = view.value
		const first = { ...found, search: search || found.search, filters: { ...found.filters, ...given }, sort: sort ?? found.sort }
		defaults = { ...first, page: props.source && !isSameView(first, found) ? 1 : found.page }
		const scheme = getScheme()
		const next = withRemembered(scheme ? readQuery(address.getQuery(), scheme) : defaults)
		show(next)
		if (!isSameView(defaults, next)) {
			announce(defaults, next)
		}
	}

	const address = useAddress({ getView: () => view.value, getScheme, restore })
	watch(listing, start, { immediate: true })
	address.keep()

	watch(preset, (now, before) => {
		const current = view.value
		const changedKeys = findChangedFilters(before.filters, now.filters)
		const next = {
			...current,
			search: now.search === before.search ? current.search : now.search,
			filters: changedKeys.reduce((all, key) => withFilter(all, key, valuesOf(now.filters, key)), current.filters),
			sort: isSameSort(now.sort, before.sort) ? current.sort : now.sort,
		}
		if (!isSameView(current, next)) {
			show({ ...next, page: 1 })
		}
	})

	// A schema often comes from the server, after the first rows. Only then can its filters and orders be read from the address.
	watch(() => JSON.stringify([filters.value.map(({ key }) => key), sortKeys.value]), () => {
		const scheme = getScheme()
		restore(withRemembered(scheme ? readQuery(address.getQuery(), learnDefaults(scheme)) : view.value))
	})

	/** A filter that the app had set before the page knew its key is one of the defaults. */
	function learnDefaults(scheme: QueryScheme): QueryScheme {
		const params = new URLSearchParams(address.getQuery())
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
		search(search: string): void {
			step({ search })
			emit('search', search)
		},
		setFilter(key: string, value: unknown): void {
			const values = toValues(value, findFilter(key)?.type)
			step({ filters: withFilter(view.value.filters, key, values) })
			announceFilter(key, values)
		},
		clear(): void {
			const before = view.value
			step({ search: '', filters: {} })
			announce({ ...before, page: 1 }, { ...before, search: '', filters: {}, page: 1 })
			emit('clear-all')
		},
		sortBy: (sort: ListSort) => step({ sort }),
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
