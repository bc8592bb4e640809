import type { Source } from '../collection/Source'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import { createRecord } from '../collection/changes/createRecord'
import { readWholeRecord } from '../collection/readRecord'
import { isText } from '../nextcloud/values'
import { getRowName, getValue, NAME_FIELDS } from '../records/fields'
import { readProperties } from '../records/schema'
import { withValueAt } from '../records/values'

interface Naming {
	nameField?: string
	rowKey: string
	schema?: RecordSchema | null
}

/**
 * The field that takes a copy's name: the row's name, else its first free text.
 * "Copy of …" would spoil an id, a number, a choice or an address, so a row may have none.
 */
export function findRenamedField(row: Row, { nameField, rowKey, schema }: Naming): string | undefined {
	const properties = readProperties(schema)
	const isFree = (key: string) => {
		const { format, keywords, choices = [] } = properties.find((property) => property.key === key) ?? {}
		const hasRule = ['const', 'pattern', 'readOnly', '$ref'].some((keyword) => keywords?.[keyword])
		return (!format || format === 'text') && choices.length === 0 && !hasRule
	}
	const texts = properties.filter(({ isInTable }) => isInTable).map(({ key }) => key)
	// A server may work a record's name out from one of its fields.
	const sources = texts.filter((key) => row[key] === getRowName(row))
	// A reference is text too.
	const others = texts.filter((key) => !/^id$|[a-z]Id$|_id$|uid$/.test(key) && !/^[\da-f-]{36}$/i.test(String(row[key])))
	return [...nameField ? [nameField] : [], ...[...NAME_FIELDS, ...sources, ...others].filter(isFree)]
		.find((key) => key !== rowKey && !key.startsWith('@') && isText(getValue(row, key)))
}

interface CopyOptions {
	field?: string
	name: string
	schema?: RecordSchema | null
}

/** Stores the whole record behind a row as a new one, with `name` in `field`. */
export async function copyRecord(source: Source, row: Row, { field, name, schema }: CopyOptions): Promise<void> {
	const record = { ...await readWholeRecord(source.collection, source.toRecord(row)) }
	delete record[source.collection.idKey]
	delete record.uuid
	const renamed = field === undefined ? record : withValueAt(record, field in record ? [field] : field.split('.'), name) as Row
	// The server gives a copy its own times and counts, so only the name is what the user has entered.
	await createRecord(source, renamed, { schema, enteredKeys: field === undefined ? [] : [field] })
}
