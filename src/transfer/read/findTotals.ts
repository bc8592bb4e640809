import type { Pause } from '../../records/pace'
import type { Cell } from './cells'
import type { Table } from './table'
import { forEachPaced } from '../../records/pace'
import { FormattedNumber, isFilled, textOf } from './cells'
import { normaliseNumber } from './numbers'

const WORDS = 'totals?|totaal|totale|totales|totaux|sum|som|summe|somme|suma|gesamt|ergebnis|razem|celkem|итого|итог|المجموع|الإجمالي'
const WORD = `(?:grand |sub[- ]?|sous-|eind|gesamt|zwischen|teil|общий )?(?:${WORDS})(?: général| general)?`

/** `Total`, `Al Total`, `Total Al` or `Total for Al`. */
const LABEL = new RegExp(`^(?:${WORD}|(.+) ${WORD}|${WORD}:? (?:for |de |für |voor )?(.+?)):? *$`, 'i')
const HAS_WORD = new RegExp(WORDS, 'i')
const MAX_LABEL_LENGTH = 200

const mayBeLabel = (cell: Cell) => typeof cell === 'string' && cell.length <= MAX_LABEL_LENGTH && HAS_WORD.test(cell) && LABEL.test(cell)

const MARKS = ['.', ','] as const

function toNumber(cell: Cell, mark: typeof MARKS[number]): number {
	if (typeof cell === 'number' || cell instanceof FormattedNumber) {
		return typeof cell === 'number' ? cell : cell.value
	}
	return Number(normaliseNumber(textOf(cell), mark)) || 0
}

/**
 * A column's sum as the rows go by, read with one decimal mark.
 * A total is that sum less what it was at an earlier total, or at the top.
 */
function createRunningSum(column: number, mark: typeof MARKS[number]) {
	const toCents = (amount: number) => Math.round(amount * 100)
	const earlierSums = new Set([0])
	let sum = 0
	return {
		add(cells: Cell[]) {
			sum += toNumber(cells[column], mark)
		},
		endGroup: () => earlierSums.add(toCents(sum)),
		isTotalIn(cells: Cell[]): boolean {
			const total = toNumber(cells[column], mark)
			// A total may be rounded.
			return total !== 0 && [-1, 0, 1].some((cent) => earlierSums.has(toCents(sum - total) + cent))
		},
	}
}

/** `named`: the total of a group that the rows above belong to, as `Al Total` below `Al`. `plain`: just `Total`. */
function readLabel(cells: Cell[], latest: string[]): 'named' | 'plain' | undefined {
	// An outer group's name may stand before the label.
	const column = cells.findIndex((cell, index) => isFilled(cell) && (textOf(cell) !== latest[index] || LABEL.test(latest[index])))
	const text = textOf(cells[column]).trim()
	const match = text.length <= MAX_LABEL_LENGTH && LABEL.exec(text)
	if (!match) {
		return undefined
	}
	const group = match[1] ?? match[2]
	if (group === undefined) {
		return 'plain'
	}
	return latest.includes(group) ? 'named' : undefined
}

/**
 * The indexes of the rows that are called a total and hold a column's sum. A company may be called Total too,
 * so a lone plain `Total` counts only in `lastRow`.
 */
export async function findTotals({ rows, start, heads, faults }: Table, lastRow: number, pause: Pause): Promise<number[]> {
	let end = 0
	await forEachPaced(rows, pause, (cells, index) => {
		end = cells?.some(mayBeLabel) ? index + 1 : end
	})
	const sums = heads.flatMap((_, column) => MARKS.map((mark) => createRunningSum(column, mark)))
	/** Each column's latest text. A group's name may stand only in its first row. */
	const latest: string[] = []
	const totals: { index: number, isSure: boolean }[] = []

	await forEachPaced(rows.slice(start, end), pause, (cells = [], place) => {
		const index = start + place
		const label = cells.some(mayBeLabel) ? readLabel(cells, latest) : undefined
		const isKnown = faults?.get(index)?.name === 'totalsRow'
		if (isKnown || (label && sums.some((sum) => sum.isTotalIn(cells)))) {
			totals.push({ index, isSure: isKnown || label === 'named' || index === lastRow })
			sums.forEach((sum) => sum.endGroup())
		} else {
			sums.forEach((sum) => sum.add(cells))
			cells.forEach((cell, column) => {
				latest[column] = isFilled(cell) ? textOf(cell) : latest[column]
			})
		}
	})
	return totals.length > 1 || totals[0]?.isSure ? totals.map(({ index }) => index) : []
}
