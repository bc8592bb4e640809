import type { FilterOption } from '../filters/types'
import type { PageProps } from '../pageProps'
import { computed, ref, shallowRef, watch } from 'vue'
import { readProperties } from '../../records/schema'
import { isFacetable, readFacet, resolveFilters, toValues } from '../filters/resolveFilters'
import { isOn } from '../pageProps'

/** OpenRegister finds no rows for a key with an underscore, and takes these three for its own metadata. */
const UNFILTERABLE = /_|^(created|updated|owner)$/

/** The page's filters, with the values that the server's facets list. */
export function useFilters(props: PageProps, hasLoaded: () => boolean) {
	const facets = shallowRef<Record<string, FilterOption[]>>({})
	const isOpenRegister = ref(false)

	// Once set it stays, as a search may leave no row to tell by.
	watch(() => [props.store, props.store?._options.baseApiUrl.includes('/apps/openregister/') || props.store?.list[0]?.['@self']], ([store, sign], before) => {
		isOpenRegister.value = Boolean(sign) || (isOpenRegister.value && store === before?.[0])
	}, { immediate: true })

	watch([() => props.store, () => props.store?.listFacets], ([store, fresh], before) => {
		const known = store === before?.[0] ? facets.value : {}
		facets.value = Object.fromEntries(Object.keys({ ...known, ...fresh }).map((key) => {
			const buckets = readFacet(fresh?.[key])
			// A facet lists only what the filters leave, and the user must still be able to choose another value.
			const isNarrowed = buckets.length === 0 || toValues(store?.filters[key]).length > 0
			const kept = isNarrowed ? readFacet(known[key]).map(({ value, label }) => ({ value, label })) : []
			// Of two with one value, the first gives the place and the second the count.
			return [key, readFacet([...kept, ...buckets])]
		}))
	}, { immediate: true })

	const filters = computed(() => {
		if (!isOn(props, 'showSearch') && !isOn(props, 'showSidebar')) {
			return []
		}
		return resolveFilters({ filters: props.filters, schema: props.schema, facets: props.facetData ?? facets.value, yesText: props.yesText, noText: props.noText })
			.filter(({ key }) => props.filters || !isOpenRegister.value || !UNFILTERABLE.test(key))
			// Its values are on their way, and a text field would turn into a select before the user's eyes.
			.map((filter) => props.store && !props.filters && !hasLoaded() ? { ...filter, type: 'select' as const } : filter)
	})

	/** What `_facets` asks for. A server whose schema has no `facetable` property is never sent that parameter. */
	const facetKeys = computed(() => props.store && !props.facetData
		? readProperties(props.schema).filter(isFacetable).map(({ key }) => key).filter((key) => filters.value.some((filter) => filter.key === key))
		: [])

	return { filters, facetKeys }
}
