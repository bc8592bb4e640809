import { ApiError, genericError, networkError } from './ApiError'
import { replyError } from './replyError'
import { isRecord } from './values'

/** An app's own function may throw anything. @nextcloud/axios puts the server's reply in `response`. */
export function toApiError(error: unknown): ApiError {
	if (error instanceof ApiError) {
		return error
	}
	const reply = isRecord(error) && isRecord(error.response) ? error.response : undefined
	if (typeof reply?.status !== 'number') {
		return isRecord(error) && error.code === 'ERR_NETWORK' ? networkError(error) : genericError(error)
	}
	const headers = isRecord(reply.headers) ? reply.headers : {}
	const response = { ok: false, status: reply.status, headers: { get: (name: string) => headers[name.toLowerCase()] ?? null } }
	const isMarkup = typeof reply.data === 'string' && reply.data.trimStart().startsWith('<')
	return replyError({ response: response as Response, format: isMarkup ? 'markup' : 'json', body: reply.data })
}

/** Runs an app's function, so that it rejects with an `ApiError` whatever it throws. */
export async function withApiErrors<Result>(work: () => Result): Promise<Awaited<Result>> {
	try {
		return await work()
	} catch (error) {
		throw toApiError(error)
	}
}
