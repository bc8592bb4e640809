import type { Row } from '../../records/types'
import type { CheckedCollection, ListPage } from '../checkCollection'
import type { ListQuery, WorkOptions } from '../types'
import { getUserLocale } from '../../l10n/getUserLocale'
import { t } from '../../l10n/library'
import { ApiError } from '../../nextcloud/ApiError'
import { keyOf } from '../checkCollection'
import { PageWalk } from './PageWalk'

/** The most records that are fetched page by page into the browser. */
export const MAX_RECORDS = 250_000

export const LARGE_PAGE = 500

const MAX_WALKS = 3

export interface Everything {
	records: readonly Row[]
	facets?: ListPage['facets']
	requestCount: number
}

interface ListOptions extends WorkOptions {
	/** Is given each page's new records, and ends the listing early by returning `true`. */
	isEnough?: (records: readonly Row[]) => boolean
}

function tooManyError(): ApiError {
	const limit = MAX_RECORDS.toLocaleString(getUserLocale())
	return new ApiError(t('This list has more than {limit} items. That is too many to search, sort or export in the browser.', { limit }))
}

export function missingError(found: number, total: number): ApiError {
	const counts = { found, total }
	return new ApiError(t('The server sent only {found} of {total} items. Try again, or sort by a column whose values all differ.', counts))
}

/** Says whether it went to the end. */
async function walkOn(walk: PageWalk, { signal, onProgress, isEnough }: ListOptions): Promise<boolean> {
	while (!walk.hasEnded) {
		if (Math.max(walk.records.length, isEnough ? 0 : walk.total ?? 0) > MAX_RECORDS) {
			throw tooManyError()
		}
		if (walk.requestCount > 0) {
			onProgress?.({ done: walk.records.length, total: walk.total })
		}
		const known = walk.records.length
		await walk.step(signal)
		if (isEnough?.(walk.records.slice(known))) {
			return false
		}
	}
	return true
}

/**
 * Every record that a query finds, once. Pages shift when records come or go meanwhile, or when the server orders tied rows anew
 * for each page. Then it lists again, by id where the server sorts, and rejects if records stay missing.
 */
export async function listEveryRecord(collection: CheckedCollection, query: ListQuery, options: ListOptions = {}): Promise<Everything> {
	const first = new PageWalk(collection, query, LARGE_PAGE)
	const { records } = first
	if (!await walkOn(first, options) || !first.hasShifted) {
		return { records, facets: first.facets, requestCount: first.requestCount }
	}

	const identify = (record: Row) => keyOf(collection, record) ?? JSON.stringify(record)
	const found = new Map(records.map((record) => [identify(record), record]))
	const byId: ListQuery = collection.serverDoes.includes('sort') ? { ...query, sort: { key: collection.idKey, order: 'asc' } } : query
	let walk = first
	for (let count = 1; count < MAX_WALKS; count++) {
		const knownCount = found.size
		// With another size, the borders of pages fall elsewhere.
		walk = new PageWalk(collection, byId, Math.ceil(first.largestPage * (1 - count / 7)))
		await walkOn(walk, { ...options, isEnough: undefined })
		walk.records.forEach((record) => found.set(identify(record), record))
		if (!walk.hasShifted) {
			const current = new Set(walk.records.map(identify))
			const kept = [...found.values()].filter((record) => current.has(identify(record)))
			return { records: kept, facets: first.facets, requestCount: first.requestCount }
		}
		if (found.size >= (walk.total ?? Infinity) || (walk.total === null && found.size === knownCount)) {
			return { records: [...found.values()], facets: first.facets, requestCount: first.requestCount }
		}
	}
	throw missingError(found.size, walk.total ?? found.size + 1)
}
