import type { CellFormatter } from './createCellFormatter'
import type { Row } from '../../records/types'
import type { SortOrder, TableColumn } from './types'
import { getValue } from '../../records/fields'
import { readCell } from './readCell'

interface SortOptions {
	column: TableColumn
	order: SortOrder
	locale?: string
	format: CellFormatter
}

/** A sorted copy. Text is in the locale's order with "2" before "10", ties stay as they were, and missing values come last. */
export function sortRows<T extends { row: Row }>(rows: readonly T[], { column, order, locale, format }: SortOptions): T[] {
	const { compare } = new Intl.Collator(locale, { numeric: true })
	const sign = order === 'desc' ? -1 : 1
	const numbers: [number, T][] = []
	const texts: [string, T][] = []
	const missing: T[] = []
	for (const entry of rows) {
		const cell = readCell(getValue(entry.row, column.key), column)
		if (cell.kind === 'missing') {
			missing.push(entry)
		} else if (cell.kind === 'text') {
			texts.push([format(cell.value, column), entry])
		} else {
			numbers.push([Number(cell.value), entry])
		}
	}
	numbers.sort(([a], [b]) => sign * (a - b))
	texts.sort(([a], [b]) => sign * compare(a, b))
	return [...numbers, ...texts].map(([, entry]) => entry).concat(missing)
}
