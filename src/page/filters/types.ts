import type { FilterOption } from '../../collection/facets'
import type { FilterValue } from '../../collection/types'
import type { FilterRule } from '../../collection/view'

export interface ListFilter {
	/** The property, and with a store the query parameter. */
	key: string
	/** Omitted: the key in words. */
	label?: string
	/** Omitted: `'select'` with `options`, else `'text'`. */
	type?: 'select' | 'text' | 'checkbox'
	/** An option's `id` counts where it has no `value`. */
	options?: readonly (FilterValue | { value?: FilterValue, id?: FilterValue, label?: string, count?: number })[]
	/** A select may be given several. */
	value?: FilterValue | readonly FilterValue[] | null
}

/** A filter with nothing left to work out. */
export interface ResolvedFilter extends FilterRule {
	label: string
	options: FilterOption[]
}
