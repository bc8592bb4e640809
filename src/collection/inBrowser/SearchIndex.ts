import type { Pause } from '../../records/pace'
import type { Row } from '../../records/types'
import type { Cells } from './cells'
import { getValue, isMissing } from '../../records/fields'
import { foldText } from './foldText'

/** Records between two pauses. */
const BATCH = 250

/** The text that a search looks in, for each record. It is made in slices, and a search that is overtaken leaves its part to the next. */
export class SearchIndex {

	readonly cells: Cells
	private readonly records: readonly Row[]
	private readonly texts: string[] = []

	constructor(records: readonly Row[], cells: Cells) {
		this.records = records
		this.cells = cells
	}

	/** By position. */
	async getTexts(pause: Pause): Promise<readonly string[]> {
		if (this.texts.length < this.records.length) {
			await this.cells.load?.(this.records)
		}
		while (this.texts.length < this.records.length) {
			this.addBatch()
			await pause()
		}
		return this.texts
	}

	private addBatch(): void {
		for (const record of this.records.slice(this.texts.length, this.texts.length + BATCH)) {
			this.texts.push(this.read(record))
		}
	}

	private read(record: Row): string {
		const parts: string[] = []
		for (const key of this.cells.keys ?? Object.keys(record)) {
			const value = getValue(record, key)
			if (!isMissing(value)) {
				parts.push(foldText(searchTextOf(this.cells.show(value, key), value)))
			}
		}
		return parts.join('\n')
	}

}

/** Nobody types the thousands separators of a number. A date that is kept as a number has more than those. */
function searchTextOf(shown: string, value: unknown): string {
	const isGrouped = typeof value === 'number' && Math.abs(value) >= 1000 && !/\p{L}|[:/]/u.test(shown)
	return isGrouped ? `${shown} ${value}` : shown
}
