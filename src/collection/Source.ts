import type { ApiError } from '../nextcloud/ApiError'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import type { CheckedCollection } from './checkCollection'
import type { Cells } from './inBrowser/cells'
import type { Progress, WorkOptions } from './types'
import type { FilterRule, ListView } from './view'

/** What a list needs to know of the page that shows it. Read it when it is needed: it changes. */
export interface ListContext {
	readonly cells: Cells
	readonly filters: readonly FilterRule[]
	/** The filters whose values come from the records. */
	readonly facetKeys: readonly string[]
}

export interface PageCount {
	page: number
	pages?: number
	total?: number
	limit?: number
	hasMore?: boolean
}

/** A page's view, and the rows that it shows. Its fields are reactive. */
export interface Listing {
	readonly view: ListView
	readonly rows: readonly Row[]
	/** Nothing until there are rows to count. After a failure the old rows stay, and so do their count and their order. */
	readonly pagination: PageCount | null | undefined
	readonly shownSort: ListView['sort']
	readonly facets: Record<string, unknown> | null | undefined
	readonly isLoading: boolean
	readonly progress?: Progress
	readonly failure?: ApiError
	/** Changes the view, and fetches what that needs. */
	show(view: ListView): void
	/** Fetches the rows anew. */
	refresh(): unknown
	/** Takes back what an earlier page left in a view that outlives it. */
	reset?(): void
	/** The user is about to look at a filter's values. */
	prepareFilters?(): void
}

export interface Completed {
	records: readonly Row[]
	/** How many of them could not be read, and so are as they were listed. */
	unreadCount: number
}

/** Who can filter by a key. With `'unknown'`, the server is sent the filters that the app offers, and no others. */
export type FilterAbility = 'browser' | 'server' | 'unknown' | 'no'

/** All that a page works on: a collection, and its listing. */
export interface Source {
	readonly collection: CheckedCollection
	readonly listing: Listing
	/** The field that tells rows apart, where the source knows it from the start. */
	readonly idKey?: string
	/** The fields that a save does not send. */
	readonly unsentKeys: readonly string[]
	/** Whether a new record is sent with `''` for each text that was left empty. */
	readonly sendsEmptyTexts: boolean
	filtersBy(key: string): FilterAbility
	/** A row as plain data, as the server sent it. */
	toRecord(row: Row): Row
	/** The test of whether an id is among the records that have been listed up to now. */
	getListed(): (id: string) => boolean
	/** Every record of the current search, in its order. */
	listAll(options?: WorkOptions): Promise<readonly Row[]>
	/** Listed rows with all their fields. */
	complete(rows: readonly Row[], options: WorkOptions & { schema?: RecordSchema | null }): Promise<Completed>
	/** Shows what changes have made of the list. Changes do not list by themselves, so a thousand list once. It never rejects. */
	showChanges(): Promise<void>
}

/** The member by which a store gives a page its source. So a page on a collection bundles nothing of stores. */
export const OPEN_SOURCE = Symbol.for('nextcloud-context-menu:openSource')

export interface SourceProvider {
	[OPEN_SOURCE](context: ListContext, rowKey: () => string): Source
}

/** `Source.filtersBy` for a collection that has said what it does. The browser filters by any key. */
export function filtersBy({ serverDoes, canFilter }: Pick<CheckedCollection, 'serverDoes' | 'canFilter'>, key: string): FilterAbility {
	if (!serverDoes.includes('filter')) {
		return 'browser'
	}
	if (!canFilter) {
		return 'unknown'
	}
	return canFilter(key) ? 'server' : 'no'
}
