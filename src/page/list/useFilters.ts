import type { Ref } from 'vue'
import type { FilterOption } from '../../collection/facets'
import type { Cells } from '../../collection/inBrowser/cells'
import type { ResolvedColumn } from '../../table/model/types'
import type { ResolvedFilter } from '../filters/types'
import type { PageProps } from '../pageProps'
import { computed, shallowRef, watch } from 'vue'
import { readFacet } from '../../collection/facets'
import { valuesOf } from '../../collection/view'
import { readProperties } from '../../records/schema'
import { isFacetable, resolveFilters } from '../filters/resolveFilters'
import { isOn } from '../pageProps'

/** The values that the facets of the page's source list, by key. */
function useFacets(props: PageProps) {
	const facets = shallowRef<Record<string, FilterOption[]>>({})

	watch([() => props.source, () => props.source?.listing.facets], ([source, fresh], before) => {
		const known = source === before?.[0] ? facets.value : {}
		facets.value = Object.fromEntries(Object.keys({ ...known, ...fresh }).map((key) => {
			const buckets = readFacet(fresh?.[key])
			// A server's facet lists only what the filters leave, and the user must still be able to choose another value.
			const isNarrowed = buckets.length === 0 || valuesOf(source!.listing.view.filters, key).length > 0
			const kept = isNarrowed ? readFacet(known[key]).map(({ value, label }) => ({ value, label })) : []
			// Of two with one value, the first gives the place and the second the count.
			return [key, readFacet([...kept, ...buckets])]
		}))
	})

	return facets
}

/** The page's filters: those that it offers, and those that "Filter by this value" can set. */
export function useFilters(props: PageProps, columns: Readonly<Ref<readonly ResolvedColumn[]>>, cells: Readonly<Ref<Cells>>) {
	const facets = useFacets(props)

	/** Whether a filter's values are still to come. A text field would turn into a select before the user's eyes. */
	function awaitsValues(key: string): boolean {
		const { source } = props
		return source !== undefined && (!source.listing.pagination || (source.filtersBy(key) === 'browser'))
	}

	const offered = computed(() => {
		if (!isOn(props, 'showSearch') && !isOn(props, 'showSidebar')) {
			return []
		}
		const { filters, schema, yesText, noText } = props
		const resolved = resolveFilters({ filters, schema, yesText, noText, facets: props.facetData ?? facets.value })
		if (filters) {
			return resolved
		}
		return resolved
			.filter(({ key }) => props.source?.filtersBy(key) !== 'no')
			.map((filter): ResolvedFilter => awaitsValues(filter.key) ? { ...filter, type: 'select' } : filter)
	})

	/** A server may keep a time in another form than it lists it, and knows no paths. */
	function findsExactly({ key, format }: ResolvedColumn): boolean {
		const ability = format === 'password' ? 'no' : props.source?.filtersBy(key)
		return ability === 'browser' || (ability === 'server' && format !== 'date-time' && !key.includes('.'))
	}

	const byValue = computed((): ResolvedFilter[] => {
		if (!isOn(props, 'showCellActions') || !isOn(props, 'showSearch')) {
			return []
		}
		return columns.value
			.filter((column) => findsExactly(column) && !offered.value.some(({ key }) => key === column.key))
			.map(({ key, label }) => ({ key, label: label ?? key, type: 'select', options: [], isUncounted: true }))
	})

	const all = computed(() => [...offered.value, ...byValue.value])

	return {
		all,
		/** A filter that "Filter by this value" has set shows until it is cleared. */
		shown: computed(() => [...offered.value, ...byValue.value.flatMap((filter) => {
			const values = valuesOf(props.source!.listing.view.filters, filter.key)
			const options = values.map((value) => ({ value, label: cells.value.show(value, filter.key) }))
			return options.length > 0 ? [{ ...filter, options }] : []
		})]),
		/** The filters whose values a server is asked for. One whose schema has no `facetable` property is never asked. */
		facetKeys: computed(() => {
			const facetable = props.facetData ? [] : readProperties(props.schema).filter(isFacetable)
			return facetable.map(({ key }) => key).filter((key) => offered.value.some((filter) => filter.key === key))
		}),
	}
}
