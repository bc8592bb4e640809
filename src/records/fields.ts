import type { Row, RowId } from './types'

/** Reads a property or a dotted path. A property whose own name has a dot wins. */
export function getValue(row: Row, key: string): unknown {
	return !key.includes('.') || key in row
		? row[key]
		: key.split('.').reduce((value, part) => value?.[part], row)
}

/** Whether a cell has nothing to show. `0` and `false` are values. */
export function isMissing(value: unknown): boolean {
	return value === undefined
		|| value === null
		|| value === ''
		|| Number.isNaN(value instanceof Date ? value.getTime() : value)
		|| (Array.isArray(value) && value.every(isMissing))
}

/** The row's key, if it has a usable one. `0` is usable. */
export function getRowId(row: Row, rowKey: string): RowId | undefined {
	const id = getValue(row, rowKey)
	return (typeof id === 'string' && id !== '') || Number.isFinite(id) ? id as RowId : undefined
}

export const NAME_FIELDS = ['name', 'title', 'displayname', 'basename', 'label']

/** A UUID, or an address that ends in one. It tells a reader nothing. */
const OPAQUE = /(^|[/:])[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\/?$/i

/** OpenRegister puts a record's name here, or else its id. */
const METADATA_NAME = '@self.name'

/**
 * The field that names a row: its `nameField`, else one that usually holds a name, else the first of `fallbacks` that it has.
 * A UUID is the last resort.
 */
export function findNameField(row: Row, nameField?: string, fallbacks: readonly string[] = []): string | undefined {
	function isFilled(field: string): boolean {
		const value = getValue(row, field)
		return (typeof value === 'string' && value.trim() !== '') || typeof value === 'number'
	}
	const isTelling = (field: string) => isFilled(field) && !OPAQUE.test(String(getValue(row, field)))

	return (nameField && isFilled(nameField) ? nameField : NAME_FIELDS.find(isFilled))
		?? (isTelling(METADATA_NAME) && getValue(row, METADATA_NAME) !== getValue(row, '@self.id') ? METADATA_NAME : undefined)
		?? fallbacks.find(isTelling)
		?? fallbacks.find(isFilled)
}

/** What to call a row. It is `''` where `findNameField` finds nothing. */
export function getRowName(row: Row, nameField?: string, fallbacks?: readonly string[]): string {
	const field = findNameField(row, nameField, fallbacks)
	return field === undefined ? '' : String(getValue(row, field))
}
