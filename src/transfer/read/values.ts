import type { Field, FieldKind } from '../fields'
import type { Spelling } from './settleColumns'
import type { Cell, Table } from './table'
import { t } from '../../l10n/library'
import { isRecord } from '../../nextcloud/values'
import { itemField } from '../fields'
import { DAY_MS, LIST_SEPARATORS, parseId, parseLiteral, parseStructure, UNIX_EPOCH_DAY } from '../notation'
import { addOwnOffset, isIsoDate, readDate, splitClock } from './dates'
import { judgeNumber, normaliseNumber } from './numbers'
import { Misfit, quote, withRules } from './rules'
import { Marked, textOf } from './table'

export interface ReaderContext extends Spelling {
	format: Table['format']
	locale?: string
	isId: boolean
	/** Gives a time without an offset the user's. */
	addsOffset?: boolean
}

/** Gives the value, a `Misfit`, or `undefined` for nothing. */
export type Reader = (cell: Cell) => unknown

const BOOLEANS = new Map([
	...'true t yes y 1 on x ✓ ✔ ☑ ja j wahr waar oui vrai sí si sì verdadero vero sim verdadeiro tak да نعم'.split(' ').map((word) => [word, true] as const),
	...'false f no n 0 off ☐ nein nee falsch onwaar non faux falso não nej nie нет لا'.split(' ').map((word) => [word, false] as const),
])

/** How Excel saves a number of twelve digits or more in CSV. */
const ROUNDED = /^\d(?:[.,]\d{1,14})?E\+(?:1[1-9]|[2-9]\d)$/

/** Spreadsheets keep fifteen digits of a number, and zeros for the rest. */
const hasLostDigits = (value: number) => Math.abs(value) >= 1e15 && (!Number.isSafeInteger(value) || Number(value.toPrecision(15)) === value)

/** A bare number in a date column is a spreadsheet's count of days, if it falls between 1927 and 2119. */
const DAY_COUNT = /^[1-7]\d{4}(?:[.,]\d+)?$/

const lostDigits = (cell: Cell) => new Misfit(t('{value} has lost digits in a spreadsheet. Format the column as text, and enter it again.', { value: quote(cell) }))

function isRounded(cell: Cell, { format }: ReaderContext): boolean {
	return format === 'csv' ? typeof cell === 'string' && cell.includes('E+') && ROUNDED.test(cell) : format === 'excel' && typeof cell === 'number' && hasLostDigits(cell)
}

const textReader = (context: ReaderContext): Reader => (cell) => {
	if (isRounded(cell, context)) {
		return lostDigits(cell)
	}
	if (typeof cell === 'object' && !(cell instanceof Marked)) {
		return new Misfit(t('{value} is not text.', { value: quote(cell) }))
	}
	// A sum such as 0.1 + 0.2 as the spreadsheet shows it.
	return typeof cell === 'number' && context.format === 'excel' && !Number.isInteger(cell) ? String(Number(cell.toPrecision(15))) : textOf(cell)
}

function numberReader(context: ReaderContext, { kind }: Field): Reader {
	const { mark, hasBothMarks } = context
	function parse(cell: Cell): number | Misfit {
		const text = textOf(cell)
		if (hasBothMarks && judgeNumber(text) === 'open') {
			return new Misfit(t('{value} is ambiguous, because the column has both decimal points and decimal commas.', { value: quote(cell) }))
		}
		const plain = normaliseNumber(text, mark) ?? normaliseNumber(text, mark === '.' ? ',' : '.')
		const value = Number(plain)
		if (!Number.isFinite(value)) {
			return new Misfit(t('{value} is not a number.', { value: quote(cell) }))
		}
		if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(plain!) && String(value) !== plain!.replace(/\.0*$/, '')) {
			return new Misfit(t('{value} has more digits than a number can hold.', { value: quote(cell) }))
		}
		return kind === 'integer' && isRounded(cell, context) ? lostDigits(cell) : value
	}
	return (cell) => {
		const value = typeof cell === 'number' ? cell : parse(cell)
		return kind === 'integer' && typeof value === 'number' && !Number.isInteger(value) ? new Misfit(t('{value} is not a whole number.', { value: quote(cell) })) : value
	}
}

const booleanReader = (): Reader => (cell) => {
	const text = textOf(cell)
	return BOOLEANS.get(text) ?? BOOLEANS.get(text.trim().toLowerCase()) ?? new Misfit(t('{value} is neither yes nor no.', { value: quote(cell) }))
}

