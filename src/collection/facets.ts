import type { FilterValue } from './types'
import { t } from '../l10n/library'
import { isRecord, isText } from '../nextcloud/values'
import { isFilterValue } from './view'

export interface FilterOption {
	value: FilterValue
	label: string
	/** How many records have this value. */
	count?: number
}

function describe(value: FilterValue): string {
	if (typeof value !== 'boolean') {
		return String(value)
	}
	return value ? t('Yes') : t('No')
}

/** A filter's options or a facet's buckets, in any of the spellings that servers have. */
export function readOptions(list: unknown): FilterOption[] {
	const options = (Array.isArray(list) ? list : []).flatMap((option): FilterOption[] => {
		const fields: Record<string, unknown> = isRecord(option) ? option : { value: option }
		const value = fields.value ?? fields.key ?? fields.id
		const count = Number(fields.count ?? fields.results ?? NaN)
		return isFilterValue(value) ? [{ value, label: isText(fields.label) ? fields.label : describe(value), ...count >= 0 && { count } }] : []
	})
	return [...new Map(options.map((option) => [String(option.value), option])).values()]
}

/** The values that a facet lists. */
export function readFacet(facet: unknown): FilterOption[] {
	return readOptions(isRecord(facet) ? facet.buckets ?? facet.values ?? (isRecord(facet.data) && facet.data.buckets) : facet)
}
