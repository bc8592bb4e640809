import type { KeyedRow, RowKey, RowKeys } from '../../records/keyRows'
import type { Row, RowId } from '../../records/types'

/** A table's rows in the order on screen. An index counts in this order, and a position in the app's. */
export class RowList {

	readonly keys: RowKeys
	readonly length: number
	private readonly order?: readonly number[]

	constructor(keys: RowKeys, order?: readonly number[]) {
		this.keys = keys
		this.length = keys.rows.length
		this.order = order
	}

	at(index: number): KeyedRow | undefined {
		return index >= 0 && index < this.length ? this.keys.at(this.positionAt(index)) : undefined
	}

	keyAt(index: number): RowKey {
		return this.keys.keyAt(this.positionAt(index))
	}

	/** As `RowKeys.peek`. */
	peek(indexes: readonly number[]): KeyedRow[] {
		return this.keys.peek(indexes.map((index) => this.positionAt(index)))
	}

	findIndex(isWanted: (key: RowKey) => boolean): number {
		for (let index = 0; index < this.length; index++) {
			if (isWanted(this.keyAt(index))) {
				return index
			}
		}
		return -1
	}

	/** -1 for a row that is not in the list. */
	indexOf(wanted: RowKey | undefined): number {
		return wanted === undefined ? -1 : this.findIndex((key) => key === wanted)
	}

	/** The ids of the rows from `start` up to `end`. */
	ids(start = 0, end = this.length): RowId[] {
		const ids: RowId[] = []
		for (let index = start; index < end; index++) {
			const id = this.keys.idAt(this.positionAt(index))
			if (id !== undefined) {
				ids.push(id)
			}
		}
		return ids
	}

	/** The rows that have one of these keys. */
	pick(keys: ReadonlySet<RowKey>): Row[] {
		const rows: Row[] = []
		for (let index = 0; rows.length < keys.size && index < this.length; index++) {
			if (keys.has(this.keyAt(index))) {
				rows.push(this.keys.rows[this.positionAt(index)])
			}
		}
		return rows
	}

	/** The index of the row that had `index` in `previous`. -1 if it is gone. */
	follow(previous: RowList, index: number): number {
		const key = previous.at(index)?.key
		// After a sort, there are no keys to compare.
		return key !== undefined && this.order && previous.keys === this.keys ? this.order.indexOf(previous.positionAt(index)) : this.indexOf(key)
	}

	/** As `follow`, but for a row that is gone: the nearest that is left, looking down first. -1 if none is. */
	findHeir(previous: RowList, index: number): number {
		const same = this.follow(previous, index)
		if (same >= 0 || previous.length === 0) {
			return same
		}
		const left = new Set(this.keys.rows.map((_, position) => this.keys.keyAt(position)))
		for (let step = 0; step < previous.length; step++) {
			const key = previous.keyAt(index + step < previous.length ? index + step : previous.length - 1 - step)
			if (left.has(key)) {
				return this.indexOf(key)
			}
		}
		return -1
	}

	private positionAt(index: number): number {
		return this.order ? this.order[index] : index
	}

}
