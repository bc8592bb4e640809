import type { TableColumn } from './types'
import { isMissing } from '../../records/fields'
import { parseDate } from '../../records/dates'

export type Cell =
	| { kind: 'missing' }
	| { kind: 'text', value: unknown }
	| { kind: 'number', value: number | bigint }
	| { kind: 'boolean', value: boolean }
	| { kind: 'date' | 'date-time', value: Date, isUtcDay?: boolean }

/** More digits than this may not survive as a double. */
const EXACT_DECIMAL = /^-?(?=[\d.]{1,15}$)\d+(\.\d+)?$/

export const isNumericType = (type: TableColumn['type']): boolean => Boolean(type?.includes('number') || type?.includes('integer'))

/** Works out what a value is, for showing and for sorting. A value that does not fit its column's type stays text. */
export function readCell(value: unknown, { type, format }: Pick<TableColumn, 'type' | 'format'>): Cell {
	if (isMissing(value)) {
		return { kind: 'missing' }
	}
	if (typeof value === 'boolean') {
		return { kind: 'boolean', value }
	}
	const dateKind = format === 'date' || format === 'date-time' ? format : undefined
	const date = dateKind && typeof value === 'number' ? new Date(value) : value
	if (date instanceof Date && !isMissing(date)) {
		return { kind: dateKind ?? 'date-time', value: date }
	}
	const parsed = typeof value === 'string' && (dateKind || !type) && parseDate(value)
	if (parsed) {
		return { kind: parsed.hasTime ? dateKind ?? 'date-time' : 'date', value: parsed.date, isUtcDay: !parsed.hasTime }
	}
	const isNumeric = isNumericType(type)
	if ((typeof value === 'number' || typeof value === 'bigint') && (isNumeric || !type?.includes('string'))) {
		return { kind: 'number', value }
	}
	// PHP hands over a database's decimals as text.
	if (isNumeric && typeof value === 'string' && EXACT_DECIMAL.test(value)) {
		return { kind: 'number', value: Number(value) }
	}
	return { kind: 'text', value }
}
