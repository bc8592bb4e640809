import { keyToWords, readProperties, readProperty } from '../../../src/records/schema.ts'

const keysWhere = (schema, flag) => readProperties(schema).filter((property) => property[flag]).map(({ key }) => key)

describe('a schema\'s properties', () => {
	it('go by their order, where none is 0 and ties stay', () => {
		const properties = { a: { order: 10 }, b: {}, c: { order: '2' }, d: { order: null }, e: { order: -1 }, f: true }
		expect(readProperties({ properties }).map(({ key }) => key).join('')).toBe('ebdfca')
	})

	it('are hidden everywhere, in tables or in forms', () => {
		const schema = { properties: { a: { visible: true, hideOnCollection: false }, b: { visible: false }, c: { hideOnCollection: true }, d: { hideOnForm: true }, e: { visible: null } } }
		expect(keysWhere(schema, 'isVisible')).toEqual(['a', 'c', 'd', 'e'])
		expect(keysWhere(schema, 'isInTable')).toEqual(['a', 'd', 'e'])
		expect(keysWhere(schema, 'isInForm')).toEqual(['a', 'c', 'e'])
	})

	it('are required by the schema\'s list or by their own flag', () => {
		const properties = { a: { required: false }, b: { required: true }, c: { required: ['inner'] }, d: {} }
		expect(keysWhere({ required: ['a'], properties }, 'isRequired')).toEqual(['a', 'b'])
	})

	it('include those that only a branch has', () => {
		const schema = { properties: { a: {} }, if: { required: ['a'] }, then: { properties: { a: { minimum: 1 }, b: {} }, required: ['b'] } }
		expect([keysWhere(schema, 'isInTable'), keysWhere(schema, 'isConditional'), keysWhere(schema, 'isRequired')]).toEqual([['a', 'b'], ['b'], []])
	})

	it('keep only the keywords that are set', () => {
		const stored = { type: 'string', format: '', minimum: null, pattern: '', $ref: '', oneOf: [], default: [], required: true, minLength: 0, readOnly: false, const: '' }
		expect(readProperty('a', Object.freeze(stored)).keywords).toEqual({ type: 'string', minLength: 0, readOnly: false, const: '' })
		expect(readProperty('a', stored)).toMatchObject({ types: ['string'], format: undefined })
		expect(readProperty('a', { type: 'array', default: [] }).keywords.default).toEqual([])
		expect(readProperty('a', { required: ['inner'] }).keywords.required).toEqual(['inner'])
	})

	it.each([['Due', 'Due'], ['due on', 'due on'], ['dueDate', 'Due date'], [' ', 'Due date'], [null, 'Due date']])('with the title %p are labelled %p', (title, label) => {
		expect(readProperty('dueDate', { title }).label).toBe(label)
	})

	it.each([[null], [{}], [{ properties: [] }], [{ properties: 'none' }]])('are none in %j', (schema) => {
		expect(readProperties(schema)).toEqual([])
	})
})

it.each([
	['first_name', 'First name'],
	['FIRST_NAME', 'First name'],
	['clientId', 'Client ID'],
	['rawHTMLBody', 'Raw HTML body'],
	['IBAN', 'IBAN'],
	['address.city', 'Address city'],
	['@self.created', 'Created'],
	['éénÉtage', 'Één étage'],
	['Size (kB)', 'Size (kB)'],
	['_', '_'],
])('the key %p in words is %p', (key, words) => {
	expect(keyToWords(key)).toBe(words)
})
