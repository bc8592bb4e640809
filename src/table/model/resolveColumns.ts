import type { SchemaProperty } from '../../records/schema'
import type { ColumnChanges, ColumnDefinition, ColumnFields, ResolvedColumn, TableSchema } from './types'
import { findProperty, keyToWords, readProperties, readProperty } from '../../records/schema'
import { describeValue } from './describeValue'
import { readWidth } from './layOutColumns'

export interface ColumnSources {
	columns?: readonly ColumnDefinition[] | null
	schema?: TableSchema | null
	columnOverrides?: ColumnChanges | null
	includeColumns?: readonly string[] | null
	excludeColumns?: readonly string[] | null
}

const isUsable = (column: ColumnDefinition) => typeof column === 'string' ? column !== '' : typeof column?.key === 'string'
const keyOf = (column: ColumnDefinition) => typeof column === 'string' ? column : column.key
const isSortable = ({ types, isSecret }: SchemaProperty) => !isSecret && !types.includes('object') && !types.includes('array')

/**
 * The listed columns, else one for each property that the schema shows in tables, as far as `includeColumns` and `excludeColumns` allow.
 * The schema fills in what a listed column leaves out. `complain` hears of what had to be left out.
 */
export function resolveColumns(sources: ColumnSources, complain?: (problem: string) => void): ResolvedColumn[] {
	const { columns, schema, columnOverrides, excludeColumns } = sources
	const included = sources.includeColumns?.length ? sources.includeColumns : undefined
	const properties = readProperties(schema)
	const usable = (Array.isArray(columns) ? columns as ColumnDefinition[] : []).filter((column, index) => {
		if (!isUsable(column)) {
			complain?.(`Column ${index + 1} is left out: give a key such as 'name', or an object such as { key: 'name' }.`)
		}
		return isUsable(column)
	})
	// A key that is asked for shows even if the schema hides it or, like `@self.updated`, does not have it.
	const implied = new Set([...properties.filter(({ isInTable }) => included || isInTable).map(({ key }) => key), ...included ?? []])
	const listed = (usable.length > 0 ? usable : [...implied])
		.filter((column) => (included?.includes(keyOf(column)) ?? true) && !excludeColumns?.includes(keyOf(column)))

	return listed.map((column) => {
		const key = keyOf(column)
		const property = findProperty(properties, key) ?? readProperty(key, {})
		// "City" alone would not tell two addresses apart.
		const label = property.key === key ? property.label : keyToWords(key)
		const override = columnOverrides?.[key]
		const merged: Partial<ResolvedColumn> = {
			...describeValue(property),
			...(typeof column === 'string' ? { sortable: isSortable(property) } : column),
			...(typeof override === 'string' ? { label: override } : override),
		}
		if (merged.width && merged.width !== 'auto' && !readWidth(merged.width)) {
			complain?.(`The width of column "${key}" is ignored: give pixels, or text such as '120px', '8em' or '20%'.`)
			delete merged.width
		}
		return { ...merged, key, label: merged.label ?? label }
	})
}

/** The columns that the user has chosen. Where that leaves none, the first stays, so that rows can be told apart. */
export function pickVisible<C extends ColumnFields>(columns: readonly C[], keys?: readonly string[] | null): C[] {
	const chosen = columns.filter(({ key }) => keys?.includes(key) ?? true)
	return chosen.length > 0 ? chosen : columns.slice(0, 1)
}

/** The fields that name a row which has no name: the first column, its key and, where those are UUIDs, the columns of plain text. */
export function getNameFallbacks([first, ...others]: readonly ColumnFields[], rowKey: string): string[] {
	const texts = others.filter(({ type, format }) => !format && (!type || type.includes('string')))
	return [...first && first.format !== 'password' ? [first.key] : [], rowKey, ...texts.map(({ key }) => key)]
}
