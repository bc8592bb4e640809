import type { ValueDescription } from './types'
import { getRowName, isMissing } from '../../records/fields'
import { readCell } from './readCell'
import { isStructure, summariseObject } from './summariseObject'

export interface CellTexts {
	yes: string
	no: string
	missing: string
}

export type CellFormatter = (value: unknown, column: ValueDescription) => string

/** All that a double holds reliably: 0.1 + 0.2 shows as 0.3, and 0.00001 not as 0. */
const SIGNIFICANT_DIGITS = 15

function lazy<T>(create: () => T): () => T {
	let value: T | undefined
	return () => {
		value ??= create()
		return value
	}
}

/** Makes the function that turns values into text. `Intl` objects are slow to make, so all cells share these, made at first use. */
export function createCellFormatter(locale: string | undefined, texts: CellTexts): CellFormatter {
	const integer = lazy(() => new Intl.NumberFormat(locale))
	const fraction = lazy(() => new Intl.NumberFormat(locale, { maximumSignificantDigits: SIGNIFICANT_DIGITS }))
	const day = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }))
	// A birthday is the same day in every time zone.
	const utcDay = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }))
	const moment = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' }))

	function describe(value: unknown, column: ValueDescription): string {
		try {
			return isStructure(value) ? summariseObject(value, column, format) || texts.missing : String(value)
		} catch {
			// A getter threw.
			return '…'
		}
	}

	function formatNumber(number: number | bigint, stored: unknown): string {
		if (typeof number === 'bigint') {
			// The digits of a 64-bit integer are nearly always an id.
			return typeof stored === 'string' ? stored : integer().format(number)
		}
		return (Number.isInteger(number) ? integer : fraction)().format(number)
	}

	const format: CellFormatter = (value, column) => {
		const cell = readCell(value, column)
		switch (cell.kind) {
		case 'missing':
			return texts.missing
		case 'boolean':
			return cell.value ? texts.yes : texts.no
		case 'number':
			return formatNumber(cell.value, value)
		case 'date':
			return (cell.isUtcDay ? utcDay : day)().format(cell.value)
		case 'date-time':
			return moment().format(cell.value)
		default:
			if (Array.isArray(cell.value)) {
				const entry = column.entry ? { ...column.entry, format: column.entry.format ?? column.format } : column
				// A summary has commas of its own.
				const separator = cell.value.some((part) => isStructure(part) && !getRowName(part)) ? '; ' : ', '
				return cell.value.filter((part) => !isMissing(part)).map((part) => format(part, entry)).join(separator)
			}
			return describe(cell.value, column)
		}
	}
	return format
}
