/*
 * JSON that keeps the digits of 64-bit integers, which a JavaScript number would round.
 *
 * Such an integer is read as a string of its digits. Unlike a BigInt, a string does not make an app's own
 * `JSON.stringify` or arithmetic throw. Where that string is written under the same key again, it is a number again.
 */

/** Every integer with fewer digits fits a number. */
const SIXTEEN_DIGITS = /\d{16}/

/** A string, with its colon if it is a key, or a number. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|-?\d[\d.eE+-]*/g

/** Each string that stands for a number, as `"key":digits`. The key tells an `id` from an `id_str` with the same digits. */
const standingForNumbers = new Set<string>()

/** Whether a value is the digits of an integer that a number cannot hold. */
export function isLongInteger(value: unknown): value is string {
	return typeof value === 'string' && /^-?[1-9]\d{15,}$/.test(value) && !Number.isSafeInteger(Number(value))
}

/** The value for a long integer that did not come from JSON. `key` is the name of its property, or of the list that holds it. */
export function longInteger(key: string, digits: string): string {
	standingForNumbers.add(`${JSON.stringify(key)}:${digits}`)
	return digits
}

/** Whether a value is a long integer that was a number under that key, in JSON or for `longInteger`. */
export function standsForNumber(key: string, value: unknown): value is string {
	return isLongInteger(value) && standingForNumbers.has(`${JSON.stringify(key)}:${value}`)
}

/** Rewrites each string and number of a JSON text that is a value. `key` is the last key before it, in quotes. */
function replaceValues(json: string, replace: (token: string, key: string) => string): string {
	let key = '""'
	return json.replace(TOKEN, (token, quoted: string, colon?: string) => {
		if (!colon) {
			return replace(token, key)
		}
		// PHP escapes characters that JavaScript does not.
		key = quoted.includes('\\') ? JSON.stringify(JSON.parse(quoted)) : quoted
		return token
	})
}

export function parseJson(text: string): unknown {
	// This also makes sure that only valid JSON is rewritten.
	const value: unknown = JSON.parse(text)
	if (!SIXTEEN_DIGITS.test(text)) {
		return value
	}
	const quoted = replaceValues(text, (token, key) => {
		if (!isLongInteger(token)) {
			return token
		}
		standingForNumbers.add(`${key}:${token}`)
		return `"${token}"`
	})
	return quoted.length === text.length ? value : JSON.parse(quoted)
}

export function stringifyJson(value: unknown, indent?: string | number): string {
	const json = JSON.stringify(value, null, indent)
	if (standingForNumbers.size === 0 || !SIXTEEN_DIGITS.test(json)) {
		return json
	}
	return replaceValues(json, (token, key) => {
		const digits = token.slice(1, -1)
		return token.startsWith('"') && standingForNumbers.has(`${key}:${digits}`) ? digits : token
	})
}
