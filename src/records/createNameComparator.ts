import { remember } from './remember'

/** It has a letter, so that the end of `1.10` is none. */
const EXTENSION = /\.(?=\d*[a-z])[a-z\d]{1,10}$/i

/** Every locale sorts this character before all others, so that one comparison of two texts goes part by part. */
const SEPARATOR = '\uFFFE'

/**
 * What `createKeyComparator` compares. `a.b.md` has the parts `a`, `b`, `''` and `md`:
 * the empty part puts a name before the longer names that start with it.
 */
export function toSortKey(name: string): string {
	const dot = name.lastIndexOf('.')
	if (dot < 0) {
		return name
	}
	const stem = name.slice(0, dot)
	const stemKey = stem.includes('.') ? stem.replaceAll('.', SEPARATOR) : stem
	const hasExtension = dot > 0 && EXTENSION.test(name)
	return stemKey + (hasExtension ? SEPARATOR + SEPARATOR : SEPARATOR) + name.slice(dot + 1)
}

export const ZERO = '0'.charCodeAt(0)
export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9

/** Past ASCII, a neighbour may be a digit of another script, and so a part of the number. */
function endsNumber(text: string, index: number): boolean {
	return index < 0 || index >= text.length || text.charCodeAt(index) < 0x80 || text[index] === SEPARATOR
}

/** `NaN` where no plain number starts there. */
function readNumber(text: string, start: number): number {
	let value = 0
	let end = start
	while (end < text.length && isDigit(text.charCodeAt(end))) {
		value = value * 10 + text.charCodeAt(end++) - ZERO
	}
	return end > start && Number.isSafeInteger(value) && endsNumber(text, start - 1) && endsNumber(text, end) ? value : NaN
}

export function createKeyComparator(locale?: string): (a: string, b: string) => number {
	const { compare } = new Intl.Collator(locale, { numeric: true })
	// A collator takes three times as long over numbers. Where two texts part ways in one, no locale has a say.
	return (a, b) => {
		const length = Math.min(a.length, b.length)
		let start = 0
		while (start < length && a.charCodeAt(start) === b.charCodeAt(start)) {
			start++
		}
		while (start > 0 && isDigit(a.charCodeAt(start - 1))) {
			start--
		}
		return readNumber(a, start) - readNumber(b, start) || compare(a, b)
	}
}

/**
 * Makes a function for `sort` that orders text as a file manager does: by the locale's alphabet, `2` before `10`,
 * and `plan.md` before `plan_2.md`. It remembers the names that it has seen, so make one for each sort.
 */
export function createNameComparator(locale?: string): (a: string, b: string) => number {
	const compare = createKeyComparator(locale)
	const known = new Map<string, string>()
	const keyOf = (name: string) => remember(known, name, toSortKey)
	return (a, b) => compare(keyOf(a), keyOf(b))
}
