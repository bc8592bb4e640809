import type { ListContext, Listing } from '../../collection/Source'
import type { ListView } from '../../collection/view'
import type { PageProps } from '../pageProps'
import { computed, shallowRef } from 'vue'
import { readActive, valuesOf, WHOLE_LIST } from '../../collection/view'

/** The view that the page's props set. */
export function readPreset(props: PageProps, filters: ListContext['filters']): ListView {
	return {
		search: props.searchValue?.trim() ?? '',
		filters: readActive(filters, (key) => props.filters?.find((filter) => filter?.key === key)?.value),
		sort: props.sortKey ? { key: props.sortKey, order: props.sortOrder === 'desc' ? 'desc' : 'asc' } : undefined,
		page: props.pagination?.page ?? 1,
		limit: props.pagination?.limit,
	}
}

/** The listing of a page whose app has the rows. The app hears of each change of the view, and sets the order and the page itself. */
export function eventListing(props: PageProps, context: ListContext): Listing {
	const asked = shallowRef(WHOLE_LIST)
	const view = computed((): ListView => ({
		...readPreset(props, context.filters),
		search: asked.value.search,
		filters: readActive(context.filters, (key) => valuesOf(asked.value.filters, key)),
	}))

	return {
		get view() {
			return view.value
		},
		get rows() {
			return props.objects
		},
		get pagination() {
			return props.pagination
		},
		shownSort: undefined,
		facets: undefined,
		isLoading: false,
		show(next) {
			asked.value = next
		},
		refresh() {},
	}
}
