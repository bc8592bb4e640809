import type { ListContext, Listing, PageCount } from '../../collection/Source'
import type { ListView } from '../../collection/view'
import type { CrudStore } from '../types'
import { computed, shallowRef, watch } from 'vue'
import { readStoreView, resetStoreView, setParams, writeStoreView } from '../viewInStore'
import { useStoreLoading } from './useStoreLoading'

/** A store's list as a page shows it. The store holds the view, so the page also shows what the app sets there. */
export function useStoreListing(store: CrudStore, context: ListContext) {
	const view = computed(() => readStoreView(store, context.filters))
	/** What goes with the rows that the store last got. After a failure they stay, and so must their page number and their order. */
	const loaded = shallowRef<{ pagination: PageCount, view: ListView }>()
	const { isLoading, failure, load } = useStoreLoading(store, () => {
		loaded.value = { pagination: store.pageInfo, view: view.value }
	})

	function show(next: ListView): void {
		writeStoreView(store, view.value, next)
		setParams(store, context.facetKeys.length > 0 ? { _facets: context.facetKeys.join() } : {})
		load({ isViewChange: loaded.value !== undefined })
	}

	/** A schema often comes after the first rows, and with it the keys of facets. */
	function askForNewFacets(): void {
		const asked = String(store.filters._facets).split(',')
		if (context.facetKeys.some((key) => !asked.includes(key))) {
			show(view.value)
		}
	}

	const listing: Listing = {
		get view() {
			return view.value
		},
		// A getter and not a computed value: Vue walks all rows for each of those that reads them.
		get rows() {
			return store.list
		},
		get pagination() {
			return loaded.value && !failure.value ? store.pageInfo : loaded.value?.pagination
		},
		get shownSort() {
			return (failure.value && loaded.value ? loaded.value.view : view.value).sort
		},
		get facets() {
			return store.listFacets
		},
		get isLoading() {
			return isLoading.value || (store as { loading?: unknown }).loading === true
		},
		get failure() {
			return failure.value
		},
		show,
		refresh: () => load({}),
		reset: () => resetStoreView(store),
	}

	watch(() => context.facetKeys.join(), askForNewFacets, { flush: 'post' })

	return { listing, getLoadedView: () => isLoading.value ? undefined : loaded.value?.view }
}
