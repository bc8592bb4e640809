import type { Pause } from '../pace'
import type { Cell, Table } from './table'
import { t } from '../../l10n/library'
import { forEachPaced } from '../pace'
import { normaliseNumber } from './numbers'
import { isFilled, textOf } from './table'

const TOTAL = /^(grand |sub|eind|gesamt)?(totals?|totaal|totale|totales|totaux|sum|som|summe|somme|suma|gesamt|ergebnis|итого|المجموع|الإجمالي)( général| general)?:?$/i

const MAX_FOOTER_ROWS = 5
/** A sum may be rounded to cents. */
const ROUNDING = 0.011

/** Whether a row is called a total and holds a column's sum. A company may be called Total too. */
function isTotal({ rows, start }: Table, index: number): boolean {
	const cells = rows[index]!
	if (!TOTAL.test(textOf(cells.find(isFilled)).trim())) {
		return false
	}
	return (['.', ','] as const).some((mark) => {
		const toNumber = (cell: Cell) => typeof cell === 'number' ? cell : Number(normaliseNumber(textOf(cell), mark))
		const sumOf = (column: number) => rows.slice(start, index).reduce((sum, row) => sum + (toNumber(row?.[column]) || 0), 0)
		return cells.some((cell, column) => Boolean(toNumber(cell)) && Math.abs(sumOf(column) - toNumber(cell)) < ROUNDING)
	})
}

/** The rows at a table's end that are no records, with the reason: its totals, and lone notes below an empty row. */
function findFooter(table: Table): [number, string][] {
	const { rows, start, heads } = table
	const widthOf = (index: number) => rows[index]?.filter(isFilled).length ?? 0
	const footer: [number, string][] = []
	let notes: number[] = []
	for (let index = rows.length - 1; index > start && footer.length + notes.length <= MAX_FOOTER_ROWS; index--) {
		const width = widthOf(index)
		if (width === 0) {
			footer.push(...notes.map((note): [number, string] => [note, t('The row looks like a note below the table.')]))
			notes = []
		} else if (width === 1 && heads.length > 2 && /\S\s+\S+\s+\S|:/.test(textOf(rows[index]!.find(isFilled)))) {
			notes.push(index)
		} else {
			return isTotal(table, index) ? [...footer, [index, t('The row holds the totals of the rows above it.')]] : footer
		}
	}
	return footer
}

/** Gives the table with a fault for each row that is no record, so that none of them sways how a column is read. */
export async function markStrayRows(table: Table, pause: Pause): Promise<Table> {
	const { rows, heads, start, format } = table
	if (format === 'json') {
		return table
	}
	const faults = new Map(findFooter(table))
	const overlong = t('The row has more cells than the header. Put quotes around a value that holds the separator.')
	await forEachPaced(rows, pause, (cells, index) => {
		if (!cells || index < start) {
			return
		}
		if (cells.length > heads.length && cells.slice(heads.length).some(isFilled)) {
			faults.set(index, overlong)
		} else if (heads.length > 1 && heads.every((head, column) => (cells[column] ?? '') === head)) {
			// As when two files have been joined.
			faults.set(index, t('The row repeats the header.'))
		}
	})
	return { ...table, faults: new Map([...faults, ...table.faults ?? []]) }
}
