// JSON in a file, with the digits of its long integers.
import { isRecord } from '../nextcloud/values'
import { longInteger, stringifyJson } from '../records/json'
import { isExact } from '../records/numbers'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

/** Starts a string that stands for a number. Unicode keeps this character out of all text. */
const MARK = '\uFFFF'

/** Whether text is a whole number of more digits than the fifteen that a spreadsheet keeps. */
export const hasManyDigits = (text: string): boolean => /^-?[1-9]\d{15,}$/.test(text)

/** Whether a number would give other digits back. */
export const wouldBeRounded = (text: string): boolean => hasManyDigits(text) && !isExact(text)

/** A whole number's value under a key: a number where that keeps every digit, as it does in a file that was exported from one. */
export function toInteger(key: string, digits: string): number | string {
	return wouldBeRounded(digits) ? longInteger(key, digits) : Number(digits)
}

/** Marks the numbers that `JSON.parse` would round. Whether each is a number or a text is for its field to say, which comes later. */
export function markLongIntegers(json: string): string {
	const mark = (token: string) => wouldBeRounded(token) ? `"${MARK}${token}"` : token
	return /[:,[]\s*-?\d{16}/.test(json) ? json.replace(STRING_OR_NUMBER, mark) : json
}

export function markedDigitsOf(value: unknown): string | undefined {
	return typeof value === 'string' && value[0] === MARK && hasManyDigits(value.slice(1)) ? value.slice(1) : undefined
}

/** Makes long integers of all that is marked in a value. */
export function settleLongIntegers(value: unknown, key: string): unknown {
	if (Array.isArray(value)) {
		return value.map((item) => settleLongIntegers(item, key))
	}
	if (isRecord(value)) {
		return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, settleLongIntegers(inner, name)]))
	}
	const digits = markedDigitsOf(value)
	return digits === undefined ? value : longInteger(key, digits)
}

export function tryJson(text: string): unknown {
	try {
		return JSON.parse(text)
	} catch {
		return undefined
	}
}

/** The list or object that the cell of a key holds as JSON, else `undefined`. */
export function parseStructure(text: string, key = ''): unknown {
	if (text[0] !== '[' && text[0] !== '{') {
		return undefined
	}
	const marked = markLongIntegers(text)
	return marked.length === text.length ? tryJson(text) : settleLongIntegers(tryJson(marked), key)
}

/** The JSON of a key's value. Only the key tells whether a string of digits came as a number. */
export function stringifyValue(key: string, value: unknown): string {
	return stringifyJson({ [key]: value }).slice(`{${JSON.stringify(key)}:`.length, -1)
}
