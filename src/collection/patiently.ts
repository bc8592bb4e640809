import { ApiError } from '../nextcloud/ApiError'

/** Nobody waits longer than this for one request. The refusal is shown instead. */
const MAX_WAIT_SECONDS = 120
const MAX_WAITS = 5

function wait(seconds: number, signal?: AbortSignal): Promise<void> {
	return new Promise((resolve) => {
		const timer = setTimeout(end, seconds * 1000)
		signal?.addEventListener('abort', end)
		function end(): void {
			clearTimeout(timer)
			signal?.removeEventListener('abort', end)
			resolve()
		}
	})
}

/** Makes a request, and makes it again for as long as the server answers with `Retry-After`. An abort ends the wait with that answer. */
export async function patiently<Result>(request: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
	for (let waits = 0; ; waits++) {
		try {
			return await request()
		} catch (error) {
			const seconds = error instanceof ApiError ? error.retryAfter : null
			if (seconds === null || seconds > MAX_WAIT_SECONDS || waits === MAX_WAITS || signal?.aborted) {
				throw error
			}
			await wait(seconds, signal)
			if (signal?.aborted) {
				throw error
			}
		}
	}
}
