import type { Row } from '../../records/types'
import type { TableColumn } from './types'
import { getRowName, isMissing } from '../../records/fields'
import { readCell } from './readCell'

export interface CellTexts {
	yes: string
	no: string
	missing: string
}

export type CellFormatter = (value: unknown, column: Pick<TableColumn, 'type' | 'format'>) => string

/** All that a double holds reliably: 0.1 + 0.2 shows as 0.3, and 0.00001 not as 0. */
const SIGNIFICANT_DIGITS = 15

function describeObject(value: Row): string {
	if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString) {
		return String(value)
	}
	try {
		return getRowName(value) || JSON.stringify(value)
	} catch {
		// It refers to itself.
		return '…'
	}
}

/** Makes the function that turns values into text. `Intl` objects are slow to create, so all cells share these. */
export function createCellFormatter(locale: string | undefined, texts: CellTexts): CellFormatter {
	const integer = new Intl.NumberFormat(locale)
	const fraction = new Intl.NumberFormat(locale, { maximumSignificantDigits: SIGNIFICANT_DIGITS })
	const day = new Intl.DateTimeFormat(locale, { dateStyle: 'medium' })
	// A birthday is the same day in every time zone.
	const utcDay = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' })
	const moment = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' })

	return function format(value, column): string {
		const cell = readCell(value, column)
		switch (cell.kind) {
		case 'missing':
			return texts.missing
		case 'boolean':
			return cell.value ? texts.yes : texts.no
		case 'number':
			return (typeof cell.value === 'bigint' || Number.isInteger(cell.value) ? integer : fraction).format(cell.value)
		case 'date':
			return (cell.isUtcDay ? utcDay : day).format(cell.value)
		case 'date-time':
			return moment.format(cell.value)
		default:
			if (Array.isArray(value)) {
				return value.filter((part) => !isMissing(part)).map((part) => format(part, column)).join(', ')
			}
			return typeof value === 'object' ? describeObject(value as Row) : String(value)
		}
	}
}
