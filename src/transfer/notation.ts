// How values are spelled in a cell. Writing and reading must agree on it.
import { parseStructure, tryJson, wouldBeRounded } from './exactJson'

export type DecimalMark = '.' | ','

export function decimalMarkOf(locale?: string): DecimalMark {
	return new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5).includes(',') ? ',' : '.'
}

/** `1.234` and `1,234`: a thousand in one country and about one in the next. */
export const OPEN_NUMBER = /^-?[1-9]\d{0,2}[.,]\d{3}$/

/** A number that no locale can misread: `1.234` gains a zero. */
export function spellNumber(value: number, mark: DecimalMark): string {
	const text = String(value)
	if (Number.isInteger(value) && text.length < 21 && !text.includes('e')) {
		return text
	}
	const exact = OPEN_NUMBER.test(text) ? `${text}0` : text
	return mark === '.' ? exact : exact.replace('.', mark)
}

/** The value of a CSV cell that has no type from a schema, if it is spelled just as that value is written. `007` and `1.10` have none. */
export function parseLiteral(text: string, mark: DecimalMark, key?: string): unknown {
	if (/^-?\d/.test(text)) {
		const value = Number(mark === '.' ? text : text.replace(mark, '.'))
		return Number.isFinite(value) && (spellNumber(value, mark) === text || (mark === '.' && String(value) === text)) ? value : undefined
	}
	if (/^(true|false)$/i.test(text)) {
		return text.length === 'true'.length
	}
	return text[0] === '"' ? tryJson(text) : parseStructure(text, key)
}

const MAX_LONG_INTEGER = BigInt('9223372036854775807')

/**
 * Whether a CSV cell without a type is a 64-bit integer that a number cannot hold.
 * A server would round one that is longer, so that is text.
 */
export function isBareLongInteger(text: string): boolean {
	return wouldBeRounded(text) && BigInt(text.replace('-', '')) <= MAX_LONG_INTEGER
}

/** As `parseLiteral`, for an id. Data tools write `7.0` in a column of whole numbers that has gaps. */
export function parseId(text: string, mark: DecimalMark): unknown {
	return parseLiteral(text.endsWith('.0') && /^\d+\.0$/.test(text) ? text.slice(0, -2) : text, mark)
}

export const isLiteral = (text: string): boolean => (parseLiteral(text, '.') ?? parseLiteral(text, ',')) !== undefined

/** A head that is a JSON string gives its key exactly, whatever field it resembles. */
export const unquoteHead = (head: string): string | undefined => head[0] === '"' ? tryJson(head) as string | undefined : undefined

const FORMULA_ERRORS = new Set([
	'#N/A #DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL! #SPILL! #CALC!',
	'#N/B #DEEL/0! #WAARDE! #VERW! #NAAM? #GETAL!',
	'#NV #WERT! #BEZUG! #ZAHL!',
	'#VALEUR! #NOM? #NOMBRE!',
	'#N/D #¡DIV/0! #¡VALOR! #¡REF! #¿NOMBRE? #¡NUM!',
].flatMap((language) => language.split(' ')))

/** Whether text is what a spreadsheet saves in CSV for a formula that failed. */
export const isFormulaError = (text: string): boolean => text[0] === '#' && FORMULA_ERRORS.has(text)

/** What a spreadsheet would run as a formula, or strip of digits by taking it for a number. */
const UNSAFE = /^(?:\s*[=+\-@＝＋－＠]|[\t\r]|(?:0\d+|\d{12,}|\d+\.0|\d+(?:[.,]\d+)?[eE][+-]?\d+)$)/

/** Whether text has the apostrophe that keeps a CSV cell text. Any other, as in `'s-Hertogenbosch`, belongs to the text. */
export function isGuarded(text: string): boolean {
	if (text[0] !== '\'') {
		return false
	}
	const rest = text.replace(/^'+/, '')
	return UNSAFE.test(rest) || isFormulaError(rest) || isLiteral(rest)
}

export const needsGuard = (text: string): boolean => UNSAFE.test(text) || isFormulaError(text) || isGuarded(text)

/** What may part the items of a list in one cell. The first that occurs does. */
export const LIST_SEPARATORS = ['\n', ';', '|', ',']

export const DAY_MS = 86_400_000

/** Spreadsheets count days. This is their number for 1970-01-01. */
export const UNIX_EPOCH_DAY = 25_569

/** 1900-03-01. Before it Excel and LibreOffice are a day apart, as Excel has a 29 February 1900. */
export const FIRST_SURE_DAY = 61
