import type { FilterOption } from '../../collection/facets'
import type { FilterValue } from '../../collection/types'
import type { RecordSchema, SchemaProperty } from '../../records/schema'
import type { ListFilter, ResolvedFilter } from './types'
import { readFacet, readOptions } from '../../collection/facets'
import { isRecord, isText } from '../../nextcloud/values'
import { findProperty, keyToWords, readProperties } from '../../records/schema'
import { isBlank, readFlag } from '../../records/values'

/** A filter's `value`, from the values that it is set to. */
export function fromValues(values: readonly FilterValue[], { type }: Pick<ResolvedFilter, 'type'>): FilterValue | FilterValue[] | null {
	if (type !== 'select') {
		return type === 'checkbox' ? values.length > 0 : values[0] ?? ''
	}
	return values.length > 1 ? [...values] : values[0] ?? null
}

export function isFacetable({ keywords: { facetable } }: SchemaProperty): boolean {
	return facetable === true || (isRecord(facetable) && facetable.enabled !== false)
}

function readChoices(property: SchemaProperty | undefined, { yesText, noText }: FilterSources = {}): FilterOption[] {
	const { kind, choices = [] } = property ?? {}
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

/** The listed filters, else one for each choice, boolean and `facetable` property. The schema and the facets fill in the rest. */
export function resolveFilters(sources: FilterSources): ResolvedFilter[] {
	const { filters, schema, facets } = sources
	const properties = readProperties(schema)
	const listed: readonly ListFilter[] = filters ?? properties.filter(givesFilter).map(({ key }) => ({ key }))

	return listed.filter((filter) => isText(filter?.key)).map(({ key, label, type, options: own }) => {
		const property = findProperty(properties, key)
		const buckets = readFacet(facets?.[key])
		const toChoice = (value: FilterValue) => property?.kind === 'boolean' ? readFlag(value) : value
		const counts = new Map(buckets.map(({ value, count }) => [String(toChoice(value)), count]))
		const choices = own ? readOptions(own) : readChoices(property, sources)
		const options = choices.length > 0 ? choices.map((choice) => ({ count: counts.get(String(choice.value)), ...choice })) : buckets
		const title = property?.key === key ? property.label : keyToWords(key)
		return { key, label: label ?? title, type: type ?? (own || options.length > 0 ? 'select' : 'text'), options }
	})
}
