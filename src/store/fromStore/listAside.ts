import type { QueryParams } from '../../nextcloud/buildQueryString'
import type { Row } from '../../records/types'
import type { CrudStore } from '../types'
import { withApiErrors } from '../../nextcloud/toApiError'
import { createStandIn } from '../standIn'
import { isOrderParam } from '../viewInStore'
import { toShownRecord } from './shownRecords'

export interface AsidePage {
	records: Row[]
	/** What the server said of the whole search, if anything. */
	total: number | null
	pages: number | null
}

/** Laid over the store's own parameters. `_search` replaces its search, `_order` its order, and `undefined` takes a parameter out. */
export type AsideParams = QueryParams & { _search?: string | null }

/** Fetches a page through the store's `refreshList`, without touching the rows on show. */
export async function listAside(store: CrudStore, page: number, limit: number, params: AsideParams = {}): Promise<AsidePage> {
	const { _search: search = store._query.search, ...laid } = params
	const kept = Object.entries(store.filters).filter(([name]) => name !== '_facets' && !(laid._order && isOrderParam(name)))
	const filters = Object.entries({ ...Object.fromEntries(kept), ...laid }).filter(([, value]) => value !== undefined)
	const own = {
		// The order of replies is kept for each `$state`, and this request has no part in the list's.
		$state: { ...store.$state },
		list: [] as readonly Row[],
		filters: Object.fromEntries(filters),
		pagination: { page, limit },
		listTotals: { total: null, pages: null } as CrudStore['listTotals'],
		listFacets: null,
		_query: { search, isPaged: true },
		loading: false,
		error: null,
		setList(list: readonly Row[]) {
			own.list = list
		},
		setPagination(other: number) {
			own.pagination = { page: other, limit }
		},
	}
	await withApiErrors(() => createStandIn(store, own).refreshList(search))
	// The store steps back from a page that does not exist.
	if (own.pagination.page !== page) {
		return { records: [], total: null, pages: null }
	}
	return { records: own.list.map((row) => toShownRecord(store, row)), total: own.listTotals.total, pages: own.listTotals.pages }
}
