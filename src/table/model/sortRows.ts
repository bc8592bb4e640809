import type { CellFormatter } from './createCellFormatter'
import type { Row } from '../../records/types'
import type { ResolvedColumn, SortOrder } from './types'
import { createKeyComparator, toSortKey, ZERO } from '../../records/createNameComparator'
import { getValue } from '../../records/fields'
import { readCell, showsOwnText } from './readCell'
import { sortRoughly } from './sortRoughly'

interface SortOptions {
	column: ResolvedColumn
	order: SortOrder
	locale?: string
	format: CellFormatter
}

/** Text that starts with a later character is no date and no number. */
const LAST_DIGIT = ZERO + 9
/** From this many texts on, a rough sort pays for itself. */
const ROUGH_SORT_TEXTS = 1000
/** How many texts are compared to tell whether a list is in order already. */
const SAMPLES = 16

/** What a value sorts by. Nothing for a missing one. */
function readSortValue(value: unknown, { column, format }: SortOptions): string | number | bigint | undefined {
	if (typeof value === 'string' && value.charCodeAt(0) > LAST_DIGIT && showsOwnText(column)) {
		return toSortKey(value)
	}
	const cell = readCell(value, column)
	if (cell.kind === 'missing') {
		return undefined
	}
	if (cell.kind === 'text') {
		return toSortKey(typeof cell.value === 'string' ? cell.value : format(value, column))
	}
	return cell.kind === 'number' ? cell.value : Number(cell.value)
}

/** A 64-bit integer cannot be subtracted from a number, but can be compared with one. */
function compareNumbers(a: number | bigint, b: number | bigint): number {
	if (a < b) {
		return -1
	}
	return a > b ? 1 : 0
}

function seemsInOrder(texts: readonly string[], compare: (a: string, b: string) => number): boolean {
	const sample = (index: number) => texts[Math.floor(index / SAMPLES * (texts.length - 1))]
	const steps = Array.from({ length: SAMPLES }, (_, index) => compare(sample(index), sample(index + 1)))
	return steps.every((step) => step < 0) || steps.every((step) => step > 0)
}

/**
 * A collator is slow. A sort asks it 15 times for each of 100,000 texts, but about once if they are nearly in order,
 * so a long list is first sorted roughly. The collator has the last word, and the result is the same.
 */
function orderTexts(texts: readonly string[], sign: 1 | -1, locale?: string): number[] {
	const compare = createKeyComparator(locale)
	const rough = texts.length >= ROUGH_SORT_TEXTS && !seemsInOrder(texts, compare) ? sortRoughly(texts, sign, locale) : undefined
	return texts.map((_, index) => rough ? rough[index] : index)
		.sort((a, b) => (texts[a] === texts[b] ? 0 : sign * compare(texts[a], texts[b])) || a - b)
}

/** The rows' positions, in sorted order. Text is in a file manager's order, ties stay as they were, and missing values come last. */
export function sortRows(rows: readonly Row[], options: SortOptions): number[] {
	const values = rows.map((row) => readSortValue(getValue(row, options.column.key), options))
	const numbers: number[] = []
	const texts: number[] = []
	const missing: number[] = []
	values.forEach((value, position) => {
		if (value === undefined) {
			missing.push(position)
		} else if (typeof value === 'string') {
			texts.push(position)
		} else {
			numbers.push(position)
		}
	})

	const sign = options.order === 'desc' ? -1 : 1
	numbers.sort((a, b) => sign * compareNumbers(values[a] as number, values[b] as number))
	const order = orderTexts(texts.map((position) => values[position] as string), sign, options.locale)
	return numbers.concat(order.map((index) => texts[index]), missing)
}
