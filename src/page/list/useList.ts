import type { Ref } from 'vue'
import type { ListContext } from '../../collection/Source'
import type { Row } from '../../records/types'
import type { ResolvedColumn } from '../../table/model/types'
import type { PageEmit, PageProps } from '../pageProps'
import type { ListViewOptions } from './useListView'
import { computed, watch } from 'vue'
import { useSource } from '../useSource'
import { eventListing } from './eventListing'
import { useCells } from './useCells'
import { useFilters } from './useFilters'
import { useListView } from './useListView'
import { usePaging } from './usePaging'
import { useRelatedNames } from './useRelatedNames'

interface ListOptions extends Pick<ListViewOptions, 'getRemembered'> {
	emit: PageEmit
	columns: Readonly<Ref<readonly ResolvedColumn[]>>
	/** Another page is about to show. */
	onTurn: () => void
}

/** What the page lists: the records of its source, or else the app's `objects`. */
export function useList(props: PageProps, { emit, columns, onTurn, getRemembered }: ListOptions) {
	const names = useRelatedNames(props)
	const cells = useCells(props, columns, names)
	const filters = useFilters(props, columns, cells)
	const context: ListContext = {
		get cells() {
			return cells.value
		},
		get filters() {
			return filters.all.value
		},
		get facetKeys() {
			return filters.facetKeys.value
		},
	}
	useSource(props, context)

	const ofEvents = eventListing(props, context)
	const listing = computed(() => props.source?.listing ?? ofEvents)
	const listView = useListView(props, { emit, columns, listing, filters: filters.all, getRemembered })

	// Getters and not computed values: Vue walks all rows for each of those that reads them.
	const shown = {
		get objects(): readonly Row[] {
			return listing.value.rows
		},
		get loading(): boolean {
			return props.loading || listing.value.isLoading
		},
		get pagination() {
			return listing.value.pagination
		},
	}

	const failure = computed(() => listing.value.failure)
	const { hasMore, total } = usePaging(shown, { onTurn, askFor: (page) => failure.value || listView.fallBackTo(page) })

	watch(() => props.relations && shown.objects, (rows) => rows && names.load(rows), { immediate: true })

	return {
		...listView,
		listing,
		cells,
		names,
		filters,
		shown,
		hasMore,
		total,
		failure,
		/** The table's props for the order. */
		order: computed(() => {
			const sort = listing.value.shownSort
			return props.source ? { sortKey: sort?.key ?? null, sortOrder: sort?.order } : {}
		}),
		refresh(): void {
			names.forget()
			listing.value.refresh()
			emit('refresh')
		},
	}
}

export type List = ReturnType<typeof useList>
