import type { SchemaProperty } from '../../records/schema'
import type { ColumnChanges, ColumnDefinition, ColumnFields, TableSchema } from './types'
import { readProperties, readProperty } from '../../records/schema'
import { readWidth } from './layOutColumns'

export interface ColumnSources {
	columns?: readonly ColumnDefinition[] | null
	schema?: TableSchema | null
	columnOverrides?: ColumnChanges | null
}

const isUsable = (column: ColumnDefinition) => typeof column === 'string' ? column !== '' : typeof column?.key === 'string'
const isSortable = ({ types }: SchemaProperty) => !types.includes('object') && !types.includes('array')

/**
 * The listed columns, else one for each property that the schema shows in tables.
 * The schema fills in what a listed column leaves out. `complain` hears of what had to be left out.
 */
export function resolveColumns({ columns, schema, columnOverrides }: ColumnSources, complain?: (problem: string) => void): ColumnFields[] {
	const properties = readProperties(schema)
	const usable = (Array.isArray(columns) ? columns as ColumnDefinition[] : []).filter((column, index) => {
		if (!isUsable(column)) {
			complain?.(`Column ${index + 1} is left out: give a key such as 'name', or an object such as { key: 'name' }.`)
		}
		return isUsable(column)
	})
	const listed = usable.length > 0 ? usable : properties.filter(({ isInTable }) => isInTable).map(({ key }) => key)

	return listed.map((column) => {
		const key = typeof column === 'string' ? column : column.key
		const property = properties.find((candidate) => candidate.key === key) ?? readProperty(key, {})
		const override = columnOverrides?.[key]
		const merged: Partial<ColumnFields> = {
			type: property.types.length > 1 ? property.types : property.types[0],
			format: property.format,
			...(typeof column === 'string' ? { sortable: isSortable(property) } : column),
			...(typeof override === 'string' ? { label: override } : override),
		}
		if (merged.width && merged.width !== 'auto' && !readWidth(merged.width)) {
			complain?.(`The width of column "${key}" is ignored: give pixels, or text such as '120px', '8em' or '20%'.`)
			delete merged.width
		}
		return { ...merged, key, label: merged.label ?? property.label }
	})
}

/** The fields that name a row which has no name: the first column, its key and, where those are UUIDs, the columns of plain text. */
export function getNameFallbacks([first, ...others]: readonly ColumnFields[], rowKey: string): string[] {
	const texts = others.filter(({ type, format }) => !format && (!type || type.includes('string')))
	return [...first ? [first.key] : [], rowKey, ...texts.map(({ key }) => key)]
}
