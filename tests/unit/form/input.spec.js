import fc from 'fast-check'
import { addEntry, removeEntry, setText } from '../../../src/form/model/changes.ts'
import { readNumber, showNumber } from '../../../src/records/numbers.ts'
import { openForm } from './support.js'

const text = { type: 'string' }
const address = { type: 'object', required: ['city'], properties: { city: text, country: { ...text, default: 'NL' } } }

describe('the control of a field', () => {
	it.each([
		[text, undefined, 'text'],
		[text, 'two\nlines', 'longText'],
		[text, { expanded: true }, 'json'],
		[{ ...text, maxLength: 2000 }, undefined, 'longText'],
		[{ ...text, format: 'date' }, '2026-03-01', 'date'],
		[{ ...text, format: 'date' }, 'next spring', 'text'],
		[{ type: ['integer', 'null'], enum: [] }, null, 'number'],
		[{ type: 'boolean' }, 1, 'boolean'],
		[{ oneOf: [{ const: 1, title: 'One' }] }, undefined, 'choice'],
		[{ anyOf: [{ type: 'number' }, { type: 'null' }] }, undefined, 'number'],
		[{ type: 'array', items: { enum: ['a'] } }, undefined, 'choices'],
		[{ type: 'array', items: address }, undefined, 'list'],
		[{ $ref: '#/$defs/address' }, [], 'group'],
		[{ type: 'object', $ref: 'client' }, undefined, 'text'],
		[{ type: 'object' }, undefined, 'json'],
		[{ type: 'geo' }, undefined, 'json'],
	])('%j with %j is %s', (definition, value, kind) => {
		expect(openForm({ field: definition }, { field: value }, { $defs: { address } }).node('field').kind).toBe(kind)
	})

	it('is JSON where a schema holds itself', () => {
		expect(openForm({ parent: { $ref: '#' } }).node('parent.parent').kind).toBe('json')
	})

	it('is locked where it is read-only, immutable and filled, or the id', () => {
		const immutable = { ...text, immutable: true }
		const form = openForm({ id: text, made: { ...text, readOnly: true }, filled: immutable, empty: immutable }, { id: 'a', made: 'b', filled: 'c', empty: '' })
		expect(form.root.value.children.map(({ isLocked }) => isLocked)).toEqual([true, true, true, false])
	})
})

describe('a new record', () => {
	it('starts with the defaults that fit, in their types', () => {
		const form = openForm({
			count: { type: 'integer', default: '5' },
			zero: { type: 'number', default: 0 },
			on: { type: 'boolean', default: 'true' },
			off: { type: 'boolean', default: '' },
			tags: { type: 'array', default: '["a"]' },
			code: { ...text, default: 7 },
			kind: { ...text, const: 'client' },
			unfit: { type: 'integer', default: 'many' },
			retired: { ...text, enum: ['a'], default: 'b' },
			template: { ...text, default: '{{ id }}', required: true },
			hidden: { ...text, hideOnForm: true, required: true },
			address,
		})
		expect(form.record.value).toEqual({ count: 5, zero: 0, on: true, off: false, tags: ['a'], code: '7', kind: 'client' })
		expect(form.isChanged.value).toBe(false)
		expect(form.errors()).toEqual({})
	})

	it('gets an optional object, with its defaults, once that is filled in', () => {
		const form = openForm({ address })
		form.type('address.city', 'Delft')
		expect(form.record.value).toEqual({ address: { city: 'Delft', country: 'NL' } })
	})
})

describe('a change', () => {
	it.each([
		[{ type: 'number' }, 5, '', null],
		[text, 'a', '', ''],
		[{ type: ['string', 'null'] }, 'a', '', null],
		[{ ...text, format: 'email' }, 'a@b.c', ' ', null],
		[{ ...text, format: 'email' }, null, ' ö@münchen.example ', 'ö@münchen.example'],
		[text, 'a\r\nb', 'a\nb\nc', 'a\r\nb\r\nc'],
		[{ ...text, format: 'time' }, '09:00:00+02:00', '10:15', '10:15:00+02:00'],
		[{ ...text, format: 'date-time' }, '2026-01-05 09:00:07', '2026-01-06T09:00:07', '2026-01-06 09:00:07'],
		[{ type: 'object' }, { a: 1 }, '{"b": [null, false]}', { b: [null, false] }],
	])('of %j from %j by typing %j gives %j', (definition, before, typed, after) => {
		const form = openForm({ field: definition }, { field: before })
		form.type('field', typed)
		expect(form.record.value).toEqual({ field: after })
	})

	it('of a list keeps the other entries whole, and drops only the blanks that the user made', () => {
		const form = openForm({ places: { type: 'array', items: address }, tags: { type: 'array', items: text } }, { places: [{ city: 'A' }, { unknown: 1 }], tags: ['', 'a', 'b'] })
		removeEntry(form.node('places'), form.node('places.0'))
		addEntry(form.node('tags'))
		setText(addEntry(form.node('tags')), 'b')
		form.type('tags.1', '')
		expect(form.record.value).toEqual({ places: [{ unknown: 1 }], tags: ['', 'b', 'b'] })
		expect(form.errors()).toEqual({})
	})

	it('can take away an optional object that has required fields', () => {
		const form = openForm({ address }, { address: { city: 'Delft' } })
		form.type('address.city', '')
		expect([form.record.value, form.errors()]).toEqual([{ address: null }, {}])
	})
})

describe('a number', () => {
	it.each([
		['en', '1,234.5', 1234.5],
		['de', '1.234,5', 1234.5],
		['de', '1.500', 1500],
		['nl', '-,5', -0.5],
		['fr', '1 234,5', 1234.5],
		['fr', '1.5', 1.5],
		['de-CH', "1'234.5", 1234.5],
		['en-IN', '12,34,567', 1234567],
		['ar-EG', '؜-١٬٢٣٤٫٥', -1234.5],
		['sv', '−3', -3],
	])('in %s, %s is %d', (locale, typed, value) => {
		expect(readNumber(typed, locale)).toEqual({ value })
	})

	it.each([['en', '1,5'], ['de', '1.5'], ['de', '0.500'], ['fr', '1 5'], ['en', '12 kg'], ['en', '0x10'], ['en', '-'], ['en', '.'], ['en', 'e5']])('in %s, %s is refused', (locale, typed) => {
		expect(readNumber(typed, locale)).toEqual({ problem: 'number' })
	})

	it.each(['9007199254740993', '1e999', '1e-999'])('is refused as %s, which would change', (typed) => {
		expect(readNumber(typed, 'en')).toEqual({ problem: 'precision' })
	})

	it('reads back as it is shown', () => {
		fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom('en', 'de', 'fr', 'ar-EG', 'fa'), (number, locale) => {
			expect(readNumber(showNumber(number, locale), locale)).toEqual({ value: number + 0 })
		}), { seed: 9 })
	})
})
