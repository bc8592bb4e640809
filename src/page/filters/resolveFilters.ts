import type { RecordSchema, SchemaProperty } from '../../records/schema'
import type { ActiveFilters, FilterOption, FilterValue, ListFilter, ResolvedFilter } from './types'
import { t } from '../../l10n/library'
import { isRecord, isText } from '../../nextcloud/values'
import { findProperty, keyToWords, readProperties } from '../../records/schema'
import { isBlank } from '../../records/values'

const isValue = (value: unknown): value is FilterValue => isText(value) || typeof value === 'boolean' || Number.isFinite(value)

/** What a filter is set to. An unchecked checkbox does not filter, where a select's `false` does. */
export function toValues(value: unknown, type?: ListFilter['type']): FilterValue[] {
	const values = [value].flat().filter(isValue)
	return type === 'checkbox' ? values.some((each) => each && each !== 'false') ? [true] : [] : values
}

/** The other way round: a filter's `value`. */
export function fromValues(values: readonly FilterValue[], { type }: ResolvedFilter): FilterValue | FilterValue[] | null {
	if (type !== 'select') {
		return type === 'checkbox' ? values.length > 0 : values[0] ?? ''
	}
	return values.length > 1 ? [...values] : values[0] ?? null
}

/** Reads each filter's values from wherever they are kept, and leaves out those that are not set. */
export function readActive(filters: readonly ResolvedFilter[], read: (key: string) => unknown): ActiveFilters {
	return Object.fromEntries(filters.map(({ key, type }) => [key, toValues(read(key), type)] as const).filter(([, values]) => values.length > 0))
}

export const valuesOf = (active: ActiveFilters, key: string): readonly FilterValue[] => Object.hasOwn(active, key) ? active[key] : []

/** Values from an address are text. */
export const isSameValues = (one: readonly FilterValue[], other: readonly FilterValue[]): boolean =>
	one.length === other.length && one.every((value, index) => String(value) === String(other[index]))

const describe = (value: FilterValue) => typeof value === 'boolean' ? value ? t('Yes') : t('No') : String(value)

/** Options, or a facet's buckets in either of OpenRegister's spellings. */
function readOptions(list: unknown): FilterOption[] {
	const options = (Array.isArray(list) ? list : []).flatMap((option): FilterOption[] => {
		const fields: Record<string, unknown> = isRecord(option) ? option : { value: option }
		const value = fields.value ?? fields.key ?? fields.id
		const count = Number(fields.count ?? fields.results ?? NaN)
		return isValue(value) ? [{ value, label: isText(fields.label) ? fields.label : describe(value), ...count >= 0 && { count } }] : []
	})
	return [...new Map(options.map((option) => [String(option.value), option])).values()]
}

/** The values that a facet lists. */
export function readFacet(facet: unknown): FilterOption[] {
	return readOptions(isRecord(facet) ? facet.buckets ?? facet.values ?? (isRecord(facet.data) && facet.data.buckets) : facet)
}

export function isFacetable({ keywords: { facetable } }: SchemaProperty): boolean {
	return facetable === true || (isRecord(facetable) && facetable.enabled !== false)
}

function readChoices({ kind, choices }: SchemaProperty, { yesText, noText }: FilterSources = {}): FilterOption[] {
	if (kind === 'boolean') {
		return readOptions([{ value: true, label: yesText }, { value: false, label: noText }])
	}
	// A value that is its own label may be a boolean, which has a word.
	return readOptions(choices.map(({ value, label }) => ({ value, label: label === String(value) ? undefined : label })))
}

/** Nobody looks for one exact instant, for an object, or for the value that every record has. */
function givesFilter(property: SchemaProperty): boolean {
	const { isVisible, isSecret, kind, keywords } = property
	const hasChoices = readChoices(property).length > 0 && (kind === 'boolean' || isBlank(keywords.const))
	return isVisible && !isSecret && (hasChoices || (isFacetable(property) && !['date-time', 'unixtime', 'object'].includes(kind)))
}

export interface FilterSources {
	filters?: readonly ListFilter[] | null
	schema?: RecordSchema | null
	facets?: Record<string, unknown> | null
	yesText?: string
	noText?: string
}

/** The listed filters, else one for each enum, boolean and `facetable` property. The schema and the facets fill in what a filter leaves out. */
export function resolveFilters(sources: FilterSources): ResolvedFilter[] {
	const { filters, schema, facets } = sources
	const properties = readProperties(schema)
	const listed: readonly ListFilter[] = filters ?? properties.filter(givesFilter).map(({ key }) => ({ key }))

	return listed.filter((filter) => isText(filter?.key)).map(({ key, label, type, options: own }) => {
		const property = findProperty(properties, key)
		const buckets = readFacet(facets?.[key])
		const counts = new Map(buckets.map(({ value, count }) => [String(value), count]))
		const choices = own ? readOptions(own) : property ? readChoices(property, sources) : []
		const options = choices.length > 0 ? choices.map((choice) => ({ count: counts.get(String(choice.value)), ...choice })) : buckets
		const title = property?.key === key ? property.label : keyToWords(key)
		return { key, label: label ?? title, type: type ?? (own || options.length > 0 ? 'select' : 'text'), options }
	})
}
