import { t } from '../l10n/library'
import { ApiError } from '../nextcloud/ApiError'
import { isRecord } from '../nextcloud/values'

/** A record's id, or `undefined` where it has none yet. `0` is an id. */
export function idOf(record: unknown): unknown {
	const id = isRecord(record) ? record.id : undefined
	return id === null || id === '' ? undefined : id
}

/** An id from a route is text where the record's is a number. */
export function isSameId(one: unknown, other: unknown): boolean {
	return one !== undefined && other !== undefined && String(one) === String(other)
}

/** The address of one record, with the id as one path segment. */
export function recordUrl(collectionUrl: string, id: unknown): string {
	if (id === undefined || id === null || id === '') {
		throw new ApiError(t('This item has no ID.'))
	}
	// Browsers resolve dot segments even when they are encoded, so these would reach the collection or its parent.
	if (id === '.' || id === '..' || !(typeof id === 'string' || Number.isFinite(id))) {
		throw new ApiError(t('"{id}" cannot be used as an ID.', { id: String(id) }))
	}
	return `${collectionUrl}/${encodeURIComponent(String(id))}`
}
