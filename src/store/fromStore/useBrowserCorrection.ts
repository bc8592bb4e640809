import type { ListContext } from '../../collection/Source'
import type { ListView } from '../../collection/view'
import type { Row } from '../../records/types'
import type { CrudStore } from '../types'
import type { AsideParams } from './listAside'
import { shallowRef, watch } from 'vue'
import { HeldRecords } from '../../collection/inBrowser/HeldRecords'
import { isNarrowed, WHOLE_LIST } from '../../collection/view'
import { getValue } from '../../records/fields'
import { listAside } from './listAside'

/** The search, one filter or the order of a view. */
interface Part {
	name: string
	view: Partial<ListView>
	/** Parameters that change the reply of any server which heeds this part. */
	probe: AsideParams
}

interface CorrectionOptions {
	getRows: () => readonly Row[]
	/** The view that the rows were fetched for. Nothing while they are being fetched. */
	getView: () => ListView | undefined
	getIdKey: () => string
}

const FOUND_NOWHERE = 'qzxj7w0vk3nothing'

function listParts({ search, filters, sort }: ListView, rows: readonly Row[]): Part[] {
	const isField = (key: string) => rows.some((row) => getValue(row, key) !== undefined)
	const parts: Part[] = Object.keys(filters).filter(isField).map((key) => {
		return { name: `filter ${key}`, view: { filters: { [key]: filters[key] } }, probe: { [key]: FOUND_NOWHERE } }
	})
	if (search !== '') {
		parts.push({ name: 'search', view: { search }, probe: { _search: FOUND_NOWHERE } })
	}
	if (sort && isField(sort.key)) {
		const reversed = { [`_order[${sort.key}]`]: sort.order === 'asc' ? 'desc' : 'asc' }
		parts.push({ name: 'sort', view: { sort }, probe: { _order: {}, ...reversed } })
	}
	return parts
}

function join(parts: readonly Part[]): ListView {
	return parts.reduce((all, { view }) => ({ ...all, ...view, filters: { ...all.filters, ...view.filters } }), WHOLE_LIST)
}

/**
 * Where a store's server sends its whole collection, and ignores the search, a filter or the order, the browser does that part.
 * Rows that do not fit a part prove nothing, since a server may search other fields too. So it is asked once for what no record has.
 *
 * @return the corrected rows, or nothing where the store's own are right
 */
export function useBrowserCorrection(store: CrudStore, context: ListContext, options: CorrectionOptions) {
	const corrected = shallowRef<readonly Row[]>()
	/** By the name of a part, whether the server ignores it. */
	const verdicts = new Map<string, boolean>()
	/** The ids of the last list that had no search, filter or order. */
	let plainIds: string | undefined

	const idsOf = (rows: readonly Row[]) => JSON.stringify(rows.map((row) => getValue(row, options.getIdKey())))
	const isUncounted = () => store.listTotals.total === null && store.listTotals.pages === null
	const mayBeWhole = () => store.pagination.page === 1 && (store.pageInfo.hasMore ? isUncounted() : store.pageInfo.pages === 1)

	/** Whether the server sends the very same rows for these parameters, or for that page. */
	async function sendsSame(rows: readonly Row[], params: AsideParams, page = 1): Promise<boolean> {
		const { records } = await listAside(store, page, store.pagination.limit, params).catch(() => ({ records: [] }))
		return idsOf(records) === idsOf(rows)
	}

	async function findUnmet(held: HeldRecords, view: ListView): Promise<Part[]> {
		const unmet: Part[] = []
		for (const part of listParts(view, held.records).filter(({ name }) => verdicts.get(name) !== false)) {
			const { records } = await held.find(join([part]), context)
			if (idsOf(records) !== idsOf(held.records)) {
				unmet.push(part)
			}
		}
		return unmet
	}

	async function correct(rows: readonly Row[], view: ListView, isCurrent: () => boolean): Promise<void> {
		const held = new HeldRecords(rows)
		const unmet = await findUnmet(held, view)
		// A page that is exactly full is the whole collection if the next page repeats it.
		const isWhole = unmet.length > 0 && (!store.pageInfo.hasMore || await sendsSame(rows, {}, 2))
		// Until the server has been asked, rows that look untouched are taken to be.
		const isSuspect = plainIds === undefined || plainIds === idsOf(rows)

		async function show(): Promise<void> {
			const ignored = isWhole ? unmet.filter(({ name }) => verdicts.get(name) ?? isSuspect) : []
			const found = ignored.length > 0 ? await held.find(join(ignored), context) : undefined
			if (isCurrent()) {
				corrected.value = found?.records
			}
		}

		await show()
		for (const part of isWhole ? unmet.filter(({ name }) => !verdicts.has(name)) : []) {
			const isIgnored = isCurrent() && await sendsSame(rows, part.probe)
			// The probe takes its other parameters from the store, so it says nothing once those have changed.
			if (isCurrent()) {
				verdicts.set(part.name, isIgnored)
				await show()
			}
		}
	}

	watch(() => {
		const view = options.getView()
		return view && { view, rows: mayBeWhole() ? [...options.getRows()] : undefined, cells: context.cells }
	}, (state, _, onCleanup) => {
		if (!state) {
			return
		}
		const { view, rows } = state
		if (rows && (isNarrowed(view) || view.sort)) {
			let isCurrent = true
			onCleanup(() => { isCurrent = false })
			correct(rows, view, () => isCurrent)
		} else {
			plainIds = rows ? idsOf(rows) : plainIds
			corrected.value = undefined
		}
	})

	return corrected
}
