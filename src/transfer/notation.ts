// How values are spelled in a cell. Writing and reading must agree on it.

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

/** A list or an object in JSON, else `undefined`. */
export function parseStructure(text: string): unknown {
	return text[0] === '[' || text[0] === '{' ? tryJson(text) : undefined
}

export function tryJson(text: string): unknown {
	try {
		return JSON.parse(text)
	} catch {
		return undefined
	}
}

/** The value of a CSV cell that has no type from a schema, if it is spelled just as that value is written. `007` and `1.10` have none. */
export function parseLiteral(text: string, mark: DecimalMark): unknown {
	if (/^-?\d/.test(text)) {
		const value = Number(mark === '.' ? text : text.replace(mark, '.'))
		return Number.isFinite(value) && (spellNumber(value, mark) === text || (mark === '.' && String(value) === text)) ? value : undefined
	}
	if (/^(true|false)$/i.test(text)) {
		return text.length === 'true'.length
	}
	return text[0] === '"' ? tryJson(text) : parseStructure(text)
}

/** The same for an id. Data tools write `7.0` in a column of whole numbers that has gaps. */
export const parseId = (text: string, mark: DecimalMark): unknown => parseLiteral(text.endsWith('.0') && /^\d+\.0$/.test(text) ? text.slice(0, -2) : text, mark)

export const isLiteral = (text: string): boolean => (parseLiteral(text, '.') ?? parseLiteral(text, ',')) !== undefined

/** What a spreadsheet would run as a formula, or strip of digits by taking it for a number. */
const UNSAFE = /^(?:\s*[=+\-@＝＋－＠]|[\t\r]|(?:0\d+|\d{12,}|\d+\.0|\d+(?:[.,]\d+)?[eE][+-]?\d+)$)/

/** Whether text has the apostrophe that keeps a CSV cell text. Any other, as in `'s-Hertogenbosch`, belongs to the text. */
export function isGuarded(text: string): boolean {
	if (text[0] !== '\'') {
		return false
	}
	const rest = text.replace(/^'+/, '')
	return UNSAFE.test(rest) || isLiteral(rest)
}

export const needsGuard = (text: string): boolean => UNSAFE.test(text) || isGuarded(text)

/** What may part the items of a list in one cell. The first that occurs does. */
export const LIST_SEPARATORS = ['\n', ';', '|', ',']

export const DAY_MS = 86_400_000

/** Spreadsheets count days. This is their number for 1970-01-01. */
export const UNIX_EPOCH_DAY = 25_569

/** 1900-03-01. Before it Excel and LibreOffice are a day apart, as Excel has a 29 February 1900. */
export const FIRST_SURE_DAY = 61
