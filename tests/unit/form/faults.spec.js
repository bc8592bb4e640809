import { addEntry, setText, setValue } from '../../../src/form/model/changes.ts'
import { openForm } from './support.js'

const text = { type: 'string' }
const REQUIRED = 'This field is required.'

it.each([
	[{ ...text, required: true }, '  ', REQUIRED],
	[{ ...text, minLength: 3 }, 'ab', 'Use at least 3 characters.'],
	[{ ...text, maxLength: '1' }, 'ab', 'Use at most 1 character.'],
	[{ ...text, maxLength: null, pattern: '', oneOf: [], enum: [], $ref: '' }, 'ab', undefined],
	[{ ...text, pattern: '^\\d+$' }, 'ab', 'This does not match the pattern ^\\d+$'],
	[{ ...text, pattern: '^[\\w-.]+$' }, 'a b', 'This does not match the pattern ^[\\w-.]+$'],
	[{ ...text, pattern: '^[\\w-.]+$' }, 'a-b', undefined],
	[{ ...text, format: 'email' }, 'jörg@münchen.example', undefined],
	[{ ...text, format: 'email' }, 'admin@localhost', undefined],
	[{ ...text, format: 'email' }, 'a@b@c', 'Enter an email address, such as name@example.org.'],
	[{ ...text, format: 'url' }, 'http://192.168.1.2:8080/é', undefined],
	[{ ...text, format: 'uri' }, 'urn:isbn:1', undefined],
	[{ ...text, format: 'uri' }, 'example.org', 'Enter a full address, such as https://example.org.'],
	[{ ...text, format: 'uuid', $ref: 'client' }, '12', 'Enter a UUID: 32 digits and letters in five groups.'],
	[{ type: 'object', format: 'uri', $ref: 'client' }, '12', undefined],
	[{ type: 'integer' }, '1.5', 'Enter a whole number.'],
	[{ type: 'number', required: true }, 'ten', 'Enter a number, such as 1234.5.'],
	[{ type: 'number', minimum: 0, exclusiveMin: true }, '0', 'Enter more than 0.'],
	[{ type: 'number', multipleOf: 0.01, maximum: null }, '19.99', undefined],
	[{ type: 'object' }, '{a: 1}', 'This is not valid JSON.'],
	[{ type: 'object' }, '[1]', 'Enter an object in curly brackets.'],
	[{ type: 'object' }, '{"id": 0.12345678901234567891}', 'This number has too many digits to be saved exactly.'],
	[{ type: 'object', additionalProperties: { type: 'integer' } }, '{"a/é": 0.5}', 'a/é: Enter a whole number.'],
	[{ oneOf: [{ type: 'integer' }, text] }, 'true', 'This value is not allowed.'],
	[{ oneOf: [{ $ref: 'a' }, { $ref: 'b' }] }, '{}', undefined],
])('%j says of %j: %s', (definition, typed, message) => {
	const form = openForm({ field: definition })
	form.type('field', typed)
	expect(form.errors().field).toBe(message)
})

it('finds every fault at once, in nested objects and lists too', () => {
	const person = { type: 'object', properties: { name: { ...text, required: true }, age: { type: 'integer', minimum: 0 } } }
	const form = openForm({ name: text, tags: { type: 'array' }, people: { type: 'array', items: person } }, null, { required: ['name', 'tags'] })
	setText(addEntry(form.node('people')).children[1], '-1')
	expect(form.errors()).toEqual({ name: REQUIRED, tags: REQUIRED, 'people.name': REQUIRED, 'people.age': 'Enter 0 or more.' })
})

it('objects to an old fault only once its field is changed', () => {
	const form = openForm({ code: { ...text, minLength: 4 }, name: text }, { code: 'ab', name: 'A' }, { required: ['name'] })
	expect(form.errors()).toEqual({})
	form.type('code', 'abc')
	form.type('name', '')
	expect(form.errors()).toEqual({ code: 'Use at least 4 characters.', name: REQUIRED })
})

