import type { Row, RowId } from './types'
import { getRowId } from './fields'
import { remember } from './remember'

/** Unique in a list, and the same for the same record after a refresh. A row without a usable id has a symbol. */
export type RowKey = RowId | symbol

export interface KeyedRow {
	row: Row
	key: RowKey
	/** Absent where the row's key is missing or shared: such a row cannot be selected, as an id would not say which is meant. */
	id?: RowId
}

interface KeyFaults {
	repeated: Set<RowId>
	/** By position: the keys of objects that are listed a second time. */
	twins: Map<number, symbol>
	/** How many rows have a usable id. */
	idCount: number
	/** Says what is wrong, if anything. */
	problem?: string
}

const symbols = new WeakMap<Row, symbol>()
const keyOfObject = (row: Row): symbol => remember(symbols, row, () => Symbol('row'))

/** `7` and `'7'` are one key, since ids often come back from an address as text. */
export function keyOfId(id: RowId): RowId {
	const number = Number(id)
	return typeof id === 'string' && Number.isFinite(number) && String(number) === id ? number : id
}

function describeFaults(rowKey: string, missing: number, total: number, repeated: Set<RowId>): string | undefined {
	const faults = [
		missing > 0 && `is missing in ${missing} of ${total} rows`,
		repeated.size > 0 && `is repeated (${[...repeated].slice(0, 3).join(', ')}${repeated.size > 3 ? ', …' : ''})`,
	].filter(Boolean)
	const advice = 'Those rows cannot be selected. Set rowKey to a field that holds a unique string or number.'
	return faults.length > 0 ? `The row key "${rowKey}" ${faults.join(' and ')}. ${advice}` : undefined
}

/** Tells rows apart by `rowKey`, or by identity where that fails. It keeps nothing for a row whose id is sound. */
export class RowKeys {

	/** A copy, since an app may change its list in place. */
	readonly rows: readonly Row[]
	private readonly rowKey: string
	private readonly listed: number
	private faults?: KeyFaults

	constructor(list: readonly unknown[], rowKey: string) {
		this.rows = list.filter((row): row is Row => typeof row === 'object' && row !== null)
		this.rowKey = rowKey
		this.listed = list.length
	}

	/** Reads every row's id, once. */
	check(): KeyFaults {
		this.faults ??= this.findFaults()
		return this.faults
	}

	idAt(position: number): RowId | undefined {
		const { repeated } = this.check()
		const id = getRowId(this.rows[position], this.rowKey)
		return id !== undefined && repeated.size > 0 && repeated.has(keyOfId(id)) ? undefined : id
	}

	keyAt(position: number): RowKey {
		const id = this.idAt(position)
		return id === undefined ? this.check().twins.get(position) ?? keyOfObject(this.rows[position]) : keyOfId(id)
	}

	at(position: number): KeyedRow {
		return { row: this.rows[position], key: this.keyAt(position), id: this.idAt(position) }
	}

	/** Some rows, without a `check` if they can be told apart: until there has been one, an id may still be repeated elsewhere. */
	peek(positions: readonly number[]): KeyedRow[] {
		const unchecked = (this.faults ? [] : positions).flatMap((position) => {
			const id = getRowId(this.rows[position], this.rowKey)
			return id === undefined ? [] : { row: this.rows[position], key: keyOfId(id), id }
		})
		return new Set(unchecked.map(({ key }) => key)).size === positions.length ? unchecked : positions.map((position) => this.at(position))
	}

	private findFaults(): KeyFaults {
		const { rows, rowKey, listed } = this
		const seen = new Set<RowId>()
		const repeated = new Set<RowId>()
		let filled = 0
		for (const row of rows) {
			const id = getRowId(row, rowKey)
			if (id !== undefined) {
				filled++
				const key = keyOfId(id)
				if (seen.has(key)) {
					repeated.add(key)
				} else {
					seen.add(key)
				}
			}
		}
		const twins = new Map<number, symbol>()
		if (seen.size < rows.length) {
			const objects = new Set<Row>()
			rows.forEach((row, position) => objects.has(row) ? twins.set(position, Symbol('row')) : objects.add(row))
		}
		return { repeated, twins, idCount: seen.size - repeated.size, problem: describeFaults(rowKey, listed - filled, listed, repeated) }
	}

}

/** Every row with its key. `problem` says what is wrong with the keys, if anything. */
export function keyRows(list: readonly unknown[], rowKey: string): { rows: KeyedRow[], problem?: string } {
	const keys = new RowKeys(list, rowKey)
	return { rows: keys.rows.map((_, position) => keys.at(position)), problem: keys.check().problem }
}
