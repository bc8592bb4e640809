import type { Pause } from '../../records/pace'
import type { Cell } from './cells'
import type { Table } from './table'
import { forEachPaced } from '../../records/pace'
import { isFilled, textOf } from './cells'
import { heldRow, isHold, problemHead } from './failedRows'
import { findTotals } from './findTotals'
import { Flaw } from './flaws'

const MAX_FOOTER_ROWS = 5

/** The share of rows that must end in a spare separator for that to be the file's habit. */
const HABIT = 0.75

/** The lone notes below an empty row at a table's end, and the last row above them. */
function findFooter({ rows, start, heads }: Table): { notes: number[], lastRow: number } {
	const notes: number[] = []
	let unsure: number[] = []
	let index = rows.length - 1
	for (; index > start && notes.length + unsure.length <= MAX_FOOTER_ROWS; index--) {
		const filled = rows[index]?.filter(isFilled) ?? []
		if (filled.length === 0) {
			notes.push(...unsure)
			unsure = []
		} else if (filled.length === 1 && heads.length > 2 && /\S\s+\S+\s+\S|:/.test(textOf(filled[0]))) {
			unsure.push(index)
		} else {
			break
		}
	}
	return { notes, lastRow: index }
}

/** As `1,250` and `12,5` are by the commas between cells. */
function hasCutNumber(cells: Cell[]): boolean {
	return cells.some((cell, index) => /^\D?-?\d{1,3}$/.test(textOf(cell)) && /^\d{1,3}(\.\d+)?$/.test(textOf(cells[index + 1])))
}

/**
 * Makes the test for a CSV row that a stray separator has shifted into its own empty last cells, as `Bo,1,250,` under three heads.
 * Some programs end every row but the header with a separator.
 */
function createShiftTest({ rows, start, format, delimiter }: Table): (cells: Cell[]) => boolean {
	const headerLength = rows[start - 1]?.length
	if (format !== 'csv' || headerLength === undefined) {
		return () => false
	}
	const lengths = rows.slice(start).flatMap((cells) => cells && cells.length >= headerLength ? cells.length : [])
	const longer = lengths.filter((length) => length > headerLength)
	const spareLength = longer.reduce((least, length) => Math.min(least, length), Infinity)
	const isHabit = longer.length > lengths.length * HABIT
	const isCertain = longer.length === lengths.length && lengths.length > 1
	return (cells) => {
		if (cells.length <= headerLength || cells.findLastIndex(isFilled) === 0) {
			return false
		}
		return !isHabit || cells.length > spareLength || (!isCertain && delimiter === ',' && hasCutNumber(cells))
	}
}

/** Gives the table with a fault for each row that is no record, so that none of them sways how a column is read. */
export async function markStrayRows(table: Table, pause: Pause): Promise<Table> {
	const { rows, heads, start, format } = table
	const isGrid = format !== 'json'
	const faults = new Map<number, Flaw>()
	if (isGrid) {
		const { notes, lastRow } = findFooter(table)
		notes.forEach((index) => faults.set(index, new Flaw('noteRow')))
		const totals = await findTotals(table, lastRow, pause)
		totals.forEach((index) => faults.set(index, new Flaw('totalsRow')))
	}
	const problemColumn = heads.indexOf(problemHead())
	const isShifted = createShiftTest(table)
	const overlong = new Flaw('tooManyCells')
	await forEachPaced(rows, pause, (cells, index) => {
		if (!cells || index < start) {
			return
		}
		if (problemColumn >= 0 && isHold(cells[problemColumn])) {
			faults.set(index, heldRow())
		} else if (cells.length > heads.length && (cells.slice(heads.length).some(isFilled) || isShifted(cells))) {
			faults.set(index, overlong)
		} else if (isGrid && heads.length > 1 && heads.every((head, column) => (cells[column] ?? '') === head)) {
			// As when two files have been joined.
			faults.set(index, new Flaw('headerRow'))
		}
	})
	return { ...table, faults: new Map([...faults, ...table.faults ?? []]) }
}
