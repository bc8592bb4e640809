import type { ValueKind } from '../../records/schema'
import type { Field } from '../fields'
import type { Cell } from './cells'
import type { FlawName } from './flaws'
import type { Spelling } from './settleColumns'
import type { Table } from './table'
import { isRecord } from '../../nextcloud/values'
import { toUnixTime } from '../../records/dates'
import { isExact, needsDigits } from '../../records/numbers'
import { readEntry } from '../../records/schema'
import { addOwnOffset } from '../../records/wallClock'
import { parseStructure, toInteger } from '../exactJson'
import { DAY_MS, isBareLongInteger, parseId, parseLiteral, UNIX_EPOCH_DAY } from '../notation'
import { FormattedNumber, Link, Marked, textOf, unformat } from './cells'
import { isIsoDate, isNoDate, readDate, splitClock } from './dates'
import { Flaw } from './flaws'
import { judgeNumber, normaliseNumber } from './numbers'
import { quote, withRules } from './rules'
import { splitList } from './splitList'

export interface ReaderContext extends Spelling {
	format: Table['format']
	locale?: string
	isId: boolean
	mayBeExport?: boolean
	/** Gives a time without an offset the user's. */
	addsOffset?: boolean
	/** A cell or a list's item that does not fit the field is passed on as its text. */
	keepsText?: boolean
}

/** Gives the value, a `Flaw`, or `undefined` for nothing. */
export type Reader = (cell: Cell) => unknown

const TRUE_WORDS = 'true t yes y 1 on x ✓ ✔ ☑ ja j wahr waar oui vrai sí si sì verdadero vero sim verdadeiro tak да نعم'
const FALSE_WORDS = 'false f no n 0 off ☐ nein nee falsch onwaar non faux falso não nej nie нет لا'

const BOOLEANS = new Map([
	...TRUE_WORDS.split(' ').map((word) => [word, true] as const),
	...FALSE_WORDS.split(' ').map((word) => [word, false] as const),
])

/** How Excel saves a number of twelve digits or more in CSV. */
const ROUNDED = /^\d(?:[.,]\d{1,14})?E\+(?:1[1-9]|[2-9]\d)$/

/** Spreadsheets keep fifteen digits of a number, and zeros for the rest. */
function hasLostDigits(value: number): boolean {
	return Math.abs(value) >= 1e15 && (!Number.isSafeInteger(value) || Number(value.toPrecision(15)) === value)
}

/** A bare number in a date column is a spreadsheet's count of days, if it falls between 1927 and 2119. */
const DAY_COUNT = /^[1-7]\d{4}(?:[.,]\d+)?$/

/** How databases write that a cell has no value. In a text field it could be the text. */
const NULLS = ['NULL', '\\N']

const ADDRESS_FORMATS = ['uri', 'url', 'iri', 'uri-reference', 'email']

/** With these the cell's text is itself in doubt. */
const DAMAGE: FlawName[] = ['lostDigits', 'notText']

const lostDigits = (cell: Cell) => new Flaw('lostDigits', { value: quote(cell) })

function isRounded(cell: Cell, { format }: ReaderContext): boolean {
	if (format === 'csv') {
		return typeof cell === 'string' && cell.includes('E+') && ROUNDED.test(cell)
	}
	return format === 'excel' && typeof cell === 'number' && hasLostDigits(cell)
}

const textReader = (context: ReaderContext): Reader => (cell) => {
	if (isRounded(cell, context)) {
		return lostDigits(cell)
	}
	if (typeof cell === 'object' && !(cell instanceof Marked)) {
		return new Flaw('notText', { value: quote(cell) })
	}
	// A sum such as 0.1 + 0.2 as the spreadsheet shows it.
	const isFraction = typeof cell === 'number' && context.format === 'excel' && !Number.isInteger(cell)
	return isFraction ? String(Number(cell.toPrecision(15))) : textOf(cell)
}

