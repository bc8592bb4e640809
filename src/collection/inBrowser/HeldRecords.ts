import type { Pause } from '../../records/pace'
import type { Row } from '../../records/types'
import type { ListContext } from '../Source'
import type { ListSort } from '../types'
import type { ListView } from '../view'
import type { Cells } from './cells'
import { createPause, forEachPaced } from '../../records/pace'
import { keyOf } from '../checkCollection'
import { isSameSearch, isSameSort, valuesOf } from '../view'
import { FacetCount, matchFilter } from './filters'
import { SearchIndex } from './SearchIndex'

export interface Matches {
	records: readonly Row[]
	/** By the key of each select filter, its values with their counts. */
	facets: Record<string, unknown>
}

interface Narrowed {
	/** By position, 1 for a record that the search and the filters leave. */
	isLeft: Uint8Array
	facets: Matches['facets']
}

/** Searches, filters and sorts records that the browser holds. Long work pauses, so that typing goes on. */
export class HeldRecords {

	readonly records: readonly Row[]
	private ids?: Set<string | undefined>
	private index?: SearchIndex
	private lastOrder?: { cells: Cells, sort: ListSort, positions: readonly number[] }
	private lastNarrowed?: { cells: Cells, rules: string, view: ListView, narrowed: Narrowed }

	constructor(records: readonly Row[]) {
		this.records = records
	}

	has(id: string, idKey: string): boolean {
		this.ids ??= new Set(this.records.map((record) => keyOf({ idKey }, record)))
		return this.ids.has(id)
	}

	/** Does the slow part of the first search ahead. */
	prepareSearch(cells: Cells, pause: Pause): Promise<void> {
		return this.getIndex(cells).prepare(pause)
	}

	async find(view: ListView, { cells, filters }: ListContext, signal?: AbortSignal): Promise<Matches> {
		const pause = createPause(signal)
		const rules = JSON.stringify(filters.map(({ key, type }) => [key, type]))
		const last = this.lastNarrowed
		const isKnown = last?.cells === cells && last.rules === rules && isSameSearch(last.view, view)
		const narrowed = isKnown ? last.narrowed : await this.narrow(view, { cells, filters }, pause)
		this.lastNarrowed = { cells, rules, view, narrowed }

		const { isLeft, facets } = narrowed
		if (!view.sort) {
			return { records: this.records.filter((_, position) => isLeft[position]), facets }
		}
		const order = await this.getOrder(view.sort, cells)
		return { records: order.filter((position) => isLeft[position]).map((position) => this.records[position]), facets }
	}

	private getIndex(cells: Cells): SearchIndex {
		if (this.index?.cells !== cells) {
			this.index = new SearchIndex(this.records, cells)
		}
		return this.index
	}

	/** All records are sorted, so that a new search need not sort again. */
	private async getOrder(sort: ListSort, cells: Cells): Promise<readonly number[]> {
		if (this.lastOrder?.cells !== cells || !isSameSort(this.lastOrder.sort, sort)) {
			await cells.load?.(this.records, [sort.key])
			this.lastOrder = { cells, sort, positions: cells.sort(this.records, sort) }
		}
		return this.lastOrder.positions
	}

	private async narrow(view: ListView, { cells, filters }: Omit<ListContext, 'facetKeys'>, pause: Pause): Promise<Narrowed> {
		const hasWords = view.search === '' ? undefined : await this.getIndex(cells).match(view.search, pause)
		const tests = Object.keys(view.filters).map((key) => {
			const rule = filters.find((filter) => filter.key === key) ?? { key, type: 'select' as const }
			return { key, passes: matchFilter(rule, valuesOf(view.filters, key), cells) }
		})
		const counts = filters.filter(({ type, isUncounted }) => type === 'select' && !isUncounted).map(({ key }) => new FacetCount(key))
		await cells.load?.(this.records, [...tests, ...counts].map(({ key }) => key))
		const isLeft = new Uint8Array(this.records.length)

		await forEachPaced(this.records, pause, (record, position) => {
			const isFound = hasWords?.(position) ?? true
			const failed = isFound ? tests.filter(({ passes }) => !passes(record)) : []
			isLeft[position] = isFound && failed.length === 0 ? 1 : 0
			// A filter counts what the others leave, so that it tells what choosing another value would find.
			for (const count of counts) {
				count.add(record, isFound && failed.every(({ key }) => key === count.key) ? 1 : 0)
			}
		})
		return { isLeft, facets: Object.fromEntries(counts.map((count) => [count.key, count.toOptions(cells)])) }
	}

}
