import type { Row } from '../../records/types'
import type { DecimalMark } from '../notation'
import type { Pause } from '../../records/pace'
import type { Column } from './columns'
import Papa from 'papaparse'
import { stringifyValue } from '../exactJson'
import { isBareLongInteger, isLiteral, needsGuard, spellNumber } from '../notation'
import { createValueGetter, standsForInteger } from './columns'

const ROWS_AT_A_TIME = 1000

const guard = (text: string) => needsGuard(text) ? `'${text}` : text

/** Without a type from the schema, a reader goes by the whole column: it is text unless every cell is a literal. */
function createTextSpeller(values: unknown[]): (text: string) => string {
	if (values.some((value) => value !== undefined && typeof value !== 'string')) {
		return (text) => JSON.stringify(text)
	}
	const isMistakable = (values as (string | undefined)[]).every((text) => text === undefined || needsGuard(text) || isLiteral(text))
	return isMistakable ? (text) => `'${text}` : guard
}

function createSpeller(records: readonly Row[], column: Column, mark: DecimalMark): (record: Row) => string {
	const { field } = column
	const getValue = createValueGetter(column)
	// Without a type, only bare digits say that this is a number.
	// An id needs no type, and its apostrophe keeps a spreadsheet from rounding it.
	const isBare = (value: unknown) => field.kind === 'any' && field.key !== 'id'
		&& typeof value === 'string' && isBareLongInteger(value) && standsForInteger(value, field)
	const spellText = field.kind === 'any' ? createTextSpeller(records.map(getValue).map((value) => isBare(value) ? 0 : value)) : guard
	return (record) => {
		const value = getValue(record)
		switch (typeof value) {
		case 'string':
			return isBare(value) ? value : spellText(value)
		case 'number':
			return spellNumber(value, mark)
		case 'object':
			return stringifyValue(field.key, value)
		default:
			return String(value ?? '')
		}
	}
}

/** Excel needs a byte-order mark to see UTF-8, and ignores the mark beside a `sep=` line. So the separators are those of the locale. */
export async function writeCsv(records: readonly Row[], columns: Column[], mark: DecimalMark, pause: Pause): Promise<Blob> {
	const delimiter = mark === ',' ? ';' : ','
	// Any program's separator is quoted too, so that no text can start a cell of its own there, and with it a formula.
	const needsQuotes = /[,;\t|]|^\s|\s$/
	const isNumber = /^-?\d+,\d+(e[+-]\d+)?$/
	const quotes = (text: string) => needsQuotes.test(text) && !(mark === ',' && columns.length > 1 && isNumber.test(text))
	const toLines = (rows: string[][]) => `${Papa.unparse(rows, { delimiter, quotes })}\r\n`

	const spellers = columns.map((column) => createSpeller(records, column, mark))
	const parts = ['\uFEFF', toLines([columns.map(({ head }) => guard(head))])]
	for (let start = 0; start < records.length; start += ROWS_AT_A_TIME) {
		parts.push(toLines(records.slice(start, start + ROWS_AT_A_TIME).map((record) => spellers.map((spell) => spell(record)))))
		await pause()
	}
	return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}
