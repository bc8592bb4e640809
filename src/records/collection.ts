import type { Row, RowId } from './types'

export interface CollectionPage {
	records: Row[]
	/** What the server said of the whole search, if anything. */
	total: number | null
	pages: number | null
}

/**
 * A page's records on their server. Only `refresh` changes what the page shows, so a thousand changes list once.
 * Records are plain objects. A failure rejects with an `ApiError`.
 */
export interface Collection {
	/** The field that holds a record's id. */
	idKey: string
	/** The fields that a save does not send. */
	unsentKeys: readonly string[]
	/** The rows on show. */
	rows(): Row[]
	/** The whole record, as it is now. */
	read(id: RowId): Promise<Row>
	/** Makes a new record, whatever id it holds. Resolves to what was stored. */
	create(record: Row): Promise<Row>
	/** Replaces a record: fields that are left out may be erased. `version` is the record as it was read, for a server that refuses a stale one. */
	update(record: Row, version?: Row): Promise<Row>
	remove(id: RowId): Promise<void>
	/** One page of the current search, filters and order, as the server gives it. `params` are laid over the query's, and `_order` replaces its order. */
	list(page: number, limit: number, params?: Record<string, unknown>): Promise<CollectionPage>
	/** Lists the page's rows again. It never rejects: the page shows a failure itself. */
	refresh(): Promise<void>
}
