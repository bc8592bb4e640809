import type { RowId } from '../../records/types'
import type { Field } from './types'
import { getRowId } from '../../records/fields'
import { isLongInteger, longInteger, standsForNumber } from '../../records/json'
import { keyOfId } from '../../records/keyRows'
import { isPlainObject } from '../../records/values'

/** The id in a relation's value. A server may have put the whole related record in its place. */
export function idOf(value: unknown): RowId | undefined {
	const record = isPlainObject(value) ? value : { id: value }
	return getRowId(record, 'id') ?? getRowId(record, '@self.id')
}

/** A related record's id in the type that the field has. */
export function toStoredId(id: RowId, { key, types, entry, relation }: Field): RowId {
	const allowed = entry?.types ?? types
	if (allowed.join() === 'string') {
		return String(id)
	}
	const isNumeric = allowed.length > 0 && allowed.every((type) => type === 'integer' || type === 'number')
	if (isLongInteger(id) && (isNumeric || standsForNumber(relation?.idKey ?? 'id', id))) {
		return longInteger(key, id)
	}
	return isNumeric ? keyOfId(id) : id
}
