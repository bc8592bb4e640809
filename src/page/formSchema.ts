import type { ColumnFields, TableSchema } from '../table/model/types'
import { listKeys, readShape } from '../records/branches'
import { asDefinition, mergeProperties } from '../records/flattenSchema'

/** What a page without a schema knows of its records. A dotted key is a place in an object that it knows nothing of. */
export function schemaOfColumns(columns: readonly ColumnFields[]): TableSchema {
	const fields = columns.filter(({ key }) => !key.includes('.'))
	return { properties: Object.fromEntries(fields.map(({ key, label, type, format }) => [key, { title: label, type, format }])) }
}

/** The schema with these properties marked `readOnly`, wherever it declares them. */
export function withReadOnly(schema: TableSchema, keys: readonly string[]): TableSchema {
	const marked = listKeys(readShape(schema, schema)).filter((key) => keys.includes(key))
	if (marked.length === 0) {
		return schema
	}
	const readOnly = Object.fromEntries(marked.map((key) => [key, { readOnly: true }]))
	return { ...schema, properties: mergeProperties(asDefinition(schema.properties), readOnly) as TableSchema['properties'] }
}
