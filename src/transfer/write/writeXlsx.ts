import type { CellObject } from '@e965/xlsx'
import type { Row } from '../../records/types'
import type { ValueKind } from '../../records/schema'
import type { Field } from '../fields'
import type { Pause } from '../../records/pace'
import type { Column, Value } from './columns'
import { utils, write } from '@e965/xlsx'
import { t } from '../../l10n/library'
import { hasManyDigits, parseStructure, stringifyValue } from '../exactJson'
import { DAY_MS, FIRST_SURE_DAY, needsGuard, UNIX_EPOCH_DAY } from '../notation'
import { forEachPaced } from '../../records/pace'
import { createValueGetter, standsForInteger } from './columns'

// Excel's own limits.
const MAX_ROWS = 1_048_575
const MAX_COLUMNS = 16_384
const MAX_CELL_LENGTH = 32_767

const MEASURED_ROWS = 200
const MIN_WIDTH = 10
const MAX_WIDTH = 50

const DATED_KINDS: ValueKind[] = ['date', 'date-time', 'unixtime']
const DATE = /^\d{4}-\d\d-\d\d$/
const DATE_TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?)(Z|[+-](?:0\d|1[0-4]):(?:00|30|45))?$/

/** A date cell has no time zone, so its format shows the offset. What a cell could not give back exactly stays text. */
function toDateCell(text: string, kind: ValueKind): CellObject | undefined {
	const [, clock, fraction, zone] = kind === 'date' ? [text, DATE.exec(text)?.[0]] : DATE_TIME.exec(text) ?? []
	const date = new Date(kind === 'date' ? `${clock}T00:00:00Z` : `${clock}Z`)
	const day = date.getTime() / DAY_MS + UNIX_EPOCH_DAY
	if (!(day >= FIRST_SURE_DAY) || date.getUTCDate() !== Number(text.slice(8, 10))) {
		return undefined
	}
	const seconds = fraction ? 'ss.000' : 'ss'
	const offset = zone ? `" ${zone}"` : ''
	return { t: 'n', v: day, z: kind === 'date' ? 'yyyy-mm-dd' : `yyyy-mm-dd hh:mm:${seconds}${offset}` }
}

/** `_x0041_` is the format's escape for `A`, and SheetJS leaves it as it is. */
const escapeText = (text: string) => text.includes('_') ? text.replace(/_(?=x[\da-f]{4})/gi, '_x005F_') : text

function toTextCell(text: string): CellObject {
	// The format `@` keeps it text when it is edited, too.
	return needsGuard(text) || parseStructure(text) ? { t: 's', v: escapeText(text), z: '@' } : { t: 's', v: escapeText(text) }
}

/** A spreadsheet would round a long number. The format tells the reader that this text is one. */
const toLongCell = (digits: string): CellObject => ({ t: 's', v: digits, z: '0' })

function toCell(value: Value, field: Field): CellObject | undefined {
	const { key, kind } = field
	switch (typeof value) {
	case 'string':
		if (standsForInteger(value, field)) {
			return toLongCell(value)
		}
		return (DATED_KINDS.includes(kind) && toDateCell(value, kind)) || toTextCell(value)
	case 'number':
		if (kind !== 'number' && Math.abs(value) >= 1e15 && hasManyDigits(String(value))) {
			return toLongCell(String(value))
		}
		// Excel would show it as 1.23457E+11.
		return Number.isSafeInteger(value) && Math.abs(value) >= 1e11 ? { t: 'n', v: value, z: '0' } : { t: 'n', v: value }
	case 'boolean':
		return { t: 'b', v: value }
	case 'object':
		return { t: 's', v: escapeText(stringifyValue(key, value)) }
	default:
		return undefined
	}
}

const widthOf = (cell?: CellObject) => String(cell?.t === 'n' && cell.z && cell.z !== '0' ? cell.z : cell?.v ?? '').length + 2

export async function writeXlsx(records: readonly Row[], columns: Column[], pause: Pause): Promise<Blob> {
	if (records.length > MAX_ROWS || columns.length > MAX_COLUMNS) {
		throw new Error(t('This is more than an Excel sheet holds. Export as CSV or JSON.'))
	}
	const getters = columns.map(createValueGetter)
	const rows: (CellObject | undefined)[][] = [columns.map(({ head }) => toTextCell(head))]
	await forEachPaced(records, pause, (record) => rows.push(columns.map(({ head, field }, index) => {
		const cell = toCell(getters[index](record), field)
		if (typeof cell?.v === 'string' && cell.v.length > MAX_CELL_LENGTH) {
			const place = { row: rows.length + 1, column: head }
			throw new Error(t('Row {row} has more text in "{column}" than an Excel cell holds. Export as CSV or JSON.', place))
		}
		return cell
	})))

	const measured = rows.slice(0, MEASURED_ROWS)
	const widestIn = (index: number) => Math.max(MIN_WIDTH, ...measured.map((row) => widthOf(row[index])))
	const sheet = {
		'!data': rows as CellObject[][],
		'!ref': utils.encode_range({ r: 0, c: 0 }, { r: records.length, c: Math.max(columns.length - 1, 0) }),
		'!cols': columns.map((_, index) => ({ wch: Math.min(MAX_WIDTH, widestIn(index)) })),
	}
	const workbook = { SheetNames: ['Sheet1'], Sheets: { Sheet1: sheet } }
	// Without `bookSST` SheetJS writes text as a formula's result, which it unescapes twice on reading.
	const bytes = write(workbook, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true })
	return new Blob([bytes], { type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' })
}
