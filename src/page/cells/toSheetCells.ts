import type { Cells } from '../../collection/inBrowser/cells'
import type { Row } from '../../records/types'
import type { ResolvedColumn } from '../../table/model/types'
import { getUserLocale } from '../../l10n/getUserLocale'
import { getValue } from '../../records/fields'
import { wallClock } from '../../records/wallClock'
import { readCell } from '../../table/model/readCell'
import { decimalMarkOf, needsGuard, spellNumber } from '../../transfer/notation'

interface SheetCell {
	text: string
	/** A number or a date, which a spreadsheet may convert. */
	isValue: boolean
}

/** As every spreadsheet reads it, whatever its language. */
const spellMoment = (date: Date) => wallClock(date).replace('T', ' ')

function toSheetCell(row: Row, column: ResolvedColumn, cells: Cells, mark: ReturnType<typeof decimalMarkOf>): SheetCell {
	const value = getValue(row, column.key)
	const cell = readCell(value, column)
	if (cell.kind === 'missing') {
		return { text: '', isValue: true }
	}
	if (cell.kind === 'number' && typeof cell.value === 'number') {
		return { text: spellNumber(cell.value, mark), isValue: true }
	}
	if (cell.kind === 'date' && cell.isUtcDay) {
		return { text: cell.value.toISOString().slice(0, 10), isValue: true }
	}
	if (cell.kind === 'date' || cell.kind === 'date-time') {
		return { text: spellMoment(cell.value).slice(0, cell.kind === 'date' ? 10 : undefined), isValue: true }
	}
	return { text: cells.show(value, column.key), isValue: false }
}

function toPlain({ text, isValue }: SheetCell): string {
	const guarded = !isValue && needsGuard(text) ? `'${text}` : text
	return /[\t\r\n"]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded
}

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

/** Excel, LibreOffice and Google Sheets each have their own way to say that a cell is text. */
function toHtml({ text, isValue }: SheetCell): string {
	if (isValue) {
		return `<td>${text}</td>`
	}
	const forSheets = escapeHtml(JSON.stringify({ 1: 2, 2: text }))
	const lines = escapeHtml(text).replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">')
	return `<td style='mso-number-format:"\\@"' sdnum="0;0;@" data-sheets-value="${forSheets}">${lines}</td>`
}

/** Rows for the clipboard, so that they paste as cells and a text never becomes a formula or a number. */
export function toSheetCells(rows: readonly Row[], columns: readonly ResolvedColumn[], cells: Cells): { text: string, html: string } {
	const mark = decimalMarkOf(getUserLocale())
	const lines = rows.map((row) => columns.map((column) => toSheetCell(row, column, cells, mark)))
	return {
		text: lines.map((line) => line.map(toPlain).join('\t')).join('\n'),
		html: `<meta charset="utf-8"><table>${lines.map((line) => `<tr>${line.map(toHtml).join('')}</tr>`).join('')}</table>`,
	}
}