function numberReader(context: ReaderContext, { key, kind }: Field): Reader {
	const { mark, hasBothMarks } = context
	function parse(cell: Cell): number | string | Flaw {
		const text = textOf(cell)
		if (hasBothMarks && judgeNumber(text) === 'open') {
			return new Flaw('ambiguousNumber', { value: quote(cell) })
		}
		const plain = normaliseNumber(text, mark) ?? normaliseNumber(text, mark === '.' ? ',' : '.')
		const value = Number(plain)
		if (!Number.isFinite(value)) {
			return new Flaw('notNumber', { value: quote(cell) })
		}
		const digits = plain!.replace(/\.0*$/, '')
		if (kind !== 'number' && needsDigits(digits)) {
			return toInteger(key, digits)
		}
		if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(digits) && !isExact(digits)) {
			return new Flaw('tooManyDigits', { value: quote(cell) })
		}
		return value
	}
	return (cell) => {
		if (kind !== 'number' && isRounded(cell, context)) {
			return lostDigits(cell)
		}
		const value = typeof cell === 'number' ? cell : parse(cell)
		const isFraction = typeof value === 'number' && !Number.isInteger(value)
		return kind !== 'number' && isFraction ? new Flaw('notInteger', { value: quote(cell) }) : value
	}
}

const booleanReader = (): Reader => (cell) => {
	const text = textOf(cell)
	return BOOLEANS.get(text) ?? BOOLEANS.get(text.trim().toLowerCase()) ?? new Flaw('notBoolean', { value: quote(cell) })
}

function dateReader({ order, locale, addsOffset }: ReaderContext, { kind }: Field): Reader {
	function toIso(text: string): string | undefined {
		if (DAY_COUNT.test(text)) {
			const days = Number(text.replace(',', '.')) - UNIX_EPOCH_DAY
			return new Date(Math.round(days * DAY_MS / 1000) * 1000).toISOString().slice(0, 19)
		}
		const { day, time } = readDate(text, order, locale) ?? {}
		return time ? `${day}T${time}` : day
	}
	return (cell) => {
		const text = textOf(cell)
		const iso = isIsoDate(text) ? text : toIso(text)
		if (iso === undefined) {
			return isNoDate(text) ? undefined : new Flaw('notDate', { value: quote(cell) })
		}
		if (kind === 'date') {
			const isWholeDay = iso.length === 10 || /T00:00:00(\.0+)?(?![.\d])/.test(iso)
			return isWholeDay ? iso.slice(0, 10) : new Flaw('unwantedTime', { value: quote(cell) })
		}
		const full = iso.length === 10 ? `${iso}T00:00:00` : iso
		return addsOffset ? addOwnOffset(full) : full
	}
}

/** A number is the seconds themselves. A time without an offset is the user's. */
function unixTimeReader(context: ReaderContext, field: Field): Reader {
	const [readSeconds, readMoment] = [numberReader(context, field), dateReader({ ...context, addsOffset: true }, field)]
	return (cell) => {
		const seconds = readSeconds(cell)
		if (!(seconds instanceof Flaw) || seconds.name !== 'notNumber') {
			return seconds
		}
		const iso = readMoment(cell)
		return typeof iso === 'string' ? toUnixTime(new Date(iso)) : iso
	}
}

const timeReader = (): Reader => (cell) => {
	const [rest, time] = splitClock(textOf(cell))
	return rest === '' && time ? time : new Flaw('notTime', { value: quote(cell) })
}

function structureOf(cell: Cell, { key }: Field): unknown {
	return typeof cell === 'string' || cell instanceof Marked ? parseStructure(textOf(cell).trim(), key) : cell
}

const objectReader = (_: ReaderContext, field: Field): Reader => (cell) => {
	const value = structureOf(cell, field)
	// PHP writes an empty object as an empty list.
	return isRecord(value) || (Array.isArray(value) && value.length === 0) ? value : new Flaw('notObject', { value: quote(cell) })
}

