import type { Row } from '../../records/types'
import type { FilterValue } from '../types'
import type { FilterRule } from '../view'
import type { Cells } from './cells'
import { getUserLocale } from '../../l10n/getUserLocale'
import { createNameComparator } from '../../records/createNameComparator'
import { getValue, isMissing } from '../../records/fields'
import { isFilterValue } from '../view'
import { foldText, matchWords } from './foldText'

/** A list to choose from is of no use past this. The most frequent values stay. */
const MAX_FACET_VALUES = 1000

/** PHP hands a database's booleans on as numbers, or as their text. */
const SPELLINGS: Record<string, string[]> = { true: ['true', '1'], false: ['false', '0'] }

/** Makes the test of whether a record passes a filter. A list passes by any of its entries. */
export function matchFilter({ key, type }: FilterRule, values: readonly FilterValue[], cells: Cells): (record: Row) => boolean {
	if (type === 'text') {
		const tests = values.map((value) => matchWords(String(value)))
		return (record) => {
			const value = getValue(record, key)
			const text = isMissing(value) ? '' : foldText(cells.show(value, key))
			return tests.some((test) => test(text))
		}
	}
	const wanted = new Set(values.flatMap((value) => typeof value === 'boolean' ? SPELLINGS[String(value)] : String(value)))
	const isWanted = (value: unknown) => isFilterValue(value) && wanted.has(String(value))
	return (record) => {
		const value = getValue(record, key)
		return Array.isArray(value) ? value.some(isWanted) : isWanted(value)
	}
}

/** Counts how many records have each value of one key. */
export class FacetCount {

	readonly key: string
	private readonly counts = new Map<FilterValue, number>()

	constructor(key: string) {
		this.key = key
	}

	/** A record that the search or the other filters leave out counts 0: its value can still be chosen. */
	add(record: Row, count: 0 | 1): void {
		const value = getValue(record, this.key)
		if (Array.isArray(value)) {
			new Set(value).forEach((entry) => this.addValue(entry, count))
		} else {
			this.addValue(value, count)
		}
	}

	toOptions(cells: Cells): { value: FilterValue, label: string, count: number }[] {
		const frequent = [...this.counts].sort(([, a], [, b]) => b - a).slice(0, MAX_FACET_VALUES)
		const options = frequent.map(([value, count]) => ({ value, label: cells.show(value, this.key), count }))
		const compare = createNameComparator(getUserLocale())
		return options.sort((a, b) => compare(a.label, b.label))
	}

	private addValue(value: unknown, count: number): void {
		if (isFilterValue(value)) {
			this.counts.set(value, (this.counts.get(value) ?? 0) + count)
		}
	}

}
