import type { Progress } from '../../collection/types'
import type { Row, RowId } from '../../records/types'
import type { List } from '../list/useList'
import type { PageEmit, PageProps } from '../pageProps'
import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { isSameSearch, isSameView } from '../../collection/view'
import { messageOf } from '../../nextcloud/values'
import { getRowId } from '../../records/fields'
import { isOn } from '../pageProps'

interface SelectionOptions {
	list: List
	emit: PageEmit
	/** The selected rows of this page, in the order on screen. */
	getTableSelection: () => readonly Row[]
}

/** Follows the table's selection, and looks at no row unless it has to. It can also hold every record of the current search. */
export function usePageSelection(props: PageProps, { list, emit, getTableSelection }: SelectionOptions) {
	const reported = shallowRef<readonly RowId[]>([])
	const ids = computed(() => props.selectable ? props.selectedIds ?? reported.value : [])
	/** After "Select all": by id as text, the records of the search. Those that the user unticks leave `ids`, and stay here. */
	const everything = shallowRef<ReadonlyMap<string, Row>>()
	const progress = shallowRef<Progress>()
	const failure = shallowRef<string>()
	let fetching: AbortController | undefined

	const spansPages = computed(() => isOn(props, 'selectAcrossPages') && props.source !== undefined)
	const idOf = (row: Row) => getRowId(row, props.rowKey)
	const keys = computed(() => new Set(ids.value.map(String)))
	const isSelected = (row: Row) => row && keys.value.has(String(idOf(row)))

	function request(next: RowId[]): void {
		reported.value = next
		emit('select', next)
	}

	/** The selected records of every page, where the selection spans them. */
	const across = computed(() => everything.value && [...everything.value.values()].filter(isSelected))

	/** Mass actions take the selected rows of this page, and an app's own selection may hold those of others. A virtual list is one page. */
	const count = computed(() => {
		if (across.value) {
			return across.value.length
		}
		return !props.selectedIds || props.virtual || ids.value.length === 0 ? ids.value.length : list.shown.objects.filter(isSelected).length
	})

	function forgetSearch(): void {
		fetching?.abort()
		everything.value = undefined
		progress.value = undefined
		failure.value = undefined
	}

	function clear(): void {
		forgetSearch()
		if (ids.value.length > 0) {
			request([])
		}
	}

	const withShownRows = (records: Iterable<Row>) => new Map([...records, ...list.shown.objects].map((row) => [String(idOf(row)), row]))

	async function selectAll(): Promise<void> {
		forgetSearch()
		fetching = new AbortController()
		const { signal } = fetching
		progress.value = { done: 0, total: list.total.value ?? null }
		try {
			const records = await props.source!.listAll({ signal, onProgress: (now) => { progress.value = signal.aborted ? undefined : now } })
			if (!signal.aborted) {
				request(records.flatMap((record) => idOf(record) ?? []))
				everything.value = withShownRows(records)
			}
		} catch (error) {
			failure.value = signal.aborted ? undefined : messageOf(error) ?? ''
		}
		progress.value = signal.aborted ? progress.value : undefined
	}

	/** Takes out records that are gone. An app that holds the selection does not know of them. */
	function deselect(goneIds: readonly RowId[]): void {
		const gone = new Set(goneIds.map(String))
		if ((props.selectedIds || spansPages.value) && ids.value.some((id) => gone.has(String(id)))) {
			request(ids.value.filter((id) => !gone.has(String(id))))
		}
	}

	/** After a change, records may have left the search, and those on other pages are no longer as they were listed. */
	async function renew(): Promise<void> {
		const { signal } = fetching!
		const records = await props.source!.listAll({ signal }).catch(() => undefined)
		if (!signal.aborted) {
			everything.value = records && withShownRows(records)
			deselect(ids.value.filter((id) => !everything.value?.has(String(id))))
		}
	}

	watch(list.view, (now, before) => (everything.value || progress.value) && !isSameSearch(now, before) && clear())

	watch(() => ids.value.length, (length) => length === 0 && forgetSearch())

	/** Here the page holds the selection in the table's place. So it drops the rows that leave, as the table would. */
	function keepShown(rows: readonly Row[]): void {
		const shown = new Set(rows.map((row) => String(idOf(row))))
		deselect(ids.value.filter((id) => !shown.has(String(id))))
	}

	let lastView = list.view.value

	watch(() => spansPages.value && !list.shown.loading && list.shown.objects, (rows) => {
		if (!rows) {
			return
		}
		const isRefresh = isSameView(lastView, list.view.value)
		lastView = list.view.value
		if (everything.value) {
			everything.value = withShownRows(everything.value.values())
		} else if (!props.selectedIds) {
			keepShown(rows)
		}
		if (everything.value && isRefresh) {
			renew()
		}
	})

	onScopeDispose(forgetSearch)

	return {
		count,
		reported,
		across,
		progress,
		failure,
		clear,
		selectAll,
		deselect,
		/** The table's `selectedIds`. */
		boundIds: computed(() => props.selectedIds ?? (spansPages.value ? reported.value : undefined)),
		getRows: (): readonly Row[] => across.value ?? getTableSelection(),
		/** Whether a whole page is selected, and the search has more. */
		canSelectAll: computed(() => {
			if (!spansPages.value || everything.value || count.value === 0 || list.shown.loading) {
				return false
			}
			const rows = list.shown.objects
			return (list.hasMore.value || (list.total.value ?? 0) > rows.length) && rows.every((row) => isSelected(row) || idOf(row) === undefined)
		}),
	}
}

export type PageSelection = ReturnType<typeof usePageSelection>
