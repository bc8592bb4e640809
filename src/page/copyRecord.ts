import type { Collection } from '../records/collection'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import { withValueAt } from '../records/values'
import { isText } from '../nextcloud/values'
import { getValue, NAME_FIELDS } from '../records/fields'
import { readProperties } from '../records/schema'
import { toPlainRecord } from '../store/entities'
import { readWholeRecord } from './readWholeRecord'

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
		const { format, keywords } = properties.find((property) => property.key === key) ?? {}
		return (!format || format === 'text') && !['enum', 'const', 'pattern', 'readOnly', '$ref'].some((keyword) => keywords?.[keyword])
	}
	const texts = properties.filter(({ isInTable }) => isInTable).map(({ key }) => key)
	// OpenRegister works its own name out from one of the record's fields.
	const sources = texts.filter((key) => row[key] === row['@self']?.name)
	// A reference is text too.
	const others = texts.filter((key) => !/^id$|[a-z]Id$|_id$|uid$/.test(key) && !/^[\da-f-]{36}$/i.test(String(row[key])))
	return [...nameField ? [nameField] : [], ...[...NAME_FIELDS, ...sources, ...others].filter(isFree)]
		.find((key) => key !== rowKey && !key.startsWith('@self') && isText(getValue(row, key)))
}

/** Stores the whole record behind a row as a new one, with `name` in `field`. */
export async function copyRecord(collection: Collection, row: Row, field: string | undefined, name: string): Promise<void> {
	const record = { ...await readWholeRecord(collection, toPlainRecord(row)) }
	delete record[collection.idKey]
	delete record.uuid
	await collection.create(field === undefined ? record : withValueAt(record, field in record ? [field] : field.split('.'), name) as Row)
}
