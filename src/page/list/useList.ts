import type { Ref } from 'vue'
import type { Row } from '../../records/types'
import type { ColumnFields, Pagination, TableSort } from '../../table/model/types'
import type { PageEmit, PageProps } from '../pageProps'
import { computed, shallowRef, watch } from 'vue'
import { useListView } from './useListView'
import { usePaging } from './usePaging'
import { useStoreLoading } from './useStoreLoading'

interface ListOptions {
	emit: PageEmit
	columns: Readonly<Ref<readonly ColumnFields[]>>
	/** Another page is about to show. */
	onTurn: () => void
}

/** What the page lists: the store's records, or else the app's `objects`. */
export function useList(props: PageProps, { emit, columns, onTurn }: ListOptions) {
	/** What goes with the rows that the store last got. After a failure they stay, and so must their page number and their order. */
	const loaded = shallowRef<{ pagination: Pagination, sort?: TableSort }>()
	watch(() => props.store, () => { loaded.value = undefined })

	const { isLoading, failure, load } = useStoreLoading(() => props.store, () => {
		loaded.value = { pagination: props.store!.pageInfo, sort: listView.view.value.sort }
	})
	const listView = useListView(props, { emit, columns, load, hasLoaded: () => Boolean(loaded.value) })

	// Getters and not computed values: Vue walks all rows for each of those that reads them.
	const shown = {
		get objects(): readonly Row[] {
			return props.store ? props.store.list : props.objects
		},
		get loading(): boolean {
			return props.loading || isLoading.value || (props.store as { loading?: unknown } | undefined)?.loading === true
		},
		get pagination(): Pagination | null | undefined {
			if (!props.store) {
				return props.pagination
			}
			return loaded.value && !failure.value ? props.store.pageInfo : loaded.value?.pagination
		},
	}

	const { hasMore, total } = usePaging(shown, { onTurn, askFor: (page) => failure.value || listView.fallBackTo(page) })

	return {
		...listView,
		shown,
		hasMore,
		total,
		failure,
		/** The table's props for the order. */
		order: computed(() => {
			const { sort } = (failure.value && loaded.value) || listView.view.value
			return props.store ? { sortKey: sort?.key ?? null, sortOrder: sort?.order } : {}
		}),
		refresh(): void {
			if (props.store) {
				load()
			}
			emit('refresh')
		},
	}
}
