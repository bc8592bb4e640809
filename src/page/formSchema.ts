import type { ColumnFields, TableSchema } from '../table/model/types'
import { isRecord } from '../nextcloud/values'

/** What a page without a schema knows of its records. A dotted key is a place in an object that it knows nothing of. */
export function schemaOfColumns(columns: readonly ColumnFields[]): TableSchema {
	const fields = columns.filter(({ key }) => !key.includes('.'))
	return { properties: Object.fromEntries(fields.map(({ key, label, type, format }) => [key, { title: label, type, format }])) }
}

/** The schema with these properties marked `readOnly`. */
export function withReadOnly(schema: TableSchema, keys: readonly string[]): TableSchema {
	const entries = Object.entries(isRecord(schema.properties) ? schema.properties : {})
	return entries.some(([key]) => keys.includes(key))
		? { ...schema, properties: Object.fromEntries(entries.map(([key, property]) => [key, keys.includes(key) ? { ...property as object, readOnly: true } : property])) }
		: schema
}
