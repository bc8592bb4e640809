import type { Row } from '../../records/types'
import type { Field } from '../fields'
import { fromUnixTime } from '../../records/dates'
import { isLongInteger, standsForNumber } from '../../records/json'
import { readEntry } from '../../records/schema'
import { toOwnTime } from '../../records/wallClock'
import { createFieldFinder, getField, namesClosely } from '../fields'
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
		const namesAnother = named && named.key !== key && namesClosely(head, named)
		const isMistakable = head === '' || head !== head.trim() || unquoteHead(head) !== undefined || namesAnother
		return { field, head: isMistakable ? JSON.stringify(key) : head }
	})
}

/** A value on its way into a cell. `undefined` leaves the cell empty. */
export type Value = string | number | boolean | object | undefined

/** 9999-01-01, in seconds. */
const LAST_MOMENT = 253_370_764_800

/** Most servers mean "never" by 0 or -1, so those stay numbers. */
const isMoment = (seconds: number) => Number.isInteger(seconds) && seconds > 0 && seconds < LAST_MOMENT

/** Whether a text is the digits of a 64-bit integer: by its field's type, or since it came as a number. */
export function standsForInteger(text: string, { key, kind }: Field): boolean {
	return isLongInteger(text) && (kind === 'integer' || (kind === 'any' && standsForNumber(key, text)))
}

const isPlainItem = (item: unknown) => typeof item === 'string' && !/^$|^(\s|[[{]|c?\(\s*['"]|a:\d+:)/.test(item) && item === item.trim()
	&& !LIST_SEPARATORS.some((separator) => item.includes(separator))

/** `new Date('2026-03-04')` is midnight in UTC, and `new Date(2026, 2, 4)` midnight here. Both mean that day. */
function dayOf(date: Date): string | undefined {
	const shift = date.getTime() % DAY_MS === 0 ? 0 : date.getTimezoneOffset() * 60_000
	return new Date(date.getTime() - shift).toJSON()?.slice(0, 10)
}

/** Makes the function that takes a column's value from a record. A list of plain words becomes `a, b`. */
export function createValueGetter({ field }: Column): (record: Row) => Value {
	const isWordList = field.kind === 'array' && readEntry(field).kind === 'text'
	return (record) => {
		const value = getField(record, field.key)
		switch (typeof value) {
		case 'string':
			return value || undefined
		case 'boolean':
			return value
		case 'number':
			if (field.kind === 'unixtime' && isMoment(value)) {
				return toOwnTime(fromUnixTime(value)!)
			}
			return Number.isFinite(value) ? value : undefined
		case 'bigint':
			return String(value)
		case 'object':
			if (value instanceof Date) {
				return (field.kind === 'date' ? dayOf(value) : value.toJSON()) ?? undefined
			}
			if (isWordList && Array.isArray(value) && value.length > 0 && value.every(isPlainItem)) {
				return value.join(', ')
			}
			return value ?? undefined
		default:
			return undefined
		}
	}
}
