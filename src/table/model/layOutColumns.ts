import type { Cell } from './readCell'
import type { Row } from '../../records/types'
import type { ColumnFields, ResolvedColumn } from './types'
import { getValue, isMissing, NAME_FIELDS } from '../../records/fields'
import { isUnixTime } from '../../records/schema'
import { isNumericType, readCell } from './readCell'

export interface ColumnLayout extends ResolvedColumn {
	isNumeric: boolean
	/** A CSS length. */
	minWidth: string
	/** Its entry in `grid-template-columns`. */
	track: string
}

/** The least width in pixels, and the share of the room that is left. */
const SIZES: Record<Cell['kind'] | 'first', [number, number]> = {
	first: [180, 4],
	text: [130, 3],
	missing: [130, 3],
	number: [130, 1],
	boolean: [90, 1],
	date: [130, 1],
	'date-time': [190, 1],
}

/** Room for a head, as an estimate from its length. */
const HEAD = { characterPx: 8.5, paddingPx: 44, maxPx: 280 }

/** A percentage gives way down to this where the other columns need the room. */
const LEAST_WIDTH_PX = 48

/** Reads a width. A bare number is in pixels. */
export function readWidth(width: unknown): { amount: number, unit: string } | undefined {
	const [, amount, unit = 'px'] = /^(\d*\.?\d+)\s*(px|r?em|ch|pt|vw|%|fr)?$/.exec(String(width).trim().toLowerCase()) ?? []
	return Number(amount) > 0 ? { amount: Number(amount), unit } : undefined
}

function sizeOf({ width, label }: ColumnFields, [leastPx, share]: [number, number]): Pick<ColumnLayout, 'minWidth' | 'track'> {
	const headPx = Math.min(HEAD.maxPx, Math.ceil(String(label ?? '').length * HEAD.characterPx) + HEAD.paddingPx)
	const minWidth = `${Math.max(leastPx, headPx)}px`
	const { amount, unit } = readWidth(width) ?? { amount: share, unit: 'fr' }
	if (unit === 'fr' || unit === '%') {
		return { minWidth, track: `minmax(${unit === 'fr' ? minWidth : `${LEAST_WIDTH_PX}px`}, ${amount}${unit})` }
	}
	return { minWidth: amount + unit, track: amount + unit }
}

function kindOf(column: ResolvedColumn, sample: readonly Row[]): Cell['kind'] {
	if (column.format === 'date' || column.format === 'date-time') {
		return column.format
	}
	if (isUnixTime(column.format)) {
		return 'date-time'
	}
	if (isNumericType(column.type) && !column.choices) {
		return 'number'
	}
	return readCell(sample.map((row) => getValue(row, column.key)).find((value) => !isMissing(value)), column).kind
}

/** Sizes columns by their kind of value. Sizing them by their content would make the browser lay out every row. */
export function layOutColumns(columns: readonly ResolvedColumn[], sample: readonly Row[], rowKey: string): ColumnLayout[] {
	return columns.map((listed, index) => {
		// An id is no amount, and a folder called "2024-01-31" is no date.
		const isVerbatim = listed.key === rowKey || (!listed.type && NAME_FIELDS.includes(listed.key))
		const column = isVerbatim ? { ...listed, type: 'string' } : listed
		const kind = kindOf(column, sample)
		const size = SIZES[index === 0 && ['text', 'missing'].includes(kind) ? 'first' : kind]
		return {
			...column,
			isNumeric: kind === 'number' && index > 0,
			...sizeOf(column, size),
		}
	})
}
