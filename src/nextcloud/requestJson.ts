import type { AppTyped } from '../records/types'
import type { QueryParams } from './buildQueryString'
import type { Reply, RequestExtras } from './fetchReply'
import { fetchRequestToken } from '@nextcloud/auth'
import { stringifyJson } from '../records/json'
import { fetchError, genericError } from './ApiError'
import { buildPhpQuery } from './buildQueryString'
import { fetchReply } from './fetchReply'
import { readOcsFailure, unwrapOcs } from './ocs'
import { isLoggedOut, replyError } from './replyError'
import { toServerPath } from './toServerPath'

export interface RequestJsonOptions extends RequestExtras {
	/** Default: `'GET'`. */
	method?: string
	/** Sent as JSON. */
	body?: unknown
	/** The query. An array goes as `key[]`, so that PHP gets all of it. */
	params?: QueryParams
}

/** A login in another tab makes this page's token useless. Without the new one, the next save would be refused too. */
function renewToken(): void {
	fetchRequestToken().catch(() => addEventListener('focus', renewToken, { once: true }))
}

/** Asks for a path that is complete, and rejects with an `ApiError` unless the request was carried out. */
export async function requestReply(path: string, method?: string, body?: unknown, extras?: RequestExtras): Promise<Reply> {
	const json = body === undefined ? undefined : stringifyJson(body)
	const reply = await fetchReply(path, method, json, extras).catch((error) => Promise.reject(fetchError(error)))
	if (isLoggedOut(reply)) {
		addEventListener('focus', renewToken, { once: true })
	}
	// A login page comes with status 200, and then nothing was done.
	if (!reply.response.ok || reply.format === 'markup' || readOcsFailure(reply.body)) {
		throw replyError(reply)
	}
	return reply
}

/** For a save. 201 and 204 say that it was done, but an empty 200 is also what a PHP script leaves when it dies. */
export function requireAnswer(reply: Reply): void {
	if (reply.format !== 'json' && reply.response.status === 200) {
		throw replyError(reply)
	}
}

/** `requestJson`, with the reply beside its data. */
export async function requestData(url: string, options: RequestJsonOptions = {}): Promise<{ data: unknown, reply: Reply }> {
	const { method, body, params = {}, ...extras } = options
	const path = toServerPath(url)
	if (path === null) {
		throw genericError(`${url} is not on this server, and requests carry the user's token.`)
	}
	const query = buildPhpQuery(params)
	const reply = await requestReply(path + (path.includes('?') ? query.replace('?', '&') : query), method, body, extras)
	if (reply.format === 'text') {
		throw replyError(reply)
	}
	return { data: unwrapOcs(reply.body), reply }
}

/** Asks this Nextcloud as the user. Resolves to the reply's body outside its OCS envelope, and rejects with an `ApiError`. */
export async function requestJson<Body = AppTyped>(url: string, options?: RequestJsonOptions): Promise<Body> {
	return (await requestData(url, options)).data as Body
}
