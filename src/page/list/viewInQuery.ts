import type { ListView } from '../../collection/view'
import type { ResolvedFilter } from '../filters/types'
import { findChangedFilters, isSameSort, readActive, valuesOf } from '../../collection/view'

export interface QueryScheme {
	prefix: string
	/** What an address without any of the page's keys shows. */
	defaults: ListView
	/** An address may come from anyone, so it can only set the filters and the orders that the page offers. */
	filters: readonly ResolvedFilter[]
	sortKeys: readonly string[]
}

/** A link must not be able to ask the server for everything at once. */
export const MAX_LIMIT = 1000

const toCount = (text: string | null) => /^[1-9]\d{0,8}$/.test(text ?? '') ? Number(text) : undefined

/** The view that a query such as `location.search` stands for. What cannot be used is ignored. */
export function readQuery(query: string, { prefix, defaults, filters, sortKeys }: QueryScheme): ListView {
	const params = new URLSearchParams(query)
	const get = (name: string) => params.get(`${prefix}_${name}`)

	function readFilter(key: string): unknown {
		const texts = params.getAll(`${prefix}_filter.${key}`)
		const { options } = filters.find((filter) => filter.key === key)!
		const toValue = (text: string) => options.find(({ value }) => String(value) === text)?.value ?? text
		return texts.length === 0 ? valuesOf(defaults.filters, key) : texts.map(toValue)
	}

	function readSort(key: string | null): ListView['sort'] {
		if (key && sortKeys.includes(key)) {
			return { key, order: get('order') === 'desc' ? 'desc' : 'asc' }
		}
		// An empty key says that the default order has been cleared.
		return key === '' ? undefined : defaults.sort
	}

	const limit = toCount(get('limit'))
	return {
		search: get('search')?.trim() ?? defaults.search,
		filters: readActive(filters, readFilter),
		sort: readSort(get('sort')),
		page: toCount(get('page')) ?? 1,
		limit: limit && limit <= MAX_LIMIT ? limit : defaults.limit,
	}
}

/** Whether a query has any of the page's keys. */
export function hasView(query: string, { prefix, filters }: QueryScheme): boolean {
	const params = new URLSearchParams(query)
	const names = ['search', 'sort', 'order', 'page', 'limit', ...filters.map(({ key }) => `filter.${key}`)]
	return names.some((name) => params.has(`${prefix}_${name}`))
}

/** `query` with the keys of `view` that differ from the defaults. Its other parts stay, to the letter. */
export function writeQuery(query: string, view: ListView, scheme: QueryScheme): string {
	const { prefix, defaults } = scheme
	const own = new URLSearchParams()
	const add = (name: string, value: unknown) => own.append(`${prefix}_${name}`, String(value))

	if (view.search !== defaults.search) {
		add('search', view.search)
	}
	for (const key of findChangedFilters(defaults.filters, view.filters)) {
		const values = valuesOf(view.filters, key)
		// An empty value says that a default has been cleared.
		for (const value of values.length > 0 ? values : ['']) {
			add(`filter.${key}`, value)
		}
	}
	if (!isSameSort(view.sort, defaults.sort)) {
		add('sort', view.sort?.key ?? '')
		add('order', view.sort?.order ?? 'asc')
	}
	if (view.page > 1) {
		add('page', view.page)
	}
	if (view.limit && view.limit !== defaults.limit) {
		add('limit', view.limit)
	}

	const others = query.replace(/^\?/, '').split('&').filter((part) => !hasView(part, scheme))
	const text = [...others, own.toString()].filter(Boolean).join('&')
	return text && `?${text}`
}
