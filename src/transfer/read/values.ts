import type { Field, FieldKind } from '../fields'
import type { Spelling } from './settleColumns'
import type { Cell, Table } from './table'
import { isRecord } from '../../nextcloud/values'
import { itemField } from '../fields'
import { DAY_MS, LIST_SEPARATORS, parseId, parseLiteral, parseStructure, UNIX_EPOCH_DAY } from '../notation'
import { addOwnOffset, isIsoDate, readDate, splitClock } from './dates'
import { Flaw } from './flaws'
import { judgeNumber, normaliseNumber } from './numbers'
import { quote, withRules } from './rules'
import { Marked, textOf } from './table'

export interface ReaderContext extends Spelling {
	format: Table['format']
	locale?: string
	isId: boolean
	/** Gives a time without an offset the user's. */
	addsOffset?: boolean
}

/** Gives the value, a `Flaw`, or `undefined` for nothing. */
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

const lostDigits = (cell: Cell) => new Flaw('lostDigits', { value: quote(cell) })

function isRounded(cell: Cell, { format }: ReaderContext): boolean {
	return format === 'csv' ? typeof cell === 'string' && cell.includes('E+') && ROUNDED.test(cell) : format === 'excel' && typeof cell === 'number' && hasLostDigits(cell)
}

const textReader = (context: ReaderContext): Reader => (cell) => {
	if (isRounded(cell, context)) {
		return lostDigits(cell)
	}
	if (typeof cell === 'object' && !(cell instanceof Marked)) {
		return new Flaw('notText', { value: quote(cell) })
	}
	// A sum such as 0.1 + 0.2 as the spreadsheet shows it.
	return typeof cell === 'number' && context.format === 'excel' && !Number.isInteger(cell) ? String(Number(cell.toPrecision(15))) : textOf(cell)
}

function numberReader(context: ReaderContext, { kind }: Field): Reader {
	const { mark, hasBothMarks } = context
	function parse(cell: Cell): number | Flaw {
		const text = textOf(cell)
		if (hasBothMarks && judgeNumber(text) === 'open') {
			return new Flaw('ambiguousNumber', { value: quote(cell) })
		}
		const plain = normaliseNumber(text, mark) ?? normaliseNumber(text, mark === '.' ? ',' : '.')
		const value = Number(plain)
		if (!Number.isFinite(value)) {
			return new Flaw('notNumber', { value: quote(cell) })
		}
		if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(plain!) && String(value) !== plain!.replace(/\.0*$/, '')) {
			return new Flaw('tooManyDigits', { value: quote(cell) })
		}
		return value
	}
	return (cell) => {
		if (kind === 'integer' && isRounded(cell, context)) {
			return lostDigits(cell)
		}
		const value = typeof cell === 'number' ? cell : parse(cell)
		return kind === 'integer' && typeof value === 'number' && !Number.isInteger(value) ? new Flaw('notInteger', { value: quote(cell) }) : value
	}
}

const booleanReader = (): Reader => (cell) => {
	const text = textOf(cell)
	return BOOLEANS.get(text) ?? BOOLEANS.get(text.trim().toLowerCase()) ?? new Flaw('notBoolean', { value: quote(cell) })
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
			return new Flaw('notDate', { value: quote(cell) })
		}
		if (kind === 'date') {
			return iso.length === 10 || /T00:00:00(\.0+)?(?![.\d])/.test(iso) ? iso.slice(0, 10) : new Flaw('unwantedTime', { value: quote(cell) })
		}
		const full = iso.length === 10 ? `${iso}T00:00:00` : iso
		return addsOffset ? addOwnOffset(full) : full
	}
}

const timeReader = (): Reader => (cell) => {
	const [rest, time] = splitClock(textOf(cell))
	return rest === '' && time ? time : new Flaw('notTime', { value: quote(cell) })
}

const structureOf = (cell: Cell) => typeof cell === 'string' || cell instanceof Marked ? parseStructure(textOf(cell).trim()) : cell

const objectReader = (): Reader => (cell) => {
	const value = structureOf(cell)
	// PHP writes an empty object as an empty list.
	return isRecord(value) || (Array.isArray(value) && value.length === 0) ? value : new Flaw('notObject', { value: quote(cell) })
}

/** A relation to another schema holds an id, an address or the related record, whichever of the two types it declares. */
function relationReader(context: ReaderContext, { kind }: Field): Reader {
	const [readObject, readText] = [objectReader(), textReader(context)]
	return (cell) => {
		if (typeof cell === 'number' && kind === 'object' && !isRounded(cell, context)) {
			return cell
		}
		return /^\s*[[{]/.test(textOf(cell)) ? readObject(cell) : readText(cell)
	}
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
			return new Flaw('notList', { value: quote(cell) })
		}
		const separator = LIST_SEPARATORS.find((one) => text.includes(one))
		const items = Array.isArray(list)
			? list.map((value) => isKept(value) ? value : readJsonItem(value) ?? value)
			: (separator ? text.split(separator).map((part) => part.trim()).filter(Boolean) : [typeof cell === 'string' ? text.trim() : cell]).map(readItem)
		return items.find((value) => value instanceof Flaw) ?? items
	}
}

const looseReader = (context: ReaderContext): Reader => (cell) => {
	if (context.isId && isRounded(cell, context)) {
		return lostDigits(cell)
	}
	if (cell instanceof Marked) {
		return cell.kind === 'long' ? Number(cell.text) : cell.text
	}
	if (typeof cell !== 'string') {
		return cell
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
	const isRelation = field.keywords.$ref !== undefined && (field.kind === 'object' || field.kind === 'text')
	const read = withRules(field, (isRelation ? relationReader : READERS[field.kind])(context, field))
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
			return new Flaw('formulaError', { error: cell.text })
		}
		if (cell instanceof Marked && cell.kind === 'uncalculated') {
			return new Flaw('uncalculated')
		}
		return read(cell)
	}
}
