import fc from 'fast-check'
import { isLongInteger, longInteger, parseJson, stringifyJson } from '../../../src/records/json.ts'

it('reads a 64-bit integer as its digits, and writes it as a number again', () => {
	const text = '{"id":9007199254740993,"id_str":"9007199254740993","parents":[-9223372036854775808,7],"note":"a \\" 9007199254740995"}'
	const record = parseJson(text)
	expect(record).toEqual({ id: '9007199254740993', id_str: '9007199254740993', parents: ['-9223372036854775808', 7], note: 'a " 9007199254740995' })
	expect(stringifyJson({ ...record })).toBe(text)
})

it('leaves the numbers that fit, and fractions, as numbers', () => {
	expect(parseJson('[9007199254740991,0.12345678901234567,1.2345678901234567e30]')).toEqual([Number.MAX_SAFE_INTEGER, 0.12345678901234566, 1.2345678901234567e30])
})

it('knows a key however the server escaped it', () => {
	expect(stringifyJson(parseJson('{"gr\\u00f6\\u00dfe" : 9007199254740997}'))).toBe('{"größe":9007199254740997}')
})

it('writes an integer that was typed as a number, under its own key only', () => {
	const size = longInteger('size', '9007199254740999')
	expect(stringifyJson({ size, name: size })).toBe('{"size":9007199254740999,"name":"9007199254740999"}')
})

it('refuses what JSON.parse refuses', () => {
	expect(() => parseJson('{9007199254740993:1}')).toThrow(SyntaxError)
})

it.each([['9007199254740992', true], ['9007199254740991', false], ['09007199254740993', false], [2 ** 60, false]])('calls %p long: %p', (value, expected) => {
	expect(isLongInteger(value)).toBe(expected)
})

it('gives back any JSON text with a 64-bit integer in it', () => {
	fc.assert(fc.property(fc.jsonValue(), fc.bigIntN(64), (value, integer) => {
		const text = `{"value":${JSON.stringify(value)},"integer":${integer}}`
		expect(stringifyJson(parseJson(text))).toBe(text)
	}), { seed: 64 })
})
