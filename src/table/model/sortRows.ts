import type { CellFormatter } from './createCellFormatter'
import type { Row } from '../../records/types'
import type { ColumnFields, SortOrder } from './types'
import { createNameComparator } from '../../records/createNameComparator'
import { getValue } from '../../records/fields'
import { readCell } from './readCell'

interface SortOptions {
	column: ColumnFields
	order: SortOrder
	locale?: string
	format: CellFormatter
}

/** A sorted copy. Text is in a file manager's order, ties stay as they were, and missing values come last. */
export function sortRows<T extends { row: Row }>(rows: readonly T[], { column, order, locale, format }: SortOptions): T[] {
	const compare = createNameComparator(locale)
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
