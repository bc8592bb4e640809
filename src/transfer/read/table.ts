import type { Field } from '../fields'
import type { Cell } from './cells'
import type { HeaderCandidate } from './findHeader'
import type { Flaw } from './flaws'
import { createFieldFinder } from '../fields'
import { isFilled, plainValueOf, textOf } from './cells'
import { countMatches, findHeader, listHeaderCandidates } from './findHeader'
import { FileError } from './flaws'
import { checkSize } from './limits'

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
	isHidden?: boolean
	/** It has the outward marks of a file that `writeRecords` made. */
	mayBeExport?: boolean
}

export interface Table extends Sheet {
	/** What it was laid out from. */
	sheet: Sheet
	/** Blank for a column that has values and no head. */
	heads: string[]
	/** The index of the first row below the header, which is also the header's number. 0 where there is no header. */
	start: number
	/** How many heads name a field. */
	matches: number
	/** The rows that the user may choose as the header. */
	candidates: HeaderCandidate[]
}

/** Lays a sheet out under its header, which is found unless `headerRow` gives its number. An empty sheet gives nothing. */
export function toTable(sheet: Sheet, fields: readonly Field[], headerRow?: number): Table | undefined {
	const findField = createFieldFinder(fields)
	if (sheet.heads) {
		return { ...sheet, sheet, heads: sheet.heads, start: 0, matches: sheet.heads.filter(findField).length, candidates: [] }
	}
	const candidates = listHeaderCandidates(sheet.rows, fields)
	if (candidates.length === 0) {
		return undefined
	}
	const start = headerRow ?? findHeader(candidates, fields, sheet.mayBeExport)!.index + 1
	if (sheet.faults?.get(start - 1)?.name === 'strayQuote') {
		throw new FileError('brokenHeader', { row: start })
	}
	const heads = Array.from(sheet.rows[start - 1] ?? [], (cell) => textOf(plainValueOf(cell)).trim())
	// In CSV a cell beyond the header is a sign of a stray separator. In a workbook it is a column like any other.
	const reach = sheet.format === 'csv' && heads.length > 0 ? heads.length : Infinity
	let width = heads.findLastIndex(Boolean) + 1
	let count = 0
	for (let index = start; index < sheet.rows.length; index++) {
		const row = sheet.rows[index]
		if (row?.some(isFilled)) {
			count++
		}
		if (row && row.length > width && row.length <= reach) {
			width = Math.max(width, row.findLastIndex(isFilled) + 1)
		}
	}
	checkSize('rows', count)
	checkSize('columns', width)
	const matches = countMatches(heads.filter(Boolean), findField)
	return { ...sheet, sheet, heads: Array.from({ length: width }, (_, index) => heads[index] ?? ''), start, matches, candidates }
}
