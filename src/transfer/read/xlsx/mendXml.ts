// Rewrites what SheetJS would misread or spend its time on. A tag may have any prefix, as in `<x:row>`.
import { checkSize, SPARE_ROWS } from '../limits'

const SHEET = /<(\w+:)?worksheet[\s>]/
const ROW_START = /(?=<(?:\w+:)?row[\s>/])/
const ROW = /^<(\w+:)?row[\s>/]/
const NUMBERED_ROW = /^<[^>]*\sr=/
const CONTENT = /<(\w+:)?(v|is|f)[\s>/]/

/** A cell without a name follows the one before it, so an empty cell can go only before a named one or the row's end. */
const EMPTY_CELL = /<(?:\w+:)?c\s[^<>]*(?:\/>|><\/(?:\w+:)?c>)(?=\s*(?:<(?:\w+:)?c r=|<\/(?:\w+:)?row>))/g

/** Built-in formats that depend on the language, and that SheetJS does not know: East Asian ones, and Thai ones from 71. */
const LOCAL_DATES = [27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81]
const LOCAL_TIMES = [32, 33, 75, 76, 78]
const KNOWN_FORMATS = new Map([
	...LOCAL_DATES.map((id) => [id, 14] as const),
	...LOCAL_TIMES.map((id) => [id, 21] as const),
	[77, 22], [79, 46], [80, 47],
])

/** SheetJS cuts a reference such as `&#128512;` down to 16 bits. */
function spellOutCharacters(xml: string): string {
	return xml.replace(/<!\[CDATA\[.*?\]\]>|&#(x[\da-f]+|\d+);/gis, (text, digits?: string) => {
		const code = Number(`0${digits}`)
		const isSurrogate = code >= 0xD800 && code <= 0xDFFF
		return code > 0x7F && code <= 0x10FFFF && !isSurrogate ? String.fromCodePoint(code) : text
	})
}

function replaceLocalFormats(xml: string): string {
	const declared = new Set(Array.from(xml.matchAll(/<(?:\w+:)?numFmt\s[^>]*numFmtId="(\d+)"/g), ([, id]) => id))
	return xml.replace(/(<(?:\w+:)?xf\s[^>]*numFmtId=")(\d+)/g, (text, start: string, id: string) => {
		return declared.has(id) ? text : start + (KNOWN_FORMATS.get(Number(id)) ?? id)
	})
}

/** SheetJS finds a sheet by a path from the archive's root only under `xl/`, or without the first slash. */
function mendSheetPaths(xml: string): string {
	return xml.replace(/<Relationship\s[^>]*\/worksheet"[^>]*>/g, (tag) => tag.replace('Target="/', 'Target="'))
}

interface PartMender {
	add(xml: string): void
	/** The mended XML, in pieces. */
	finish(): string[]
}

/** Takes one part of a workbook piece by piece. A sheet loses its empty rows and cells at once, and is refused if it has too many rows. */
export function createPartMender(): PartMender {
	const pieces: string[] = []
	/** A sheet's last row, which may go on in the next piece. Of any other part, all. */
	let rest = ''
	let isSheet: boolean | undefined
	let filledRows = 0

	function keepRow(row: string, next: string): void {
		if (CONTENT.test(row)) {
			checkSize('rows', ++filledRows - SPARE_ROWS)
			pieces.push(spellOutCharacters(row.replace(EMPTY_CELL, '')))
		} else if (!ROW.test(row) || !NUMBERED_ROW.test(next)) {
			pieces.push(row)
		}
	}

	return {
		add(xml) {
			isSheet ??= SHEET.test(xml)
			rest += xml
			if (!isSheet || !xml.includes('row')) {
				return
			}
			const lastRow = rest.lastIndexOf('<row r="')
			if (lastRow > 0 && ROW.test(rest) && !CONTENT.test(rest)) {
				// The short way through a million formatted rows.
				rest = rest.slice(lastRow)
				return
			}
			const rows = rest.split(ROW_START)
			// The last may be cut off before its number, on which the one before it depends.
			rest = rows.slice(-2).join('')
			rows.slice(0, -2).forEach((row, index) => keepRow(row, rows[index + 1]))
		},
		finish() {
			const last = spellOutCharacters(rest)
			return [pieces.join(''), isSheet ? last : mendSheetPaths(replaceLocalFormats(last))]
		},
	}
}
