import { getRequestToken } from '@nextcloud/auth'

/**
 * The headers that Nextcloud expects. Call it for each request: the token changes while a page is open.
 *
 * @param contentType `null` leaves it out, as a `FormData` body needs
 */
export function buildHeaders(contentType: string | null = 'application/json'): Record<string, string> {
	const requesttoken = getRequestToken()
	return {
		...(requesttoken ? { requesttoken } : {}),
		'OCS-APIREQUEST': 'true',
		...(contentType ? { 'Content-Type': contentType } : {}),
	}
}
