import type { TableColumn } from './types'
import { getRowName, isMissing } from '../../records/fields'
import { readCell } from './readCell'
import { isStructure, summariseObject } from './summariseObject'

export interface CellTexts {
	yes: string
	no: string
	missing: string
}

export type CellFormatter = (value: unknown, column: Pick<TableColumn, 'type' | 'format'>) => string

/** All that a double holds reliably: 0.1 + 0.2 shows as 0.3, and 0.00001 not as 0. */
const SIGNIFICANT_DIGITS = 15

function lazy<T>(create: () => T): () => T {
	let value: T | undefined
	return () => (value ??= create())
}

/** Makes the function that turns values into text. `Intl` objects are slow to create, so all cells share these, and each waits for its first use. */
export function createCellFormatter(locale: string | undefined, texts: CellTexts): CellFormatter {
	const integer = lazy(() => new Intl.NumberFormat(locale))
	const fraction = lazy(() => new Intl.NumberFormat(locale, { maximumSignificantDigits: SIGNIFICANT_DIGITS }))
	const day = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }))
	// A birthday is the same day in every time zone.
	const utcDay = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }))
	const moment = lazy(() => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' }))

	function describe(value: unknown): string {
		try {
			return isStructure(value) ? summariseObject(value, (field) => format(field, {})) || texts.missing : String(value)
		} catch {
			// A getter threw.
			return '…'
		}
	}

	const format: CellFormatter = (value, column) => {
		const cell = readCell(value, column)
		switch (cell.kind) {
		case 'missing':
			return texts.missing
		case 'boolean':
			return cell.value ? texts.yes : texts.no
		case 'number':
			return (typeof cell.value === 'bigint' || Number.isInteger(cell.value) ? integer : fraction)().format(cell.value)
		case 'date':
			return (cell.isUtcDay ? utcDay : day)().format(cell.value)
		case 'date-time':
			return moment().format(cell.value)
		default:
			if (Array.isArray(value)) {
				// A summary has commas of its own.
				const separator = value.some((part) => isStructure(part) && !getRowName(part)) ? '; ' : ', '
				return value.filter((part) => !isMissing(part)).map((part) => format(part, column)).join(separator)
			}
			return describe(value)
		}
	}
	return format
}
