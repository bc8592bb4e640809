import type { QueryParams } from '../nextcloud/buildQueryString'
import { buildQueryString } from '../nextcloud/buildQueryString'

/** A query string with arrays sent as `key[]`, because PHP keeps only the last of a repeated plain key. */
export function buildPhpQuery(params: QueryParams): string {
	return buildQueryString(Object.fromEntries(Object.entries(params)
		.map(([key, value]) => [Array.isArray(value) && !key.endsWith('[]') ? `${key}[]` : key, value])))
}
