import type { CellFormatter } from './createCellFormatter'
import type { Row } from '../../records/types'
import type { ColumnFields, SortOrder } from './types'
import { createKeyComparator, toSortKey } from '../../records/createNameComparator'
import { getValue } from '../../records/fields'
import { readCell } from './readCell'

interface SortOptions {
	column: ColumnFields
	order: SortOrder
	locale?: string
	format: CellFormatter
}

/** Text that starts with a later character is no date and no number. */
const LAST_DIGIT = '9'.charCodeAt(0)

/** What a value sorts by. Nothing for a missing one. */
function readSortValue(value: unknown, { column, format }: SortOptions): string | number | undefined {
	if (typeof value === 'string' && value.charCodeAt(0) > LAST_DIGIT) {
		return toSortKey(value)
	}
	const cell = readCell(value, column)
	if (cell.kind === 'missing') {
		return undefined
	}
	return cell.kind === 'text' ? toSortKey(typeof value === 'string' ? value : format(value, column)) : Number(cell.value)
}

/** The rows' positions, in sorted order. Text is in a file manager's order, ties stay as they were, and missing values come last. */
export function sortRows(rows: readonly Row[], options: SortOptions): number[] {
	const values = rows.map((row) => readSortValue(getValue(row, options.column.key), options))
	const numbers: number[] = []
	const texts: number[] = []
	const missing: number[] = []
	values.forEach((value, position) => (typeof value === 'string' ? texts : value === undefined ? missing : numbers).push(position))

	const compare = createKeyComparator(options.locale)
	const sign = options.order === 'desc' ? -1 : 1
	numbers.sort((a, b) => sign * ((values[a] as number) - (values[b] as number)))
	texts.sort((a, b) => sign * compare(values[a] as string, values[b] as string))
	return numbers.concat(texts, missing)
}
