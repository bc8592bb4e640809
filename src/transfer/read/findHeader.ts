import type { Field } from '../fields'
import type { Cell } from './cells'
import { createFieldFinder } from '../fields'
import { isFilled, textOf } from './cells'
import { checkSize } from './limits'

/** Rows with content that may stand above the header. */
const MAX_TITLE_ROWS = 50

/** A row that could be the header. */
export interface HeaderCandidate {
	index: number
	/** Its cells that are filled. */
	texts: string[]
	/** The number of its last filled column. */
	reach: number
	/** How many fields it names. */
	matches: number
}

/** A number, an amount, a date or a time. */
const isValue = (text: string) => /\d/.test(text) && !/\p{L}{2}/u.test(text.replace(/\b[A-Z]{3}\b/g, ''))
const hasValues = (row?: HeaderCandidate) => Boolean(row?.texts.some(isValue))

/** As in `IBAN,NL91ABNA0417164300` or `Holder:,Ada`. */
const isDetail = (row: HeaderCandidate) => hasValues(row) || row.texts.some((text) => /\d{4}|:$/.test(text))

const median = (numbers: number[]) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1]

export function countMatches(cells: readonly Cell[], findField: (head: string) => Field | undefined): number {
	return new Set(cells.flatMap((cell) => findField(textOf(cell)) ?? [])).size
}

/** The first rows with content. */
export function listHeaderCandidates(rows: readonly (Cell[] | undefined)[], fields: readonly Field[]): HeaderCandidate[] {
	const findField = createFieldFinder(fields)
	const candidates: HeaderCandidate[] = []
	for (let index = 0; index < rows.length && candidates.length <= MAX_TITLE_ROWS; index++) {
		const texts = rows[index]?.filter(isFilled).map(textOf) ?? []
		if (texts.length > 0) {
			checkSize('columns', texts.length)
			candidates.push({ index, texts, reach: rows[index]!.findLastIndex(isFilled) + 1, matches: countMatches(texts, findField) })
		}
	}
	return candidates
}

/** Whether a row of words starts the real table, so that `earlier` only heads some details above it. One sign alone is not enough. */
function startsTable(row: HeaderCandidate, earlier: HeaderCandidate, candidates: HeaderCandidate[]): boolean {
	const place = candidates.indexOf(row)
	const below = candidates.slice(place + 1)
	if (below.length === 0 || hasValues(row) || row.texts.length < 2 || (earlier.matches > row.matches && !isDetail(earlier))) {
		return false
	}
	const followsGap = candidates[place - 1].index < row.index - 1
	const standsOverValues = hasValues(below[0])
	if (row.reach > earlier.reach) {
		const isTableWider = median(below.map(({ reach }) => reach)) > earlier.reach
		return isTableWider && (followsGap || standsOverValues || isDetail(earlier))
	}
	if (row.reach < earlier.reach) {
		return followsGap && standsOverValues && below.length >= place && below.every(({ reach }) => reach <= row.reach)
	}
	return followsGap && standsOverValues && isDetail(earlier) && row.texts.length >= earlier.texts.length
}

/** In a header of two rows, the heads that are merged over both stand in each, and the lower row has more. */
function completes(row: HeaderCandidate, upper: HeaderCandidate): boolean {
	const isFuller = row.index === upper.index + 1 && row.texts.length > upper.texts.length && row.matches >= upper.matches
	return isFuller && row.texts[0] === upper.texts[0]
}

/** The first row that is about as wide as the table, unless a later one plainly starts the table. */
function findByShape(candidates: HeaderCandidate[], mayBeExport: boolean): HeaderCandidate {
	const [top] = candidates
	// An export's records may look like anything, but none is wider than its header.
	if (mayBeExport && top.index === 0 && candidates.every(({ reach }) => reach <= top.texts.length)) {
		return top
	}
	const usualWidth = median(candidates.map(({ texts }) => texts.length))
	const first = candidates.findIndex(({ texts }) => texts.length > usualWidth / 2)
	return candidates.slice(first).reduce((header, row) => completes(row, header) || startsTable(row, header, candidates) ? row : header)
}

/** The row that names the most fields, and else the one that looks like a header. */
export function findHeader(candidates: HeaderCandidate[], fields: readonly Field[], mayBeExport = false): HeaderCandidate | undefined {
	if (candidates.length === 0) {
		return undefined
	}
	const byShape = findByShape(candidates, mayBeExport)
	const isOneColumn = median(candidates.map(({ texts }) => texts.length)) === 1 && fields.length > 1
	// One value that happens to be a field's name makes no header of its row.
	return candidates
		.filter((row) => row.matches > 1 || isOneColumn || (row.index < byShape.index && !isDetail(row)))
		.reduce((best, row) => row.matches > best.matches ? row : best, byShape)
}
