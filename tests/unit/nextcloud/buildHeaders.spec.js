import { setRequestToken } from '@nextcloud/auth'
import { buildHeaders } from '../../../src/nextcloud/buildHeaders.ts'

describe('buildHeaders', () => {
	it('takes another content type, or none', () => {
		expect(buildHeaders('text/csv')['Content-Type']).toBe('text/csv')
		expect(buildHeaders(null)).not.toHaveProperty('Content-Type')
	})

	it('has no token on a page without one, and then follows the page\'s', () => {
		expect(buildHeaders()).toStrictEqual({ 'OCS-APIREQUEST': 'true', 'Content-Type': 'application/json' })
		document.head.dataset.requesttoken = 'first'
		expect(buildHeaders().requesttoken).toBe('first')
		setRequestToken('second')
		expect(buildHeaders().requesttoken).toBe('second')
	})
})
