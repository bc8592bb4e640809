import { ApiError, genericError, networkError } from '../../../src/nextcloud/ApiError.ts'
import { replyError } from '../../../src/nextcloud/replyError.ts'
import { ocs } from '../support/fakeServer.js'

const errorFor = (status, body, format = 'json') => replyError({ response: { status, ok: false }, format, body })

describe('ApiError', () => {
	it('keeps the error behind it', () => {
		const cause = new TypeError('Failed to fetch')
		expect(networkError(cause)).toBeInstanceOf(ApiError)
		expect(networkError(cause)).toMatchObject({ name: 'ApiError', status: 0, details: 'Failed to fetch', fields: {}, isValidation: false, cause })
		expect(genericError(cause)).toMatchObject({ status: null, message: 'Something went wrong: Failed to fetch', cause })
		expect(genericError().message).toBe('Something went wrong.')
	})

	it.each([
		[400, /did not accept/], [401, /not logged in/], [403, /not allowed/], [404, /not be found/], [409, /conflicts/], [413, /too large/],
		[418, /refused the request \(418\)/], [422, /did not accept/], [423, /locked/], [429, /too many/], [502, /an error \(502\)/], [503, /maintenance/],
	])('names the cause of a %i', (status, message) => {
		expect(errorFor(status, {})).toMatchObject({ status, message: expect.stringMatching(message), isValidation: [400, 422].includes(status) })
	})

	const REASON = '<b>R&D</b> $& {cause}'

	it.each([[{ message: REASON }], [{ error: REASON }], [{ error: { message: REASON } }], [REASON], [ocs([], { status: 'failure', message: REASON })]])('adds the words of %j as they are', (body) => {
		expect(errorFor(403, body)).toMatchObject({ message: `You are not allowed to do this. The server says: ${REASON}`, details: body })
	})

	it.each([['markup', '<html></html>'], ['text', 'trace '.repeat(100)]])('keeps a body of %s out of the message', (format, body) => {
		expect(errorFor(500, body, format)).toMatchObject({ message: 'The server ran into an error (500).', details: body })
	})

	it.each([
		[{ errors: { name: 'Short. Taken.' } }],
		[{ fields: { name: ['Short.', 'Taken.'], city: null } }],
		[{ errors: [{ field: 'name', message: 'Short.' }, { property: 'name', message: 'Taken.' }, 'other', { message: 'other' }] }],
		[ocs({ errors: { name: 'Short. Taken.' } })],
	])('reads the fields of %j', (body) => {
		expect(errorFor(422, body).fields).toEqual({ name: 'Short. Taken.' })
	})

	it.each([
		[{ errors: [{ errors: { '/email': ['No address'] } }] }, 'email: No address', { email: 'No address' }],
		[
			{ message: 'Validation failed', errors: [{ property: null, message: 'Invalid', errors: { '/': ['A name is missing'], '/address/zip~1code': ['Too short'] } }] },
			'Validation failed. A name is missing. address.zip/code: Too short', { 'address.zip/code': 'Too short' },
		],
		[{ errors: [{ property: 'name', message: 'Invalid', errors: { '/': ['Missing'] } }] }, 'name: Missing', { name: 'Missing' }],
		[{ message: 'Validation failed', errors: ['The name is taken'] }, 'Validation failed. The name is taken', {}],
		[{ message: 'The name is taken', errors: { name: 'The name is taken' } }, 'The name is taken', { name: 'The name is taken' }],
		[{ error: 'DELETION_BLOCKED', message: 'Two orders refer to it.' }, 'Two orders refer to it.', {}],
		[{ error: 'Not saved', message: 'The disk is full.' }, 'Not saved. The disk is full.', {}],
		[{ error: 'DELETION_BLOCKED' }, 'DELETION_BLOCKED', {}],
	])('says all that %j says', (body, reason, fields) => {
		const error = errorFor(400, body)
		expect([error.message, error.fields]).toEqual([`The server did not accept these values. The server says: ${reason}`, fields])
	})

	it.each([
		[{ message: 'Password confirmation is required' }],
		[ocs([], { status: 'failure', message: 'Password confirmation is required' })],
		[{ message: 'Required authorization header missing' }],
		[{}, new Map([['X-NC-Auth-NotConfirmed', 'true']])],
	])('names a password confirmation in %j', (body, headers = undefined) => {
		expect(replyError({ response: { status: 403, ok: false, headers }, format: 'json', body }))
			.toMatchObject({ message: 'You need to confirm your password to do this.', needsPasswordConfirmation: true })
		expect(errorFor(403, {}).needsPasswordConfirmation).toBe(false)
	})
})
