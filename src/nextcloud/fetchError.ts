import type { ApiError } from './ApiError'
import { genericError, networkError } from './ApiError'

/** The error for whatever `fetch` threw. A `TypeError` is how it reports a failed connection. */
export function fetchError(error: unknown): ApiError {
	// By name, because a TypeError from another frame is no instance of this frame's.
	return (error as Partial<Error> | null | undefined)?.name === 'TypeError' ? networkError(error) : genericError(error)
}
