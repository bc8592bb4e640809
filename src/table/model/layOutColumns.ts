import type { Cell } from './readCell'
import type { Row } from '../../records/types'
import type { TableColumn } from './types'
import { getValue, isMissing, NAME_FIELDS } from '../../records/fields'
import { isNumericType, readCell } from './readCell'

export interface ColumnLayout extends TableColumn {
	isNumeric: boolean
	minWidthPx: number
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

function kindOf(column: TableColumn, sample: readonly Row[]): Cell['kind'] {
	if (column.format === 'date' || column.format === 'date-time') {
		return column.format
	}
	if (isNumericType(column.type)) {
		return 'number'
	}
	return readCell(sample.map((row) => getValue(row, column.key)).find((value) => !isMissing(value)), column).kind
}

/** Sizes columns by their kind of value. Sizing them by their content would make the browser lay out every row. */
export function layOutColumns(columns: readonly TableColumn[], sample: readonly Row[], rowKey: string): ColumnLayout[] {
	return columns.map((listed, index) => {
		// An id is no amount, and a folder called "2024-01-31" is no date.
		const isVerbatim = listed.key === rowKey || (!listed.type && NAME_FIELDS.includes(listed.key))
		const column = isVerbatim ? { ...listed, type: 'string' } : listed
		const kind = kindOf(column, sample)
		const [minWidthPx, share] = SIZES[index === 0 && ['text', 'missing'].includes(kind) ? 'first' : kind]
		return {
			...column,
			isNumeric: kind === 'number' && index > 0,
			minWidthPx: column.width ?? minWidthPx,
			track: column.width ? `${column.width}px` : `minmax(${minWidthPx}px, ${share}fr)`,
		}
	})
}
