import { fetchRequestToken, getRequestToken } from '@nextcloud/auth'
import { RequestFailure } from './RequestFailure'

async function once<T>(request: () => Promise<T>): Promise<T> {
	try {
		return await request()
	} catch (error) {
		if (error instanceof RequestFailure) {
			throw error
		}
		// The WebDAV client attaches a reply that it refuses, and `fetch` throws a TypeError when there is none.
		const { response } = error as { response?: Response }
		if (response) {
			throw await RequestFailure.fromResponse(response)
		}
		throw new RequestFailure(error instanceof TypeError ? 'unreachable' : 'other')
	}
}

/**
 * Runs a request, and rejects with nothing but a `RequestFailure`.
 * A new login in another tab outdates this page's token, so a refused request is tried once more with the current one.
 */
export async function attempt<T>(request: () => Promise<T>): Promise<T> {
	const token = getRequestToken()
	try {
		return await once(request)
	} catch (failure) {
		if ((failure as RequestFailure).kind !== 'loginExpired' || await fetchRequestToken().catch(() => token) === token) {
			throw failure
		}
		return once(request)
	}
}
