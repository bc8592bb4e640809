import type { Row } from '../records/types'

/** What a page knows when it calls a store's action, and an app's replacement of that action need not hand on. */
export interface PageCall {
	/** For `save`: the record as it was read, or `null` for a new one. */
	before?: Row | null
	/** For `refreshList`: only the view has changed, so records that the browser holds will do. */
	isViewChange?: boolean
}

/** The member of a stand-in that holds the call. */
export const PAGE_CALL = Symbol('page call')

export const pageCallOf = (store: object): PageCall => (store as { [PAGE_CALL]?: PageCall })[PAGE_CALL] ?? {}
