import fc from 'fast-check'
import { buildQueryString } from '../../../src/nextcloud/buildQueryString.ts'

const SEEDED = { seed: 4, numRuns: 300 }

const text = fc.stringOf(fc.oneof(fc.constantFrom(...'&=?#+% []'), fc.fullUnicode()), { minLength: 1 })
const scalar = fc.oneof(text, fc.double(), fc.boolean())
const empty = fc.constantFrom(undefined, null, '', [], {})

/** As a server reads it, without the URLSearchParams that wrote it. */
function parse(query) {
	const { search, hash } = new URL(`http://localhost/${query}`)
	expect(hash).toBe('')
	return search.slice(1).split('&').filter(Boolean).map((pair) => pair.split('=').map((part) => decodeURIComponent(part.replaceAll('+', ' '))))
}

describe('buildQueryString', () => {
	it.each([
		[undefined, ''],
		[null, ''],
		[{ a: 1, b: 2 }, '?a=1&b=2'],
		[{ a: 0, b: false }, '?a=0&b=false'],
		[{ a: [1, null, '', [], {}, 0] }, '?a=1&a=0'],
		[{ 'tags[]': ['x', 'y'] }, '?tags%5B%5D=x&tags%5B%5D=y'],
		[{ a: [{ b: 1 }] }, '?a=%7B%22b%22%3A1%7D'],
		[{ a: Object.assign(Object.create(null), { b: 1 }) }, '?a=%7B%22b%22%3A1%7D'],
		[{ a: new URL('http://localhost/') }, '?a=http%3A%2F%2Flocalhost%2F'],
		[{ a: '\ud800' }, '?a=%EF%BF%BD'],
	])('turns %j into %p', (params, query) => {
		expect(buildQueryString(params)).toBe(query)
	})

	it('gets every key and value to the server whole and in order', () => {
		fc.assert(fc.property(fc.dictionary(text, fc.oneof(scalar, fc.array(scalar))), (params) => {
			const pairs = Object.entries(params).flatMap(([key, values]) => [].concat(values).map((value) => [key, String(value)]))
			expect(parse(buildQueryString(params))).toEqual(pairs)
		}), SEEDED)
	})

	it('sends a plain object as JSON', () => {
		fc.assert(fc.property(fc.dictionary(text, fc.oneof(text, fc.integer(), fc.array(text)), { minKeys: 1 }), (filter) => {
			expect(JSON.parse(parse(buildQueryString({ filter }))[0][1])).toEqual(filter)
		}), SEEDED)
	})

	it('sends nothing for empty values', () => {
		fc.assert(fc.property(fc.dictionary(text, fc.oneof(empty, fc.array(empty))), (params) => {
			expect(buildQueryString(params)).toBe('')
		}), SEEDED)
	})
})
