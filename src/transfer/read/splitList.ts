import { LIST_SEPARATORS } from '../notation'

/** Python's lists and sets, NumPy's arrays and PostgreSQL's. */
const BRACKETED = /^(?:\[(.*)\]|\{(.*)\})$/s
/** Python's tuples and R's vectors. Plain text may be in brackets too, so these count only with quotes. */
const TUPLE = /^c?\((\s*['"].*,.*)\)$/s
/** What is plainly a program's structure, and must not be cut up at its commas. */
const STRUCTURE = /^(\[\s*["'{]|\[\[|\{\s*["'{]|a:\d+:\{)/

const ITEM = /\s*(?:u?'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|([^\s,;'"[\]{}][^,;"[\]{}]*))\s*[,;]?/sy
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
const NOTHING = ['None', 'NULL', 'null', 'nan']

function unescapeItem(text: string): string {
	return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|.)/gs, (_, code: string) => {
		return code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : ESCAPES[code] ?? code
	})
}

/** `undefined` where the text is not just items. */
function readItems(text: string): (string | null)[] | undefined {
	const items: (string | null)[] = []
	for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length;) {
		const match = ITEM.exec(text)
		if (!match) {
			return undefined
		}
		const [, single, double, bare] = match
		if (bare === undefined) {
			items.push(unescapeItem(single ?? double))
		} else if (bare.startsWith(':')) {
			return undefined
		} else {
			items.push(NOTHING.includes(bare.trim()) ? null : bare.trim())
		}
	}
	return items
}

/** Version 0.1.0 joined any items that have no separator and start with no `[` or `{`, even where the result looks like a tuple. */
function mayBeJoined(text: string): boolean {
	return text.split(', ').every((item) => /^[^\s[{]/.test(item) && !LIST_SEPARATORS.some((separator) => item.includes(separator)))
}

/** The items of a list that is not JSON, as a program or a person writes it. `undefined` for a structure that cannot be read. */
export function splitList(text: string, mayBeExport = false): (string | null)[] | undefined {
	if (mayBeExport && mayBeJoined(text)) {
		return text.split(', ').map((item) => item.trim())
	}
	const [, square, curly] = BRACKETED.exec(text) ?? []
	const inner = (square ?? curly ?? TUPLE.exec(text)?.[1])?.trim()
	if (inner !== undefined && /^[-\d.]+(\s+[-\d.]+)+$/.test(inner)) {
		return inner.split(/\s+/)
	}
	const items = inner === undefined ? undefined : readItems(inner)
	if (items || STRUCTURE.test(text)) {
		return items
	}
	const separator = LIST_SEPARATORS.find((one) => text.includes(one))
	return separator ? text.split(separator).map((part) => part.trim()).filter(Boolean) : [text]
}