/** A relation to another schema holds an id, an address or the related record, whichever of the two types it declares. */
function relationReader(context: ReaderContext, field: Field): Reader {
	const [readObject, readText] = [objectReader(context, field), textReader(context)]
	return (cell) => {
		if (typeof cell === 'number' && field.kind === 'object' && !isRounded(cell, context)) {
			return cell
		}
		return /^\s*[[{]/.test(textOf(cell)) ? readObject(cell) : readText(cell)
	}
}

function arrayReader(context: ReaderContext, field: Field): Reader {
	const item = readEntry(field)
	const readJsonItem = createReader(item, { ...context, format: 'json', isId: false })
	const readItem = createReader(item, { ...context, isId: false })
	// In a list of objects a string is a reference, and is left alone.
	const isKept = (value: unknown) => value === null || value === '' || item.kind === 'object'
	function readParts(cell: Cell): unknown[] | undefined {
		const text = textOf(cell).trim()
		const parts = splitList(text, context.mayBeExport && item.kind === 'text')
		// A single date or number keeps what its cell says about it.
		const isWhole = typeof cell !== 'string' && parts?.length === 1 && parts[0] === text
		return (isWhole ? [cell] : parts)?.map((part) => part === null || part === '' ? part : readItem(part) ?? null)
	}
	return (cell) => {
		const list = structureOf(cell, field)
		const items = Array.isArray(list) ? list.map((value) => isKept(value) ? value : readJsonItem(value) ?? value) : readParts(cell)
		return items?.find((value) => value instanceof Flaw) ?? items ?? new Flaw('notList', { value: quote(cell) })
	}
}

const looseReader = (context: ReaderContext, { key }: Field): Reader => (cell) => {
	if (context.isId && isRounded(cell, context)) {
		return lostDigits(cell)
	}
	if (cell instanceof Marked) {
		return cell.kind === 'long' ? toInteger(key, cell.text) : cell.text
	}
	if (typeof cell !== 'string') {
		return cell
	}
	if (context.format === 'excel') {
		return parseStructure(cell, key) ?? cell
	}
	if (!context.isLiteral) {
		return cell
	}
	if (isBareLongInteger(cell)) {
		return toInteger(key, cell)
	}
	return context.isId ? parseId(cell, context.mark) : parseLiteral(cell, context.mark, key)
}

const READERS: Record<ValueKind, (context: ReaderContext, field: Field) => Reader> = {
	text: textReader,
	integer: numberReader,
	number: numberReader,
	boolean: booleanReader,
	date: dateReader,
	'date-time': dateReader,
	unixtime: unixTimeReader,
	time: timeReader,
	object: objectReader,
	array: arrayReader,
	any: looseReader,
}

/** Of a cell that shows one thing and holds another, the one that the field is for. */
function chooseFace(cell: Cell, { kind, format }: Field): Cell {
	if (cell instanceof FormattedNumber) {
		return unformat(cell, kind === 'text' || (cell.isCode && (kind === 'any' || kind === 'array')))
	}
	if (cell instanceof Link) {
		const showsAddress = /^(\w+:\/\/\S+|\S+@\S+)$/.test(cell.text.trim())
		if (showsAddress || !ADDRESS_FORMATS.includes(format ?? '')) {
			return cell.text
		}
		return format === 'email' ? cell.target.replace(/^mailto:([^?]*).*/i, '$1') : cell.target
	}
	return cell
}

const orText = (read: Reader): Reader => (cell) => {
	const value = read(cell)
	return value instanceof Flaw && !DAMAGE.includes(value.name) ? textOf(cell).trim() : value
}

/** Makes the function that gives a cell the field's type. */
export function createReader(field: Field, context: ReaderContext): Reader {
	const isRelation = field.keywords.$ref !== undefined && (field.kind === 'object' || field.kind === 'text')
	const readStrictly = withRules(field, (isRelation ? relationReader : READERS[field.kind])(context, field))
	const read = context.keepsText && field.kind !== 'array' ? orText(readStrictly) : readStrictly
	const isJson = context.format === 'json'
	const takesText = field.kind === 'text' || field.kind === 'any'
	// JSON can say "nothing" on purpose, where a cell is just empty.
	const forNull = isJson && (field.kind === 'any' || field.types.includes('null') || field.keywords.nullable === true) ? null : undefined
	const forEmpty = isJson && takesText ? '' : undefined
	const saysNull = (text: string) => field.kind !== 'array' && NULLS.includes(text)
	const isBlank = (text: string) => takesText ? text === '' : text.trim() === '' || saysNull(text)
	return (cell) => {
		if (typeof cell === 'string') {
			return isBlank(cell) ? forEmpty : read(cell)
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
		return read(chooseFace(cell, field))
	}
}
