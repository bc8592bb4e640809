import { t } from '../l10n/library'
import { messageOf } from './values'

export interface ApiErrorOptions {
	status?: number | null
	details?: unknown
	fields?: Record<string, string>
	needsPasswordConfirmation?: boolean
	retryAfter?: number | null
	cause?: unknown
}

/** A failed request. Its `message` is translated plain text, fit to show. */
export class ApiError extends Error {

	/** The HTTP status; `0` when no reply came, and `null` when the fault lies elsewhere. */
	readonly status: number | null
	/** The reply's body, parsed where it is JSON, or the message of the error behind this one. */
	readonly details: unknown
	/** The server's message for each field that it refused. */
	readonly fields: Record<string, string>
	/** Whether the server refused the values: 400 or 422. */
	readonly isValidation: boolean
	/** Whether the server wants the user to confirm their password first. */
	readonly needsPasswordConfirmation: boolean
	/** The seconds after which a busy server wants to be asked again, if it says so. */
	readonly retryAfter: number | null

	constructor(message: string, options: ApiErrorOptions = {}) {
		const { status = null, details = null, fields = {}, needsPasswordConfirmation = false, retryAfter = null, cause } = options
		super(message, cause === undefined ? undefined : { cause })
		this.name = 'ApiError'
		this.status = status
		this.details = details
		this.fields = fields
		this.isValidation = status === 400 || status === 422
		this.needsPasswordConfirmation = needsPasswordConfirmation
		this.retryAfter = retryAfter
	}

}

/** For a request that got no reply. */
export function networkError(cause?: unknown): ApiError {
	const message = t('The server could not be reached. Check your connection and try again.')
	return new ApiError(message, { status: 0, details: messageOf(cause), cause })
}

/** For any failure that is neither the network's nor an HTTP status. */
export function genericError(cause?: unknown): ApiError {
	if (cause instanceof ApiError) {
		return new ApiError(cause.message, { details: cause.details, cause })
	}
	const reason = messageOf(cause)
	return new ApiError(reason ? t('Something went wrong: {reason}', { reason }) : t('Something went wrong.'), { details: reason, cause })
}

/** The error for whatever `fetch` threw. A `TypeError` is how it reports a failed connection. */
export function fetchError(error: unknown): ApiError {
	// By name, because a TypeError from another frame is no instance of this frame's.
	return (error as Partial<Error> | null | undefined)?.name === 'TypeError' ? networkError(error) : genericError(error)
}

/** The status of whatever was thrown, or -1 if it has none. */
export const statusOf = (error: unknown): number => (error as Partial<ApiError> | null | undefined)?.status ?? -1

export const isNotFound = (error: unknown): boolean => [404, 410].includes(statusOf(error))
