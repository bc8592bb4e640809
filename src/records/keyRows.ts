import type { Row, RowId } from './types'
import { getRowId } from './fields'

export interface KeyedRow {
	row: Row
	/** Unique in the list, and the same for the same record after a refresh. */
	key: string
	/** Absent where the row's key is missing or shared: such a row cannot be selected, as an id would not say which is meant. */
	id?: RowId
}

const serials = new WeakMap<Row, number>()
let lastSerial = 0

/** `7` and `'7'` are one key, since ids often come back from an address as text. */
export const keyOfId = (id: RowId): string => `id:${id}`

function keyOfObject(row: Row): string {
	if (!serials.has(row)) {
		serials.set(row, ++lastSerial)
	}
	return `object:${serials.get(row)}`
}

/** Tells rows apart by `rowKey`, or by identity where that fails. `problem` then says what is wrong. */
export function keyRows(list: readonly unknown[], rowKey: string): { rows: KeyedRow[], problem?: string } {
	const rows = list
		.filter((row): row is Row => typeof row === 'object' && row !== null)
		.map((row): KeyedRow => {
			const id = getRowId(row, rowKey)
			return { row, id, key: id === undefined ? keyOfObject(row) : keyOfId(id) }
		})
	const missing = list.length - rows.filter(({ id }) => id !== undefined).length

	const seen = new Set<string>()
	const shared = new Set<string>()
	rows.forEach(({ key }) => (seen.has(key) ? shared : seen).add(key))

	const repeated = new Set<string>()
	for (const keyed of rows.filter(({ key }) => shared.has(key))) {
		if (keyed.id !== undefined) {
			repeated.add(String(keyed.id))
		}
		keyed.id = undefined
		keyed.key = keyOfObject(keyed.row)
		// The very same object may be listed twice.
		while (seen.has(keyed.key)) {
			keyed.key += '+'
		}
		seen.add(keyed.key)
	}

	const faults = [
		missing > 0 && `is missing in ${missing} of ${list.length} rows`,
		repeated.size > 0 && `is repeated (${[...repeated].slice(0, 3).join(', ')}${repeated.size > 3 ? ', …' : ''})`,
	].filter(Boolean)
	return {
		rows,
		problem: faults.length > 0
			? `The row key "${rowKey}" ${faults.join(' and ')}. Those rows cannot be selected. Set rowKey to a field that holds a unique string or number.`
			: undefined,
	}
}