it('lets a choice be added beside one that is no longer listed', () => {
	const form = openForm({ ways: { type: 'array', items: { enum: ['mail'] } } }, { ways: ['fax'] })
	setValue(form.node('ways'), ['fax', 'mail'])
	expect(form.errors()).toEqual({})
})

it('leaves a box that must be ticked to the user', () => {
	const form = openForm({ consent: { type: 'boolean', const: true } })
	expect(form.errors()).toEqual({ consent: 'This value is not allowed.' })
	setValue(form.node('consent'), true)
	expect(form.errors()).toEqual({})
})

it('asks for a field that a change has made necessary', () => {
	const form = openForm({ card: text, holder: text, vat: text }, { id: 1 }, {
		dependentRequired: { card: ['holder'] },
		if: { required: ['card'] },
		then: { required: ['vat'] },
		additionalProperties: false,
	})
	form.type('card', '1')
	expect(form.errors()).toEqual({ holder: REQUIRED, vat: REQUIRED })
})

describe('a dynamic reference', () => {
	const treeOf = (anchor, reference) => ({ $id: 'tree', ...anchor, properties: { child: { type: 'object', ...reference } } })

	it.each([
		[{ $dynamicAnchor: 'node' }, { $dynamicRef: '#node' }],
		[{ $recursiveAnchor: true }, { $recursiveRef: '#' }],
	])('leads to the root that has %j, so an extension holds at every depth', (anchor, reference) => {
		const form = openForm({ age: { type: 'integer', minimum: 18 } }, null, { ...anchor, $ref: 'tree', $defs: { tree: treeOf(anchor, reference) } })
		form.begin(null, { child: { age: 3 } })
		expect(Object.values(form.errors())).toEqual([expect.stringContaining('18')])
		form.begin(null, { child: { age: 30 } })
		expect(form.errors()).toEqual({})
	})

	it('stays in its own schema where the root has only a plain anchor of that name', () => {
		const tree = treeOf({ $dynamicAnchor: 'node' }, { $dynamicRef: '#node' })
		const form = openForm({ age: { type: 'integer', minimum: 18 } }, null, { $anchor: 'node', $ref: 'tree', $defs: { tree } })
		form.begin(null, { child: { age: 3 } })
		expect(form.errors()).toEqual({})
	})

	it('leads to the anchor of the schema that it was reached through', () => {
		const boxOf = ($id, content) => ({ $id, $ref: 'box', $defs: { content: { $dynamicAnchor: 'content', ...content } } })
		const box = { $id: 'box', properties: { content: { $dynamicRef: '#content' } }, $defs: { content: { $dynamicAnchor: 'content' } } }
		const $defs = { box, short: boxOf('short', { maxLength: 2 }), long: boxOf('long', { minLength: 4 }) }
		const form = openForm({ a: { $ref: 'short' }, b: { $ref: 'long' } }, null, { $defs })
		form.begin(null, { a: { content: 'abc' }, b: { content: 'abc' } })
		expect(form.errors()).toEqual({ 'a.content': 'Use at most 2 characters.', 'b.content': 'Use at least 4 characters.' })
		form.begin(null, { a: { content: 'ab' }, b: { content: 'abcd' } })
		expect(form.errors()).toEqual({})
	})
})

it.each([
	['a new record', null],
	['a stored record', { id: 1, kind: 'client', address: { kind: 'home' } }],
])('lets the user put right a draft of %s that contradicts a constant', (_, item) => {
	const form = openForm({ kind: { const: 'client' }, address: { properties: { kind: { const: 'home' } } } })
	form.begin(item, { kind: 'lead', address: { kind: 'work' } })
	expect(Object.keys(form.errors())).toEqual(['kind', 'address.kind'])
	expect([form.node('kind').isLocked, form.node('address.kind').isLocked]).toEqual([false, false])

	form.begin(item, { kind: 'client', address: { kind: 'home' } })
	expect(form.errors()).toEqual({})
	expect([form.node('kind').isLocked, form.node('address.kind').isLocked]).toEqual([true, true])
})
