import type { Field } from '../fields'
import type { Pause } from '../../records/pace'
import type { Cell } from './cells'
import type { CsvSlice } from './sliceCsv'
import type { Sheet } from './table'
import Papa from 'papaparse'
import { isFormulaError, isGuarded } from '../notation'
import { isFilled, Marked } from './cells'
import { findHeader, listHeaderCandidates } from './findHeader'
import { FileError, Flaw } from './flaws'
import { checkSize, SPARE_ROWS } from './limits'
import { sliceCsv } from './sliceCsv'

/** Of equals, the earlier wins: a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|']

/** For a file of one column, whose commas are all part of its values. */
const NO_DELIMITER = '\uFFFF'

const SLICE_LENGTH = 1 << 17
const SAMPLE_LENGTH = 1 << 13

const SEPARATOR_LINE = /^("?)sep=([^\r\n"])\1[,;\t ]*(\r\n?|\n|$)/i

/** How banks and other programs keep a number's zeros from Excel. */
const TEXT_FORMULA = /^="([^"]*)"$/

/** It has a line feed before it, because Papa Parse would drop a byte-order mark at the start. */
const parse = (text: string, delimiter: string) => Papa.parse<Cell[]>(`\n${text}`, { delimiter, newline: '\n' }).data.slice(1, -1)

/** The delimiter that gives the header with the most known heads, and then the most rows of that header's width. */
function findDelimiter(text: string, fields: readonly Field[]): string {
	const start = text.slice(0, SAMPLE_LENGTH * 16)
	const scores = DELIMITERS.filter((delimiter) => start.includes(delimiter)).map((delimiter) => {
		const { text, brokenRows } = sliceCsv(start, SAMPLE_LENGTH, delimiter)
		const rows = parse(text, delimiter).filter((row, at) => row.some(isFilled) && !brokenRows.includes(at))
		const candidates = listHeaderCandidates(rows.map((row) => row.slice(0, 200)), fields)
		const { index = 0, matches = 0 } = findHeader(candidates, fields) ?? {}
		const width = rows[index]?.length ?? 0
		return { delimiter, matches, width, evenRows: width > 1 ? rows.filter((row) => row.length === width).length : 0 }
	})
	const [best] = scores.sort((a, b) => b.matches - a.matches || b.evenRows - a.evenRows || b.width - a.width)
	return best && best.width !== 1 ? best.delimiter : NO_DELIMITER
}

/** Drops the padding that is outside quotes, and undoes what keeps a cell text. */
function tidy(row: Cell[], quotedPadding: Set<string>): void {
	for (let index = 0; index < row.length; index++) {
		const raw = row[index] as string
		const trimmed = raw.trim()
		const text = trimmed.length === raw.length || quotedPadding.has(raw) ? raw : trimmed
		if (text[0] === '\'' && isGuarded(text)) {
			row[index] = new Marked('text', text.slice(1))
		} else if (text[0] === '=' && TEXT_FORMULA.test(text)) {
			row[index] = text.length > 3 ? new Marked('text', text.slice(2, -1)) : ''
		} else {
			row[index] = isFormulaError(text) ? new Marked('error', text) : text
		}
	}
}

/** Makes a function that gives the next slice of a text that comes in parts, and nothing at its end. */
function createSlicer(parts: string[], delimiter: string): () => CsvSlice | undefined {
	const waiting = [...parts]
	let text = ''
	return () => {
		for (let wanted = 2 * SLICE_LENGTH; ; wanted = 2 * text.length) {
			while (text.length < wanted && waiting.length > 0) {
				text += waiting.shift()
			}
			const slice = text === '' ? undefined : sliceCsv(text, SLICE_LENGTH, delimiter)
			// A row, a quoted value or a line end may go on in the next part.
			if (waiting.length === 0 || (slice!.unclosedRow === undefined && slice!.end < text.length - 1)) {
				text = text.slice(slice?.end)
				return slice
			}
		}
	}
}

export async function parseCsv([first, ...others]: string[], fields: readonly Field[], pause: Pause): Promise<Omit<Sheet, 'name'>> {
	// Spreadsheets do not show the `sep=` line, so it is no row.
	const [separatorLine = '', , stated] = SEPARATOR_LINE.exec(first) ?? []
	const start = first.slice(separatorLine.length)
	const delimiter = stated ?? findDelimiter(start, fields)
	const nextSlice = createSlicer([start, ...others], delimiter)
	const rows: Sheet['rows'] = []
	const faults = new Map<number, Flaw>()
	let filled = 0

	for (let slice = nextSlice(); slice; slice = nextSlice()) {
		if (slice.unclosedRow !== undefined) {
			throw new FileError('unclosedQuote', { row: rows.length + slice.unclosedRow + 1 })
		}
		slice.brokenRows.forEach((index) => faults.set(rows.length + index, new Flaw('strayQuote')))
		for (const row of parse(slice.text, delimiter)) {
			tidy(row, slice.quotedPadding)
			if (row.some(isFilled)) {
				filled++
				rows.push(row)
			} else {
				rows.push(undefined)
			}
		}
		// Empty rows count too at some point, as a file may be nothing else.
		checkSize('rows', Math.max(filled - SPARE_ROWS, rows.length / 10))
		await pause()
	}
	return { format: 'csv', rows, faults, delimiter: delimiter === NO_DELIMITER ? undefined : delimiter }
}
