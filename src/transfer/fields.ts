import type { RecordSchema, SchemaProperty } from '../records/schema'
import type { Row } from '../records/types'
import { keyToWords, readProperties, readProperty } from '../records/schema'

/** A property, as a column of a file holds it. */
export type Field = SchemaProperty

/** A field that the schema does not describe. */
export const looseField = (key: string): Field => ({ ...readProperty(key, {}), label: key })

/** The schema's fields, and the id, which most schemas leave out. */
export function importFields(schema: RecordSchema | null | undefined, rowKey: string): Field[] {
	const fields = readProperties(schema)
	return fields.some(({ key }) => key === rowKey) ? fields : [{ ...looseField(rowKey), label: keyToWords(rowKey) }, ...fields]
}

/** Whether a file must give a new record this field. */
export function isNeeded({ isRequired, isReadOnly, keywords }: Field): boolean {
	return isRequired && !isReadOnly && keywords.default === undefined
}

const foldCase = (text: string) => text.normalize('NFKC').toLowerCase().replace(/[\s\p{Cf}]/gu, '')

/** Also without accents, joining marks and the star of a required column. `_id` and `@id` stay apart from `id`. */
const foldSpelling = (text: string) => foldCase(text).normalize('NFD').replace(/[\u0300-\u036f]/g, '').replace(/(.)[_.:*-]+/g, '$1')

/** Whether a head is a field's key or title but for case and spacing. */
export const namesClosely = (head: string, { key, label }: Field): boolean => [key, label].map(foldCase).includes(foldCase(head))

/** Makes a function that finds the field for a head. The closest spelling wins, and a key wins over a title. */
export function createFieldFinder(fields: readonly Field[]): (head: string) => Field | undefined {
	const lookups = [(text: string) => text, foldCase, foldSpelling].flatMap((fold) => (['key', 'label'] as const).map((name) => {
		const byName = new Map<string, Field | undefined>()
		// A name that two fields share names neither.
		fields.forEach((field) => byName.set(fold(field[name]), byName.has(fold(field[name])) ? undefined : field))
		return (head: string) => byName.get(fold(head))
	}))
	return (head) => lookups.reduce<Field | undefined>((found, lookUp) => found ?? lookUp(head), undefined)
}

/** Assignment would take the key `__proto__` for the prototype. */
export function setField(record: Row, key: string, value: unknown): void {
	if (key === '__proto__') {
		Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true })
	} else {
		record[key] = value
	}
}

/** What every object inherits, such as `constructor`, is no field. A getter of the record's own class is one. */
export function getField(record: Row, key: string): unknown {
	return key in Object.prototype && !Object.hasOwn(record, key) ? undefined : record[key]
}
