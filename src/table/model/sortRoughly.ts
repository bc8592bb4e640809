import { isDigit, ZERO } from '../../records/createNameComparator'

/** How many characters of a text are looked at. */
const MAX_CHARACTERS = 200
/** A number is written as its place in the alphabet, its length up to this, and its digits. */
const MAX_DIGITS = 15

/** All texts as numbers below `base`, one after the other. Text `n` is from `starts[n]` up to `starts[n + 1]`. */
interface Spelling {
	codes: Uint16Array
	starts: Uint32Array
	base: number
}

/** By the code of each character that occurs, its place in the locale's alphabet from 1. Case and accents do not count. */
function rankCharacters(texts: readonly string[], locale?: string): { ranks: Uint16Array, highest: number, total: number } {
	const ranks = new Uint16Array(0x10000)
	const characters = ['0']
	let total = 0
	texts.forEach((text) => {
		const length = Math.min(text.length, MAX_CHARACTERS)
		total += length
		for (let index = 0; index < length; index++) {
			const code = text.charCodeAt(index)
			if (!ranks[code]) {
				ranks[code] = 1
				characters.push(text[index])
			}
		}
	})
	const { compare } = new Intl.Collator(locale, { sensitivity: 'base' })
	let highest = 0
	characters.sort(compare).forEach((character, index) => {
		highest += compare(characters[index - 1] ?? '', character) === 0 ? 0 : 1
		ranks[character.charCodeAt(0)] = highest
	})
	return { ranks, highest, total }
}

function spell(texts: readonly string[], locale?: string): Spelling {
	const { ranks, highest, total } = rankCharacters(texts, locale)
	// At most every other character starts a number, which takes two more codes.
	const codes = new Uint16Array(2 * total + texts.length)
	const starts = new Uint32Array(texts.length + 1)
	texts.forEach((text, position) => {
		const length = Math.min(text.length, MAX_CHARACTERS)
		let end = starts[position]
		let lengthAt = -1
		for (let index = 0; index < length; index++) {
			const code = text.charCodeAt(index)
			if (!isDigit(code)) {
				lengthAt = -1
				if (ranks[code]) {
					codes[end++] = ranks[code]
				}
				continue
			}
			if (lengthAt < 0) {
				codes[end++] = ranks[ZERO]
				lengthAt = end++
			}
			if (code !== ZERO || codes[lengthAt] > 0) {
				codes[lengthAt] = Math.min(codes[lengthAt] + 1, MAX_DIGITS)
				codes[end++] = code - ZERO
			}
		}
		starts[position + 1] = end
	})
	return { codes, starts, base: Math.max(highest, MAX_DIGITS) + 1 }
}

/**
 * The texts' positions in nearly the order that the locale's collator gives, without asking it about more than single characters.
 * It knows no case, no accents, and no letters that are written as two, such as Czech "ch".
 */
export function sortRoughly(texts: readonly string[], sign: 1 | -1, locale?: string): Uint32Array {
	const { codes, starts, base } = spell(texts, locale)
	const count = texts.length
	const order = new Uint32Array(count).map((_, position) => position)
	// A few codes and the position fit one number, and the engine sorts numbers without calling back.
	const packed = new Float64Array(count)
	const step = Math.max(1, Math.floor(Math.log(Number.MAX_SAFE_INTEGER / count) / Math.log(base)))

	function pack(position: number, depth: number): number {
		const from = starts[position] + depth
		const end = starts[position + 1]
		let value = 0
		for (let index = from; index < from + step; index++) {
			const code = index < end ? codes[index] : 0
			value = value * base + (sign > 0 ? code : base - 1 - code)
		}
		return value * count + position
	}

	/** Sorts a stretch of texts whose first `depth` codes are the same. */
	function sortStretch(start: number, end: number, depth: number): void {
		for (let index = start; index < end; index++) {
			packed[index] = pack(order[index], depth)
		}
		packed.subarray(start, end).sort()
		for (let first = start, next = start; first < end; first = next) {
			const least = packed[first] - packed[first] % count
			let hasMore = false
			for (; next < end && packed[next] - least < count; next++) {
				const position = packed[next] - least
				order[next] = position
				hasMore ||= starts[position + 1] - starts[position] > depth + step
			}
			if (hasMore && next - first > 1) {
				sortStretch(first, next, depth + step)
			}
		}
	}

	sortStretch(0, count, 0)
	return order
}
