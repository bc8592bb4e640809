import type { FilterValue, ListSort } from './types'

/** By key, the values of each filter that is set. */
export type ActiveFilters = Record<string, readonly FilterValue[]>

/** Which part of a collection is on show. */
export interface ListView {
	search: string
	filters: ActiveFilters
	sort?: ListSort
	page: number
	limit?: number
}

/** A filter that the page offers. A `select` wants one of its values, `text` a part of the cell, and `checkbox` anything that is on. */
export interface FilterRule {
	key: string
	type: 'select' | 'text' | 'checkbox'
	/** Its values are not listed, so nothing needs to count them. */
	isUncounted?: boolean
}

export const DEFAULT_LIMIT = 20

export const WHOLE_LIST: ListView = { search: '', filters: {}, page: 1 }

export function isFilterValue(value: unknown): value is FilterValue {
	return typeof value === 'string' ? value.trim() !== '' : typeof value === 'boolean' || Number.isFinite(value)
}

/** What a filter is set to. An unchecked checkbox does not filter, where a select's `false` does. */
export function toValues(value: unknown, type?: FilterRule['type']): FilterValue[] {
	const values = [value].flat().filter(isFilterValue)
	if (type !== 'checkbox') {
		return values
	}
	return values.some((each) => each && each !== 'false') ? [true] : []
}

/** Reads each filter's values from wherever they are kept, and leaves out those that are not set. */
export function readActive(rules: readonly FilterRule[], read: (key: string) => unknown): ActiveFilters {
	const entries = rules.map(({ key, type }) => [key, toValues(read(key), type)] as const)
	return Object.fromEntries(entries.filter(([, values]) => values.length > 0))
}

export const valuesOf = (active: ActiveFilters, key: string): readonly FilterValue[] => Object.hasOwn(active, key) ? active[key] : []

/** Values from an address are text. */
export function isSameValues(one: readonly FilterValue[], other: readonly FilterValue[]): boolean {
	return one.length === other.length && one.every((value, index) => String(value) === String(other[index]))
}

export const isSameSort = (one?: ListSort, other?: ListSort): boolean => one?.key === other?.key && one?.order === other?.order

export function findChangedFilters(one: ActiveFilters, other: ActiveFilters): string[] {
	return Object.keys({ ...one, ...other }).filter((key) => !isSameValues(valuesOf(one, key), valuesOf(other, key)))
}

/** Whether both find the same records, in whatever order and on whatever page. */
export function isSameSearch(one: ListView, other: ListView): boolean {
	return one.search === other.search && findChangedFilters(one.filters, other.filters).length === 0
}

export function isSameView(one: ListView, other: ListView): boolean {
	return isSameSearch(one, other) && isSameSort(one.sort, other.sort) && one.page === other.page && one.limit === other.limit
}

export function withFilter(filters: ActiveFilters, key: string, values: readonly FilterValue[]): ActiveFilters {
	return Object.fromEntries(Object.entries({ ...filters, [key]: values }).filter(([, each]) => each.length > 0))
}

export const isFiltered = ({ filters }: ListView): boolean => Object.keys(filters).length > 0

export const isNarrowed = (view: ListView): boolean => view.search !== '' || isFiltered(view)
