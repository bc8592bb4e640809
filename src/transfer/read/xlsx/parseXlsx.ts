import type { CellObject, Range, WorkBook, WorkSheet } from '@e965/xlsx'
import type { Pause } from '../../../records/pace'
import type { Cell } from '../cells'
import type { Sheet } from '../table'
import type { NumberReader } from './numberFormats'
import { read } from '@e965/xlsx'
import { hasManyDigits } from '../../exactJson'
import { isGuarded } from '../../notation'
import { forEachPaced } from '../../../records/pace'
import { remember } from '../../../records/remember'
import { columnLetter, isFilled, Link, Marked } from '../cells'
import { Flaw } from '../flaws'
import { createNumberReader } from './numberFormats'
import { unpackWorkbook } from './unpackWorkbook'
import { damagedWorkbook } from './zip'

type Rows = ((CellObject | undefined)[] | undefined)[]

const ERRORS: Record<number, string> = { 0: '#NULL!', 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 36: '#NUM!', 42: '#N/A' }

const TOTAL_OF_RANGE = /^(?:SUBTOTAL\(\d+, ?|SUM\()\$?([A-Z]+)\$?\d+:\$?\1\$?(\d+)\)$/
const TOTAL_OF_TABLE = /^SUBTOTAL\(\d+, ?[^()[\]]*\[[^@]*\]\)$/

/** Dates are left as numbers, since SheetJS would make them in the browser's time zone. Only a stub shows a formula that has no result. */
function readWorkbook(bytes: Uint8Array): WorkBook {
	try {
		return read(bytes, { type: 'array', dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true })
	} catch (cause) {
		throw damagedWorkbook(cause)
	}
}

/** SheetJS turns CR LF into LF even where the file spells the CR out. `r` is the cell's XML. */
function readText({ v, r }: CellObject): string {
	const text = String(v)
	const ends = text.includes('\n') && typeof r === 'string' ? r.match(/(_x000d_)?(\n|&#10;|&#xa;)/gi) : null
	return ends ? text.replace(/\n/g, () => ends.shift()?.startsWith('_') ? '\r\n' : '\n') : text
}

function toTextCell(cell: CellObject): Cell {
	const text = readText(cell)
	const target = cell.l?.Target ?? /^HYPERLINK\("([^"]+)"[,)]/.exec(cell.f ?? '')?.[1]
	if (target && /^\w+:/.test(target) && target !== text && text.trim() !== '') {
		return new Link(text, target)
	}
	if (cell.z === '@' && text.trim() !== '') {
		return new Marked('text', text)
	}
	if (cell.z === '0' && hasManyDigits(text)) {
		return new Marked('long', text)
	}
	// An exported CSV file that was saved as a workbook still has its apostrophes.
	return isGuarded(text) ? new Marked('text', text.slice(1)) : text
}

function createCellReader(workbook: WorkBook): (cell?: CellObject) => Cell {
	const numberReaders = new Map<string, NumberReader>()
	const createReader = (format: string) => createNumberReader(format, workbook)
	return (cell) => {
		switch (cell?.t) {
		case 's':
			return toTextCell(cell)
		case 'n': {
			const format = String(cell.z ?? '')
			const readNumber = remember(numberReaders, format, createReader)
			return Number.isFinite(cell.v) ? readNumber(cell.v as number) : new Marked('error', '#NUM!')
		}
		case 'b':
			return cell.v
		case 'e':
			return new Marked('error', ERRORS[cell.v as number] ?? '#VALUE!')
		default:
			return cell?.f ? new Marked('uncalculated', `=${cell.f}`) : undefined
		}
	}
}

/** A formula that sums up its own column marks a row of totals, whatever the row is called. */
function sumsRowsAbove(formula: string, row: number, column: number): boolean {
	const [, letter, lastRow] = TOTAL_OF_RANGE.exec(formula) ?? []
	return letter ? letter === columnLetter(column) && Number(lastRow) <= row : TOTAL_OF_TABLE.test(formula)
}

/** A cell that is merged downwards holds for each row beside it. A row with nothing of its own is part of the row above. */
function spreadMergedCells(rows: Sheet['rows'], merges: Range[]): void {
	for (const { s: first, e: last } of merges) {
		const cell = rows[first.r]?.[first.c]
		for (const row of isFilled(cell) ? rows.slice(first.r + 1, last.r + 1) : []) {
			if (row && !isFilled(row[first.c])) {
				row[first.c] = cell
			}
		}
	}
}

async function readSheet(sheet: WorkSheet, toCell: (cell?: CellObject) => Cell, pause: Pause): Promise<Pick<Sheet, 'rows' | 'faults'>> {
	const rows: Sheet['rows'] = []
	const faults = new Map<number, Flaw>()
	await forEachPaced<Rows[number]>(sheet['!data'] ?? [], pause, (source, index) => {
		const cells = source?.map(toCell)
		if (cells?.some(isFilled)) {
			rows[index] = cells
		}
		if (source?.some((cell, column) => cell?.f && sumsRowsAbove(cell.f, index, column))) {
			faults.set(index, new Flaw('totalsRow'))
		}
	})
	spreadMergedCells(rows, sheet['!merges'] ?? [])
	return { rows, faults }
}

/** The workbook's sheets, with the hidden ones last. */
export async function parseXlsx(bytes: Uint8Array, pause: Pause): Promise<Sheet[]> {
	const workbook = readWorkbook(await unpackWorkbook(bytes, pause))
	const toCell = createCellReader(workbook)
	const mayBeExport = workbook.Props?.Application === 'SheetJS' && workbook.SheetNames.join() === 'Sheet1'
	const sheets: Sheet[] = []
	for (const [place, name] of workbook.SheetNames.entries()) {
		// SheetJS passes over a sheet that it cannot parse.
		if (!workbook.Sheets[name]) {
			throw damagedWorkbook(name)
		}
		const isHidden = Boolean(workbook.Workbook?.Sheets?.[place]?.Hidden)
		sheets.push({ name, format: 'excel', isHidden, mayBeExport, ...await readSheet(workbook.Sheets[name], toCell, pause) })
	}
	return [...sheets.filter(({ isHidden }) => !isHidden), ...sheets.filter(({ isHidden }) => isHidden)]
}
