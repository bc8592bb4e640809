import { t } from '../l10n/library'
import { ApiError } from './ApiError'

/** The address of one record, with the id as one path segment. The collection's query stays at the end. */
export function recordUrl(collectionUrl: string, id: unknown): string {
	if (id === undefined || id === null || id === '') {
		throw new ApiError(t('This item has no ID.'))
	}
	// Browsers resolve dot segments even when they are encoded, so these would reach the collection or its parent.
	if (id === '.' || id === '..' || !(typeof id === 'string' || Number.isFinite(id))) {
		throw new ApiError(t('"{id}" cannot be used as an ID.', { id: String(id) }))
	}
	return collectionUrl.replace(/\/*(\?.*)?$/, (_, query = '') => `/${encodeURIComponent(String(id))}${query}`)
}
