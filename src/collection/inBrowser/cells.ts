import type { Row } from '../../records/types'
import type { ListSort } from '../types'
import { getUserLocale } from '../../l10n/getUserLocale'
import { createNameComparator } from '../../records/createNameComparator'
import { getValue, isMissing } from '../../records/fields'

/** How records look to the user. It is another object whenever that changes. */
export interface Cells {
	/** The keys that a search looks in. Omitted: all that a record has. */
	keys?: readonly string[]
	/** The keys under which a number stands for a name, as for a choice. */
	namedKeys?: ReadonlySet<string>
	/** All the words that the text of a date or a number may have, such as the months. */
	dateWords?: string
	/** The text of a value that is not missing. */
	show(value: unknown, key: string): string
	/** The records' positions, in sorted order. */
	sort(records: readonly Row[], sort: ListSort): readonly number[]
	/** Fetches what the texts of these records need, such as the names of related records. Without `keys`, for all. */
	load?(records: readonly Row[], keys?: readonly string[]): Promise<unknown>
}

function showPlainly(value: unknown): string {
	return typeof value === 'object' && value !== null ? Object.values(value).map(showPlainly).join(' ') : String(value ?? '')
}

/** For records that no page shows: their values as they are. */
export const PLAIN_CELLS: Cells = {
	show: showPlainly,
	sort(records, { key, order }) {
		const compareTexts = createNameComparator(getUserLocale())
		const values = records.map((record) => getValue(record, key))
		const sign = order === 'desc' ? -1 : 1
		function compare(a: unknown, b: unknown): number {
			if (isMissing(a) || isMissing(b)) {
				return Number(isMissing(a)) - Number(isMissing(b))
			}
			return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : compareTexts(showPlainly(a), showPlainly(b)))
		}
		return [...records.keys()].sort((a, b) => compare(values[a], values[b]))
	},
}

export const PLAIN_CONTEXT = { cells: PLAIN_CELLS, filters: [], facetKeys: [] }
