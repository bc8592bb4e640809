import type { TableSort } from '../../table/model/types'
import type { ActiveFilters, FilterValue } from '../filters/types'
import { isSameValues, valuesOf } from '../filters/resolveFilters'

/** Which part of a collection is on show. */
export interface ListView {
	search: string
	filters: ActiveFilters
	sort?: TableSort
	page: number
	limit?: number
}

export const isSameSort = (one?: TableSort, other?: TableSort): boolean => one?.key === other?.key && one?.order === other?.order

export function findChangedFilters(one: ActiveFilters, other: ActiveFilters): string[] {
	return Object.keys({ ...one, ...other }).filter((key) => !isSameValues(valuesOf(one, key), valuesOf(other, key)))
}

export function isSameView(one: ListView, other: ListView): boolean {
	return one.search === other.search && one.page === other.page && one.limit === other.limit
		&& isSameSort(one.sort, other.sort) && findChangedFilters(one.filters, other.filters).length === 0
}

export function withFilter(filters: ActiveFilters, key: string, values: readonly FilterValue[]): ActiveFilters {
	return Object.fromEntries(Object.entries({ ...filters, [key]: values }).filter(([, each]) => each.length > 0))
}

export const isNarrowed = ({ search, filters }: ListView): boolean => search !== '' || Object.keys(filters).length > 0
