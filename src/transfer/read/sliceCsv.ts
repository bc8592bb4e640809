export interface CsvSlice {
	/** Whole rows, each with a line feed at its end. */
	text: string
	/** Where the next slice starts. */
	end: number
	/** The quoted values that start or end with white space, which is theirs to keep. */
	quotedPadding: Set<string>
	/** Rows with a stray quote that still plainly end with their line. They are counted within the slice, and have lost their quotes. */
	brokenRows: number[]
	/** The row at which slicing had to stop, because nothing tells where it ends. */
	unclosedRow?: number
}

const isBlank = (character: string | undefined, delimiter: string) => (character === ' ' || character === '\t') && character !== delimiter
const isLineEnd = (character: string | undefined) => character === undefined || character === '\n' || character === '\r'

/** The quote that closes the value which opens at `open`, or -1. */
function findClosingQuote(text: string, open: number): number {
	let close = text.indexOf('"', open + 1)
	while (close >= 0 && text[close + 1] === '"') {
		close = text.indexOf('"', close + 2)
	}
	return close
}

/**
 * Cuts whole rows of about `length` characters from the start of a CSV text, in the one form that Papa Parse reads reliably.
 * That parser knows one line end to a file, takes a quote after a space for text,
 * and after a stray quote swallows rows until it meets another.
 */
export function sliceCsv(text: string, length: number, delimiter: string): CsvSlice {
	const slice: CsvSlice = { text: '', end: text.length, quotedPadding: new Set(), brokenRows: [] }
	const marks = /["\r\n]/g
	/** Up to here the text is in `slice.text`. */
	let copied = 0
	let row = 0
	let rowStart = 0
	/** `slice.text` and `copied` as they were at the row's start. */
	let textBeforeRow = ''
	let copiedBeforeRow = 0

	function replace(from: number, to: number, replacement: string): void {
		slice.text += text.slice(copied, from) + replacement
		copied = to
	}

	/** Gives the place to go on from, or -1 where the row has no plain end. */
	function passBrokenRow(quote: number): number {
		let end = quote
		while (!isLineEnd(text[end])) {
			end++
		}
		const pieces = text.slice(rowStart, end).split('"')
		slice.text = textBeforeRow
		copied = copiedBeforeRow
		if (pieces.length % 2 === 0 || /[\r\n]/.test(pieces.join(''))) {
			return -1
		}
		slice.brokenRows.push(row)
		replace(rowStart, end, pieces.join(''))
		return end
	}

	function passQuote(open: number): number {
		let before = open
		while (before > rowStart && isBlank(text[before - 1], delimiter)) {
			before--
		}
		// As in `5" disk`: only a quote that starts a value has a meaning.
		if (before > rowStart && text[before - 1] !== delimiter) {
			return open + 1
		}
		const close = findClosingQuote(text, open)
		let after = close + 1
		while (isBlank(text[after], delimiter)) {
			after++
		}
		if (close < 0 || !(text[after] === delimiter || isLineEnd(text[after]))) {
			return passBrokenRow(open)
		}
		if (before < open) {
			replace(before, open, '')
		}
		if (close > open + 1 && (text[open + 1].trim() === '' || text[close - 1].trim() === '')) {
			slice.quotedPadding.add(text.slice(open + 1, close).replaceAll('""', '"'))
		}
		return after
	}

	while (marks.test(text)) {
		const at = marks.lastIndex - 1
		if (text[at] === '"') {
			const next = passQuote(at)
			if (next < 0) {
				slice.unclosedRow = row
				slice.end = rowStart
				break
			}
			marks.lastIndex = next
			continue
		}
		if (text[at] === '\r') {
			// Two returns before the feed are what Python's csv module writes on Windows.
			const lineEnd = ['\r\r\n', '\r\n'].find((end) => text.startsWith(end, at)) ?? '\r'
			marks.lastIndex = at + lineEnd.length
			replace(at, marks.lastIndex, '\n')
		}
		row++
		rowStart = marks.lastIndex
		textBeforeRow = slice.text
		copiedBeforeRow = copied
		if (rowStart >= length) {
			slice.end = rowStart
			break
		}
	}
	replace(slice.end, slice.end, slice.end > rowStart ? '\n' : '')
	return slice
}
