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
}

export type PageSizeOption = number | { value: number, label: string }
