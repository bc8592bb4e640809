import type { TableColumn, ValueDescription } from './types'
import { findChoice } from '../../records/choices'
import { fromUnixTime, isNoUnixTime, parseDate } from '../../records/dates'
import { isMissing } from '../../records/fields'
import { isLongInteger, standsForNumber } from '../../records/json'
import { isUnixTime } from '../../records/schema'
import { readFlag } from '../../records/values'

export type Cell =
	| { kind: 'missing' }
	| { kind: 'text', value: unknown }
	| { kind: 'number', value: number | bigint }
	| { kind: 'boolean', value: boolean }
	| { kind: 'date' | 'date-time', value: Date, isUtcDay?: boolean }

/** More digits than this may not survive as a double. */
const EXACT_DECIMAL = /^-?(?=[\d.]{1,15}$)\d+(\.\d+)?$/

/** The same for every password, so that it tells no length. */
const MASK = '••••••••'

export const isNumericType = (type: TableColumn['type']): boolean => Boolean(type?.includes('number') || type?.includes('integer'))

/** Whether a cell shows a text that is no date and no number as it is. */
export function showsOwnText({ type, format, choices }: ValueDescription): boolean {
	return !choices && format !== 'password' && !type?.includes('boolean')
}

function readDateCell(value: unknown, { type, format }: ValueDescription): Cell | undefined {
	const isInSeconds = isUnixTime(format)
	if (isInSeconds && isNoUnixTime(value)) {
		return { kind: 'missing' }
	}
	const kind = format === 'date' || format === 'date-time' ? format : undefined
	const date = (isInSeconds && fromUnixTime(value)) || (kind && typeof value === 'number' ? new Date(value) : value)
	if (date instanceof Date && !isMissing(date)) {
		return { kind: kind ?? 'date-time', value: date }
	}
	const parsed = typeof value === 'string' && (kind || !type) && parseDate(value)
	if (!parsed) {
		return undefined
	}
	// A day is the one that is written, whatever time and zone follow it.
	return parsed.hasTime && kind !== 'date'
		? { kind: 'date-time', value: parsed.date }
		: { kind: 'date', value: parsed.hasTime ? new Date(value.slice(0, 10)) : parsed.date, isUtcDay: true }
}

function readNumberCell(value: unknown, { type, key = '' }: ValueDescription): Cell | undefined {
	const isNumeric = isNumericType(type)
	if (typeof value === 'number' || typeof value === 'bigint') {
		return isNumeric || !type?.includes('string') ? { kind: 'number', value } : undefined
	}
	// PHP hands over a database's decimals as text.
	if (isNumeric && typeof value === 'string' && EXACT_DECIMAL.test(value)) {
		return { kind: 'number', value: Number(value) }
	}
	if (isLongInteger(value) && (isNumeric || (!type && standsForNumber(key.slice(key.lastIndexOf('.') + 1), value)))) {
		return { kind: 'number', value: BigInt(value) }
	}
	return undefined
}

/** Works out what a value is, for showing and for sorting. A value that does not fit its column's type stays text. */
export function readCell(value: unknown, column: ValueDescription): Cell {
	if (isMissing(value)) {
		return { kind: 'missing' }
	}
	if (column.format === 'password') {
		return { kind: 'text', value: MASK }
	}
	const choice = column.choices && findChoice(column.choices, value)
	if (choice && choice.label !== String(choice.value)) {
		return { kind: 'text', value: choice.label }
	}
	const isBoolean = column.type?.includes('boolean') && [column.type].flat().every((type) => type === 'boolean' || type === 'null')
	const flag = isBoolean || typeof value === 'boolean' ? readFlag(value) : undefined
	if (flag !== undefined) {
		return { kind: 'boolean', value: flag }
	}
	return readDateCell(value, column) ?? readNumberCell(value, column) ?? { kind: 'text', value }
}
