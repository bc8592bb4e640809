import type { Pause } from '../pace'
import type { Cell, Table } from './table'
import { forEachPaced } from '../pace'
import { heldRow, isHold, problemHead } from './failedRows'
import { Flaw } from './flaws'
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
function findFooter(table: Table): [number, Flaw][] {
	const { rows, start, heads } = table
	const widthOf = (index: number) => rows[index]?.filter(isFilled).length ?? 0
	const footer: [number, Flaw][] = []
	let notes: number[] = []
	for (let index = rows.length - 1; index > start && footer.length + notes.length <= MAX_FOOTER_ROWS; index--) {
		const width = widthOf(index)
		if (width === 0) {
			footer.push(...notes.map((note): [number, Flaw] => [note, new Flaw('noteRow')]))
			notes = []
		} else if (width === 1 && heads.length > 2 && /\S\s+\S+\s+\S|:/.test(textOf(rows[index]!.find(isFilled)))) {
			notes.push(index)
		} else {
			return isTotal(table, index) ? [...footer, [index, new Flaw('totalsRow')]] : footer
		}
	}
	return footer
}

/** Gives the table with a fault for each row that is no record, so that none of them sways how a column is read. */
export async function markStrayRows(table: Table, pause: Pause): Promise<Table> {
	const { rows, heads, start, format } = table
	const isGrid = format !== 'json'
	const faults = new Map(isGrid ? findFooter(table) : [])
	const problemColumn = heads.indexOf(problemHead())
	const overlong = new Flaw('tooManyCells')
	await forEachPaced(rows, pause, (cells, index) => {
		if (!cells || index < start) {
			return
		}
		if (problemColumn >= 0 && isHold(cells[problemColumn])) {
			faults.set(index, heldRow())
		} else if (cells.length > heads.length && cells.slice(heads.length).some(isFilled)) {
			faults.set(index, overlong)
		} else if (isGrid && heads.length > 1 && heads.every((head, column) => (cells[column] ?? '') === head)) {
			// As when two files have been joined.
			faults.set(index, new Flaw('headerRow'))
		}
	})
	return { ...table, faults: new Map([...faults, ...table.faults ?? []]) }
}
