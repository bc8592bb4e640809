import type { Collection } from '../collection/types'
import type { Row, RowId } from '../records/types'
import type { PageProps } from './pageProps'
import { relatedRecords } from '../collection/related'
import { ApiError } from '../nextcloud/ApiError'
import { isLongInteger } from '../records/json'
import { readEntry, readProperties, readProperty } from '../records/schema'
import { listIds } from './list/useRelatedNames'
import { say } from './texts'

/** Makes the function that gives one key's value with an id in place of each name. It throws for a name that cannot be used. */
async function createResolver(props: PageProps, key: string, collection: Collection, records: readonly Row[]) {
	const related = relatedRecords(collection)
	related.forget()
	const texts = listIds(records, key).filter((value) => typeof value === 'string')
	const knownIds = await related.names(texts)
	const findIds = texts.every((text) => knownIds.has(text)) ? () => [] : await related.indexByName()

	const property = readProperties(props.schema).find((each) => each.key === key) ?? readProperty(key, {})
	const { kind } = property.kind === 'array' ? readEntry(property) : property
	const wantsNumber = kind === 'integer' || kind === 'number'

	function resolve(value: unknown): unknown {
		if (typeof value !== 'string' || value === '' || knownIds.has(value) || isLongInteger(value)) {
			return value
		}
		const ids: RowId[] = findIds(value)
		if (ids.length > 1 || (ids.length === 0 && wantsNumber)) {
			throw new ApiError(say(props, ids.length > 1 ? 'ambiguousName' : 'unknownName', { field: property.label, value }))
		}
		// Where ids are text, this is an id that names nothing, and is kept.
		const [id = value] = ids
		return kind === 'text' ? String(id) : id
	}
	return (value: unknown) => Array.isArray(value) ? value.map(resolve) : resolve(value)
}

/** Makes the function that gives an imported record ids for the names in its `relations`. */
export async function resolveRelations(props: PageProps, records: readonly Row[]): Promise<(record: Row) => Row> {
	const used = Object.entries(props.relations ?? {}).filter(([key]) => records.some((record) => key in record))
	const resolvers = await Promise.all(used.map(async ([key, collection]) => {
		return { key, resolve: await createResolver(props, key, collection, records) }
	}))
	return (record) => {
		const resolved = resolvers.filter(({ key }) => key in record).map(({ key, resolve }) => [key, resolve(record[key])])
		return { ...record, ...Object.fromEntries(resolved) }
	}
}
