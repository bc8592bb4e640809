import type { Field } from '../fields'
import type { Flaw } from './flaws'
import { createFieldFinder } from '../fields'
import { FileError } from './flaws'
import { checkSize } from './limits'

/** A cell of which the file says more than its value. */
export class Marked {

	/**
	 * `text`: it is text, whatever it looks like. `date`: a date cell, in ISO 8601. `padded`: a number that is shown with leading zeros.
	 * `long`: a whole number that is kept as text, because a spreadsheet would round it.
	 * `error`: a formula's error, such as `#N/A`. `uncalculated`: a formula that was saved without its result.
	 */
	readonly kind: 'text' | 'date' | 'padded' | 'long' | 'error' | 'uncalculated'
	readonly text: string

	constructor(kind: Marked['kind'], text: string) {
		this.kind = kind
		this.text = text
	}

}

/** A string, a `Marked`, or any value of JSON. */
export type Cell = unknown

/** A file's rows as they stand. The first is row 1, and an empty one may be a hole. */
export interface Sheet {
	name: string
	format: 'csv' | 'excel' | 'json'
	rows: (Cell[] | undefined)[]
	/** What is wrong with whole rows, by their index. */
	faults?: Map<number, Flaw>
	/** JSON has them apart from its rows. */
	heads?: string[]
	/** Absent in a CSV file of one column. */
	delimiter?: string
}

export interface Table extends Sheet {
	/** Blank for a column that has values and no head. */
	heads: string[]
	/** The index of the first row below the header. */
	start: number
	/** How many heads name a field. */
	matches: number
}

/** Rows with content that may stand above the header. */
const MAX_TITLE_ROWS = 50

export function textOf(cell: Cell): string {
	if (typeof cell === 'string') {
		return cell
	}
	return cell instanceof Marked ? cell.text : JSON.stringify(cell ?? undefined) ?? ''
}

export const isFilled = (cell: Cell): boolean => typeof cell === 'string' ? cell.trim() !== '' : cell !== undefined && cell !== null

/** As a spreadsheet names it: A, B, … AA. */
export const columnLetter = (index: number): string => (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + index % 26)

/** The row that names the most fields. Where none names any, it is the first that is about as wide as the table. */
export function findHeader(rows: Sheet['rows'], fields: readonly Field[]): { index: number, matches: number } | undefined {
	const findField = createFieldFinder(fields)
	const candidates: { index: number, width: number, matches: number }[] = []
	for (let index = 0; index < rows.length && candidates.length <= MAX_TITLE_ROWS; index++) {
		const cells = rows[index]?.filter(isFilled) ?? []
		if (cells.length > 0) {
			checkSize('columns', cells.length)
			candidates.push({ index, width: cells.length, matches: new Set(cells.flatMap((cell) => findField(textOf(cell)) ?? [])).size })
		}
	}
	const widths = candidates.map(({ width }) => width).sort((a, b) => a - b)
	const usual = widths[widths.length >> 1]
	const byShape = candidates.find(({ width }) => width > usual / 2)
	// One value further down that happens to be a field's name makes no header of its row.
	return candidates
		.filter(({ index, matches }) => matches > 1 || (usual === 1 && fields.length > 1) || index < byShape!.index)
		.reduce((best, row) => row.matches > best!.matches ? row : best, byShape)
}

/** Finds a sheet's header. An empty sheet has none. */
export function toTable(sheet: Sheet, fields: readonly Field[]): Table | undefined {
	if (sheet.heads) {
		return { ...sheet, heads: sheet.heads, start: 0, matches: sheet.heads.filter(createFieldFinder(fields)).length }
	}
	const header = findHeader(sheet.rows, fields)
	if (!header) {
		return undefined
	}
	if (sheet.faults?.has(header.index)) {
		throw new FileError('brokenHeader', { row: header.index + 1 })
	}
	const heads = Array.from(sheet.rows[header.index]!, (cell) => textOf(cell).trim())
	const start = header.index + 1
	// In CSV a cell beyond the header is a sign of a stray separator. In a workbook it is a column like any other.
	const reach = sheet.format === 'csv' ? heads.length : Infinity
	let width = heads.findLastIndex(Boolean) + 1
	let count = 0
	for (let index = start; index < sheet.rows.length; index++) {
		const row = sheet.rows[index]
		count += Number(row?.some(isFilled) ?? 0)
		if (row && row.length > width && row.length <= reach) {
			width = Math.max(width, row.findLastIndex(isFilled) + 1)
		}
	}
	checkSize('rows', count)
	checkSize('columns', width)
	return { ...sheet, heads: Array.from({ length: width }, (_, index) => heads[index] ?? ''), start, matches: header.matches }
}
