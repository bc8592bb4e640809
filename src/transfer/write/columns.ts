import type { Row } from '../../records/types'
import type { Field } from '../fields'
import { createFieldFinder, getField, itemField, namesClosely } from '../fields'
import { DAY_MS, LIST_SEPARATORS, unquoteHead } from '../notation'

export interface Column {
	head: string
	field: Field
}

/** Gives each field a head by which a reader that knows the fields `known` finds it again. */
export function nameColumns(fields: readonly Field[], known: readonly Field[]): Column[] {
	const findField = createFieldFinder(known)
	return fields.map((field) => {
		const { key, label } = field
		const head = findField(label)?.key === key ? label.trim() : key
		const named = findField(head)
		const isMistakable = head === '' || head !== head.trim() || unquoteHead(head) !== undefined || (named && named.key !== key && namesClosely(head, named))
		return { field, head: isMistakable ? JSON.stringify(key) : head }
	})
}

/** A value on its way into a cell. `undefined` leaves the cell empty. */
export type Value = string | number | boolean | object | undefined

const isPlainItem = (item: unknown) => typeof item === 'string' && /^[^\s[{]/.test(item) && item === item.trim()
	&& !LIST_SEPARATORS.some((separator) => item.includes(separator))

/** `new Date('2026-03-04')` is midnight in UTC, and `new Date(2026, 2, 4)` midnight here. Both mean that day. */
function dayOf(date: Date): string | undefined {
	const shift = date.getTime() % DAY_MS === 0 ? 0 : date.getTimezoneOffset() * 60_000
	return new Date(date.getTime() - shift).toJSON()?.slice(0, 10)
}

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
				return (field.kind === 'date' ? dayOf(value) : value.toJSON()) ?? undefined
			}
			return isWordList && Array.isArray(value) && value.length > 0 && value.every(isPlainItem) ? value.join(', ') : value ?? undefined
		default:
			return undefined
		}
	}
}