function dateReader({ order, locale, addsOffset }: ReaderContext, { kind }: Field): Reader {
	function toIso(text: string): string | undefined {
		if (DAY_COUNT.test(text)) {
			return new Date(Math.round((Number(text.replace(',', '.')) - UNIX_EPOCH_DAY) * DAY_MS / 1000) * 1000).toISOString().slice(0, 19)
		}
		const { day, time } = readDate(text, order, locale) ?? {}
		return time ? `${day}T${time}` : day
	}
	return (cell) => {
		const text = textOf(cell)
		const iso = isIsoDate(text) ? text : toIso(text)
		if (iso === undefined) {
			return new Misfit(t('{value} is not a date. Write it like 2026-12-31.', { value: quote(cell) }))
		}
		if (kind === 'date') {
			return iso.length === 10 || /T00:00:00(\.0+)?(?![.\d])/.test(iso) ? iso.slice(0, 10) : new Misfit(t('{value} has a time, but the field holds only a date.', { value: quote(cell) }))
		}
		const full = iso.length === 10 ? `${iso}T00:00:00` : iso
		return addsOffset ? addOwnOffset(full) : full
	}
}

const timeReader = (): Reader => (cell) => {
	const [rest, time] = splitClock(textOf(cell))
	return rest === '' && time ? time : new Misfit(t('{value} is not a time. Write it like 14:30.', { value: quote(cell) }))
}

const structureOf = (cell: Cell) => typeof cell === 'string' || cell instanceof Marked ? parseStructure(textOf(cell).trim()) : cell

const objectReader = (): Reader => (cell) => {
	const value = structureOf(cell)
	// PHP writes an empty object as an empty list.
	return isRecord(value) || (Array.isArray(value) && value.length === 0) ? value : new Misfit(t('{value} is not a JSON object.', { value: quote(cell) }))
}

function arrayReader(context: ReaderContext, field: Field): Reader {
	const item = itemField(field)
	const readJsonItem = createReader(item, { ...context, format: 'json', isId: false })
	const readItem = createReader(item, { ...context, isId: false })
	// In a list of objects a string is a reference, and is left alone.
	const isKept = (value: unknown) => value === null || value === '' || item.kind === 'object'
	return (cell) => {
		const list = structureOf(cell)
		const text = textOf(cell)
		if (!Array.isArray(list) && /^\s*(\[\s*["{]|\{\s*")/.test(text)) {
			return new Misfit(t('{value} is not a list.', { value: quote(cell) }))
		}
		const separator = LIST_SEPARATORS.find((one) => text.includes(one))
		const items = Array.isArray(list)
			? list.map((value) => isKept(value) ? value : readJsonItem(value) ?? value)
			: (separator ? text.split(separator).map((part) => part.trim()).filter(Boolean) : [typeof cell === 'string' ? text.trim() : cell]).map(readItem)
		return items.find((value) => value instanceof Misfit) ?? items
	}
}

const looseReader = (context: ReaderContext): Reader => (cell) => {
	if (context.isId && isRounded(cell, context)) {
		return lostDigits(cell)
	}
	if (typeof cell !== 'string') {
		return cell instanceof Marked ? cell.text : cell
	}
	if (context.format === 'excel') {
		return parseStructure(cell) ?? cell
	}
	return context.isLiteral ? (context.isId ? parseId : parseLiteral)(cell, context.mark) : cell
}

const READERS: Record<FieldKind, (context: ReaderContext, field: Field) => Reader> = {
	text: textReader,
	integer: numberReader,
	number: numberReader,
	boolean: booleanReader,
	date: dateReader,
	'date-time': dateReader,
	time: timeReader,
	object: objectReader,
	array: arrayReader,
	any: looseReader,
}

/** Makes the function that gives a cell the field's type. */
export function createReader(field: Field, context: ReaderContext): Reader {
	const read = withRules(field, READERS[field.kind](context, field))
	const isJson = context.format === 'json'
	const takesText = field.kind === 'text' || field.kind === 'any'
	// JSON can say "nothing" on purpose, where a cell is just empty.
	const forNull = isJson && (field.kind === 'any' || field.types.includes('null') || field.keywords.nullable === true) ? null : undefined
	const forEmpty = isJson && takesText ? '' : undefined
	return (cell) => {
		if (typeof cell === 'string') {
			return cell === '' || (!takesText && cell.trim() === '') ? forEmpty : read(cell)
		}
		if (cell === undefined || cell === null) {
			return cell === null ? forNull : undefined
		}
		if (cell instanceof Marked && cell.kind === 'error') {
			return new Misfit(t('The cell has the error {error}.', { error: cell.text }))
		}
		if (cell instanceof Marked && cell.kind === 'uncalculated') {
			return new Misfit(t('The formula has no result. Open the workbook and save it again.'))
		}
		return read(cell)
	}
}
