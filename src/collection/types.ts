import type { AppTyped, Row, RowId } from '../records/types'

export type FilterValue = string | number | boolean

/** What a server's list may do itself. The browser does the rest. */
export type ListAbility = 'search' | 'filter' | 'sort' | 'page'

export interface ListSort {
	key: string
	order: 'asc' | 'desc'
}

/** It has only what `serverDoes` names. */
export interface ListQuery {
	search?: string
	/** By key, the values of which a record must have one. */
	filters?: Record<string, FilterValue[]>
	sort?: ListSort
	/** Counts from 1. */
	page?: number
	limit?: number
	/** The number of records before this page. */
	offset?: number
	/** The previous reply's `next`. */
	cursor?: AppTyped
	/** Aborts once the reply is no longer wanted. */
	signal?: AbortSignal
}

export interface ListReply<T = Row> {
	records: readonly T[]
	/** How many records the whole search has. */
	total?: number | null
	/** The cursor of the next page, or `null` at the end. */
	next?: unknown
	/** By key, the values that a filter offers: `[{ value, label, count }]`. */
	facets?: Record<string, unknown> | null
}

export interface RecordChange<T = Row> {
	/** The whole record, as it is to be. */
	record: T
	/** The top-level keys that changed. One that was taken out is `null`. */
	changes: Partial<T>
	/** The record as it was last read. */
	before: T
}

type Answer<Value> = Value | PromiseLike<Value>

/** How to reach one kind of record. A member may reject with anything. */
export interface Collection<T = Row> {
	list(query: ListQuery): Answer<readonly T[] | ListReply<T>>
	/** What `list` does itself. Default: nothing. */
	serverDoes?: readonly ListAbility[]
	/** The whole record. Without it, or where it resolves to nothing, listed records are whole. */
	read?(id: AppTyped): Answer<T | null | undefined>
	/** The records that have one of these ids. It spares an import and a relation the whole list. */
	readMany?(ids: AppTyped[]): Answer<readonly T[]>
	/** Resolves to what was stored, if the server says. So does `update`. */
	create?(record: T): unknown
	update?(id: AppTyped, change: RecordChange<T>): unknown
	remove?(id: AppTyped): unknown
	/** Brings a removed record back. */
	restore?(id: AppTyped): unknown
	/** The field that holds a record's id. Default: `'id'`. */
	idKey?: string
	/** The form asks for a new record's id, and an import keeps it. */
	creatorChoosesId?: boolean
	/** Listed records have all their fields, so an export need not `read` each. */
	listIsWhole?: boolean
	/** Where `list` filters: whether it can by this key. Default: by each key that the page has a filter for. */
	canFilter?(key: string): boolean
}

export interface Progress {
	done: number
	total: number | null
}

/** For work that takes many requests. */
export interface WorkOptions {
	signal?: AbortSignal
	onProgress?: (progress: Progress) => void
}

/** What became of one imported record. `unknown`: it was sent, and no answer came. `skipped`: it was not sent. */
export interface ImportedRow {
	status: 'created' | 'updated' | 'failed' | 'unknown' | 'skipped'
	/** The id that a created record got. */
	id?: RowId
	/** No record has the row's `id`, and the server would give it another. The file of failed rows leaves that id out. */
	isNew?: boolean
	/** A message, or anything that has one. */
	error?: unknown
}
