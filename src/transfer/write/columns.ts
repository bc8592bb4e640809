import type { Row } from '../../records/types'
import type { Field } from '../fields'
import { getField, itemField } from '../fields'
import { LIST_SEPARATORS } from '../notation'

export interface Column {
	head: string
	field: Field
}

/** A value on its way into a cell. `undefined` leaves the cell empty. */
export type Value = string | number | boolean | object | undefined

const isPlainItem = (item: unknown) => typeof item === 'string' && /^[^\s[{]/.test(item) && item === item.trim()
	&& !LIST_SEPARATORS.some((separator) => item.includes(separator))

/** Makes the function that takes a column's value from a record. A list of plain words becomes `a, b`. */
export function createValueGetter({ field }: Column): (record: Row) => Value {
	const isWordList = field.kind === 'array' && itemField(field).kind === 'text'
	return (record) => {
		const value = getField(record, field.key)
		switch (typeof value) {
		case 'string':
			return value || undefined
		case 'boolean':
			return value
		case 'number':
			return Number.isFinite(value) ? value : undefined
		case 'bigint':
			return String(value)
		case 'object':
			if (value instanceof Date) {
				return value.toJSON()?.slice(0, field.kind === 'date' ? 10 : undefined)
			}
			return isWordList && Array.isArray(value) && value.length > 0 && value.every(isPlainItem) ? value.join(', ') : value ?? undefined
		default:
			return undefined
		}
	}
}
