import type { Choice } from '../../records/choices'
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
	/** As in JSON Schema. `'date'`, `'date-time'`, `'unixtime'` and `'password'` have an effect. */
	format?: string
	/** In pixels. Columns without one share the rest. */
	width?: number
}

export interface ColumnFields extends Omit<TableColumn, 'width'> {
	/** Pixels, or text such as `'120px'`, `'8em'` or `'20%'`. */
	width?: number | string
}

/** What decides how a value shows and sorts. */
export interface ValueDescription extends Partial<Pick<TableColumn, 'key' | 'type' | 'format'>> {
	choices?: readonly Choice[]
	/** Of a list. */
	entry?: ValueDescription
	/** Of an object. */
	fields?: readonly InnerField[]
}

export interface InnerField extends ValueDescription {
	key: string
	label: string
	isHidden: boolean
}

/** A column with what the schema says of its values. */
export type ResolvedColumn = ColumnFields & ValueDescription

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
	$ref?: string
	allOf?: readonly unknown[]
	anyOf?: readonly unknown[]
	oneOf?: readonly unknown[]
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
