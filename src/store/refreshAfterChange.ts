import type { ChangeResult, CrudStore } from './types'
import { ApiError, genericError } from '../nextcloud/ApiError'

/**
 * Fetches the list again after a save or a delete. It never rejects: the change went through,
 * and a user who is told otherwise would make it twice. If no fresh list can be had, `patchList` changes the one at hand.
 */
export async function refreshAfterChange(store: CrudStore, patchList: () => void): Promise<Pick<ChangeResult, 'refreshError'>> {
	try {
		await store.refreshList(store._query.search)
		const { page, pages } = store.pageInfo
		// The change emptied the last page.
		if (store.list.length === 0 && page > pages) {
			store.setPagination(pages)
			await store.refreshList(store._query.search)
		}
		return {}
	} catch (error) {
		patchList()
		return { refreshError: error instanceof ApiError ? error : genericError(error) }
	}
}
