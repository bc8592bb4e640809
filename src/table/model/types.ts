import type { AppTyped } from '../../records/types'

export type ViewMode = 'table' | 'cards'

/** What Vue's `:class` takes. */
export type ClassNames = string | false | null | undefined | Readonly<Record<string, unknown>> | readonly ClassNames[]

export type RowClass = ClassNames | ((row: AppTyped) => ClassNames)

export type SortOrder = 'asc' | 'desc'

export interface TableSort {
	key: string
	order: SortOrder
}

export interface TableColumn {
	/** A property of the row, or a path such as `address.city`. */
	key: string
	label?: string
	sortable?: boolean
	/** As in JSON Schema. `'string'` shows values as they are; without a type, each value decides. */
	type?: string | readonly string[]
	/** As in JSON Schema. `'date'` and `'date-time'` have an effect. */
	format?: string
	/** In pixels. Columns without one share the rest. */
	width?: number
}

export interface ColumnFields extends Omit<TableColumn, 'width'> {
	/** Pixels, or text such as `'120px'`, `'8em'` or `'20%'`. */
	width?: number | string
}

/** An entry of `columns`. Text is a key. */
export type ColumnDefinition = string | ColumnFields

/** `ColumnOverrides`, with widths as text too. */
export type ColumnChanges = Record<string, string | Partial<Omit<ColumnFields, 'key'>>>

/** By column key: a label, or the fields to change. */
export type ColumnOverrides = Record<string, string | Partial<Omit<TableColumn, 'key'>>>

/** The part of a JSON Schema that a table reads. */
export interface TableSchema {
	title?: string
	properties?: Record<string, boolean | (Pick<TableColumn, 'type' | 'format'> & { title?: string, [keyword: string]: unknown })>
}

export interface Pagination {
	page: number
	/** Omitted: worked out from `total` and `limit`. */
	pages?: number
	total?: number
	limit?: number
	/** Without a `total`: whether a next page follows. Omitted, with `pages` too: a full page has one. */
	hasMore?: boolean
}

export type PageSizeOption = number | { value: number, label: string }
