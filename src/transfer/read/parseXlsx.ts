import type { CellObject, WorkBook } from '@e965/xlsx'
import type { Pause } from '../pace'
import type { Cell, Sheet } from './table'
import { read } from '@e965/xlsx'
import { DAY_MS, FIRST_SURE_DAY, isGuarded, isLongNumber, UNIX_EPOCH_DAY } from '../notation'
import { forEachPaced } from '../pace'
import { damagedWorkbook } from './inspectWorkbook'
import { Marked } from './table'

type Rows = ((CellObject | undefined)[] | undefined)[]
type NumberReader = (value: number) => Cell

/** Workbooks from old Macs count from 1904. */
const DAYS_TO_1904 = 1462
/** 1582-10-15, where the calendar starts. LibreOffice counts back from 1900, where Excel has no dates. */
const FIRST_DAY = -115_858
const LAST_DAY = 2_958_465

const ERRORS: Record<number, string> = { 0: '#NULL!', 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 36: '#NUM!', 42: '#N/A' }

/** Dates are left as numbers, since SheetJS would make them in the browser's time zone. Only a stub shows a formula that has no result. */
function readWorkbook(bytes: Uint8Array): WorkBook {
	try {
		return read(bytes, { type: 'array', dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true })
	} catch (cause) {
		throw damagedWorkbook(cause)
	}
}

/** Makes the function that turns a workbook's count of days into the count since 1899-12-30. */
function createDayCounter({ Workbook, Props }: WorkBook): (value: number) => number {
	if (Workbook?.WBProps?.date1904) {
		return (value) => value + DAYS_TO_1904
	}
	return Props?.Application?.startsWith('LibreOffice') ? (value) => value : (value) => value + Number(value >= 0 && value < FIRST_SURE_DAY - 1)
}

/** Dates are numbers with a format. So are postcodes that are shown with their zeros. */
function createNumberReader(format: string, countDays: (value: number) => number): NumberReader {
	const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|E[+-]/gi, '').split(';')[0]
	if (/^00+$/.test(codes)) {
		return (value) => Number.isSafeInteger(value) && value >= 0 ? new Marked('padded', String(value).padStart(codes.length, '0')) : value
	}
	const hasClock = /[hs]/i.test(codes)
	const hasDay = /[dy]/i.test(codes) || (!hasClock && /m/i.test(codes))
	if (!hasDay && !hasClock) {
		return (value) => value
	}
	const zone = /" ?(Z|[+-]\d\d:\d\d)"/.exec(format.replace(/\\(.)/g, '"$1"').replaceAll('""', ''))?.[1] ?? ''
	const step = /s\.0/i.test(codes) ? 1 : 1000
	return (value) => {
		if (!(value >= (hasDay ? FIRST_DAY : 0) && value <= LAST_DAY)) {
			return value
		}
		const day = countDays(value)
		const iso = new Date(Math.round((day - UNIX_EPOCH_DAY) * DAY_MS / step) * step).toISOString().slice(0, step === 1 ? 23 : 19)
		if (!hasDay && (value < 1 || codes.includes('['))) {
			return new Marked('date', String(Math.floor(value) * 24 + Number(iso.slice(11, 13))).padStart(2, '0') + iso.slice(13))
		}
		return new Marked('date', hasClock || !iso.endsWith('T00:00:00') ? iso + zone : iso.slice(0, 10))
	}
}

/** SheetJS turns CR LF into LF even where the file spells the CR out. `r` is the cell's XML. */
function readText({ v, r }: CellObject): string {
	const text = String(v)
	const ends = text.includes('\n') && typeof r === 'string' ? r.match(/(_x000d_)?(\n|&#10;|&#xa;)/gi) : null
	return ends ? text.replace(/\n/g, () => ends.shift()?.startsWith('_') ? '\r\n' : '\n') : text
}

/** The workbook's sheets, with the hidden ones last. */
export async function parseXlsx(bytes: Uint8Array, pause: Pause): Promise<Sheet[]> {
	const workbook = readWorkbook(bytes)
	const numberReaders = new Map<string, NumberReader>()

	function toCell(cell?: CellObject): Cell {
		switch (cell?.t) {
		case 's': {
			const text = readText(cell)
			if (cell.z === '@' && text.trim() !== '') {
				return new Marked('text', text)
			}
			if (cell.z === '0' && isLongNumber(text)) {
				return new Marked('long', text)
			}
			// An exported CSV file that was saved as a workbook still has its apostrophes.
			return isGuarded(text) ? new Marked('text', text.slice(1)) : text
		}
		case 'n': {
			const format = String(cell.z ?? '')
			if (!numberReaders.has(format)) {
				numberReaders.set(format, createNumberReader(format, createDayCounter(workbook)))
			}
			return Number.isFinite(cell.v) ? numberReaders.get(format)!(cell.v as number) : new Marked('error', '#NUM!')
		}
		case 'b':
			return cell.v
		case 'e':
			return new Marked('error', ERRORS[cell.v as number] ?? '#VALUE!')
		default:
			return cell?.f ? new Marked('uncalculated', `=${cell.f}`) : undefined
		}
	}

	const sheets: [Sheet[], Sheet[]] = [[], []]
	for (const [place, name] of workbook.SheetNames.entries()) {
		// SheetJS passes over a sheet that it cannot parse.
		if (!workbook.Sheets[name]) {
			throw damagedWorkbook(name)
		}
		const cells: Rows = workbook.Sheets[name]['!data'] ?? []
		const rows: Sheet['rows'] = []
		await forEachPaced(cells, pause, (row) => rows.push(row?.map(toCell)))
		sheets[workbook.Workbook?.Sheets?.[place]?.Hidden ? 1 : 0].push({ name, format: 'excel', rows })
	}
	return sheets.flat()
}
