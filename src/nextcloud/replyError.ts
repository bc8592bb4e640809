import type { Reply } from './fetchReply'
import { t } from '../l10n/library'
import { ApiError } from './ApiError'
import { readFieldErrors } from './readFieldErrors'
import { readOcsFailure } from './ocs'
import { joinSentences, readServerMessage } from './readServerMessage'

/** Nextcloud never translates these. The second comes from a route that wants the password with every request. */
const PASSWORD_MESSAGES = ['Password confirmation is required', 'Required authorization header missing']

function describeStatus(status: number | undefined): string {
	switch (status) {
	// A `fetch` mock may have none.
	case undefined:
		return t('Something went wrong.')
	case 400:
	case 422:
		return t('The server did not accept these values.')
	case 403:
		return t('You are not allowed to do this.')
	case 404:
	case 410:
		return t('This could not be found. It may have been deleted.')
	case 409:
	case 412:
		return t('This conflicts with what is on the server.')
	case 413:
		return t('This is too large for the server.')
	case 423:
		return t('This is locked. Try again later.')
	case 429:
		return t('There were too many requests. Try again later.')
	case 503:
		return t('The server is unavailable or in maintenance mode. Try again later.')
	default:
		return status >= 500
			? t('The server ran into an error ({status}).', { status })
			: t('The server refused the request ({status}).', { status })
	}
}

function describeBody({ format }: Reply): string {
	switch (format) {
	case 'markup':
		return t('The server sent a web page instead of data. You may have to log in again, or it may be in maintenance mode.')
	case 'empty':
		return t('The server sent an empty reply.')
	default:
		return t('The server sent a reply that could not be understood.')
	}
}

/** Whether the login or its token is no longer good. Nextcloud says so with 401, or with 412 and a fixed English text. */
export function isLoggedOut(reply: Reply): boolean {
	const { status } = reply.response
	return status === 401 || (status === 412 && readServerMessage(reply) === 'CSRF check failed')
}

/** Nextcloud 30 and OCS routes send no header for it. */
export function needsPasswordConfirmation(reply: Reply): boolean {
	return reply.response.headers?.get?.('X-NC-Auth-NotConfirmed') === 'true' || PASSWORD_MESSAGES.includes(readServerMessage(reply) ?? '')
}

function describeReply(reply: Reply, fields: Record<string, string>): string {
	if (isLoggedOut(reply)) {
		return t('You are not logged in, or your session has expired. Log in again in another tab, and then save or try again here.')
	}
	if (needsPasswordConfirmation(reply)) {
		return t('You need to confirm your password to do this.')
	}
	if (reply.response.ok && !readOcsFailure(reply.body)) {
		return describeBody(reply)
	}
	const cause = describeStatus(reply.response.status)
	const message = readServerMessage(reply) ?? ''
	const unsaid = Object.entries(fields).filter(([, text]) => !message.includes(text))
	const reason = joinSentences([message, ...unsaid.map(([field, text]) => `${field}: ${text}`)])
	return reason ? t('{cause} The server says: {reason}', { cause, reason }) : cause
}

/** `Retry-After` holds seconds or a date. Only with these statuses does it say that nothing was done. */
function readRetryAfter({ response }: Reply): number | null {
	const header = [429, 503].includes(response.status) ? response.headers?.get?.('Retry-After') : undefined
	const seconds = /^\d+$/.test(header ?? '') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000
	return Number.isNaN(seconds) ? null : Math.max(0, seconds)
}

/** The error for a reply that is of no use: its status is not OK, or its body is not what was asked for. */
export function replyError(reply: Reply): ApiError {
	const fields = readFieldErrors(reply.body)
	return new ApiError(describeReply(reply, fields), {
		status: reply.response.status,
		details: reply.body,
		fields,
		needsPasswordConfirmation: needsPasswordConfirmation(reply),
		retryAfter: readRetryAfter(reply),
	})
}
