import { addEntry, isRemovable, removeGroup, setText, setValue } from '../../../src/form/model/changes.ts'
import { listControls } from '../../../src/form/model/nodeValues.ts'
import { openForm } from './support.js'

const text = { type: 'string' }
const box = { type: 'boolean' }
const REQUIRED = 'This field is required.'

const shown = (node) => listControls(node).map(({ field }) => field.key || 'picker')
const pickerOf = (node) => listControls(node).find(({ field }) => field.key === '')

describe('a composed schema', () => {
	it('merges the refinements of a field', () => {
		const form = openForm(undefined, null, { allOf: [{ properties: { age: { type: 'integer' } } }, { properties: { age: { minimum: 18 } } }] })
		form.type('age', '17')
		expect(form.errors()).toEqual({ age: 'Enter 18 or more.' })
		form.type('age', '30')
		expect([form.record.value, form.errors()]).toEqual([{ age: 30 }, {}])
	})

	it('asks for a key that is required but not described, unless that is the id', () => {
		expect(openForm({}, null, { required: ['id', 'code'] }).errors()).toEqual({ code: REQUIRED })
	})

	it('sends null for a required field that takes it', () => {
		const form = openForm({ due: { ...text, nullable: true }, size: { type: ['integer', 'null'] } }, null, { required: ['due', 'size'] })
		expect([form.record.value, form.errors()]).toEqual([{ due: null, size: null }, {}])
	})

	it('opens where all schemas refer to each other', () => {
		const names = [...'abcdefghijklmnopqrst']
		const links = () => Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }]))
		const form = openForm(links(), null, { $defs: Object.fromEntries(names.map((name) => [name, { type: 'object', properties: links() }])) })
		expect([shown(form.root.value), form.errors()]).toEqual([names, {}])
	})
})

describe('a field in then or else', () => {
	const country = { enum: ['US', 'NL'] }
	const rules = {
		if: { properties: { country: { const: 'US' } }, required: ['country'] },
		then: { properties: { state: text, zip: { pattern: '^\\d{5}$' }, unit: { ...text, default: 'mi' } }, required: ['state'] },
		else: { properties: { province: text } },
	}

	it('shows, and is sent, while its branch applies, and its input comes back with the branch', () => {
		const form = openForm({ country, zip: text }, null, rules)
		expect([shown(form.root.value), form.isChanged.value]).toEqual([['country', 'zip', 'province'], false])
		form.type('province', 'Utrecht')
		form.type('zip', '1234 AB')
		setValue(form.node('country'), 'US')
		expect(form.errors()).toEqual({ zip: 'This does not match the pattern ^\\d{5}$', state: REQUIRED })
		expect(form.record.value).toEqual({ country: 'US', zip: '1234 AB', unit: 'mi' })
		setValue(form.node('country'), 'NL')
		expect([form.record.value, form.errors()]).toEqual([{ country: 'NL', zip: '1234 AB', province: 'Utrecht' }, {}])
	})

	it('leaves a stored record as it is until the user changes the branch', () => {
		const item = { id: 1, country: 'US', state: 'NY', province: 'old' }
		const form = openForm({ country }, item, rules)
		expect(form.record.value).toEqual(item)
		setValue(form.node('country'), 'NL')
		expect(form.record.value).toEqual({ id: 1, country: 'NL', province: 'old' })
	})

	it('goes by each entry of a list', () => {
		const form = openForm({ places: { type: 'array', items: { type: 'object', properties: { country }, ...rules } } }, { places: [{ country: 'NL' }] })
		setValue(addEntry(form.node('places')).children[0], 'US')
		expect(form.node('places').children.map(shown)).toEqual([['country', 'province'], ['country', 'state', 'zip', 'unit']])
	})

	it('takes an unticked box for the answer that a branch requires', () => {
		const form = openForm({ card: text, keep: box }, { id: 1 }, { dependentRequired: { card: ['keep'] } })
		form.type('card', '1')
		expect([form.record.value, form.errors()]).toEqual([{ id: 1, card: '1', keep: false }, {}])
	})
})

describe('a dependency', () => {
	it.each([
		[{ dependentRequired: { gift: ['note'] } }],
		[{ dependencies: { gift: ['note'] } }],
		[{ dependentSchemas: { gift: { required: ['note'] } } }],
		[{ if: { required: ['gift'] }, then: { required: ['note'] } }],
	])('%j counts only while the box is ticked, and an unticked box is not sent', (rules) => {
		const form = openForm({ gift: box, note: text }, null, rules)
		expect([form.record.value, form.errors()]).toEqual([{}, {}])
		setValue(form.node('gift'), true)
		expect(form.errors()).toEqual({ note: REQUIRED })

		const stored = openForm({ gift: box, note: text }, { gift: true }, rules)
		setValue(stored.node('gift'), false)
		expect([stored.record.value, stored.errors()]).toEqual([{}, {}])
	})

	it('keeps the node of the field that is being typed in', () => {
		const form = openForm({ from: text, to: text }, null, { dependentRequired: { from: ['to'], to: ['from'] } })
		const before = form.root.value.children
		form.type('from', 'a')
		expect(form.root.value.children.map((node) => before.indexOf(node))).toEqual([0, 1])
	})
})

describe('a choice between branches', () => {
	const pet = (title, kind, key) => ({ title, properties: { kind: { const: kind }, [key]: text }, required: ['kind', key], additionalProperties: false })
	const payments = [
		{ title: 'Bank', properties: { iban: text }, required: ['iban'] },
		{ properties: { cardNumber: text }, required: ['cardNumber'] },
	]

	it('is made by the field that tells them apart', () => {
		const form = openForm(undefined, null, { oneOf: [pet('Cat', 'cat', 'lives'), pet('Dog', 'dog', 'breed')] })
		expect(form.node('kind').field.choices).toEqual([{ value: 'cat', label: 'Cat' }, { value: 'dog', label: 'Dog' }])
		expect(form.errors()).toEqual({ kind: REQUIRED })
		setValue(form.node('kind'), 'cat')
		form.type('lives', 'nine')
		setValue(form.node('kind'), 'dog')
		expect(form.errors()).toEqual({ breed: REQUIRED })
		form.type('breed', 'Pug')
		expect([form.record.value, form.errors()]).toEqual([{ kind: 'dog', breed: 'Pug' }, {}])
	})

	it('follows branches that refer back to their parent, as in OpenAPI', () => {
		const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
		const extend = (kind, key) => ({ allOf: [ref('Pet'), { properties: { kind: { enum: [kind] }, [key]: text }, required: [key] }] })
		const Pet = { title: 'Pet', properties: { kind: text }, oneOf: [ref('Cat'), ref('Dog')] }
		const form = openForm(undefined, null, { ...ref('Pet'), components: { schemas: { Pet, Cat: extend('cat', 'lives'), Dog: extend('dog', 'breed') } } })
		setValue(form.node('kind'), 'dog')
		expect([shown(form.root.value), form.errors()]).toEqual([['kind', 'breed'], { breed: REQUIRED }])
	})

	it('else has a control of its own, which starts at the record\'s branch', () => {
		const form = openForm({ name: text }, { name: 'A', cardNumber: '1' }, { oneOf: payments })
		const picker = pickerOf(form.root.value)
		expect([shown(form.root.value), picker.field.choices.map(({ label }) => label)]).toEqual([['name', 'picker', 'cardNumber'], ['Bank', 'Card number']])
		setValue(picker, 0)
		expect(form.errors()).toEqual({ iban: REQUIRED })
		form.type('iban', 'NL1')
		expect([form.record.value, form.errors()]).toEqual([{ name: 'A', iban: 'NL1' }, {}])
	})

	it('takes several branches of an anyOf', () => {
		const form = openForm({}, { iban: 'NL1', cardNumber: '1' }, { anyOf: payments })
		expect([pickerOf(form.root.value).value, shown(form.root.value)]).toEqual([[0, 1], ['picker', 'iban', 'cardNumber']])
	})

	it('does not bring an optional object into being', () => {
		const form = openForm({ payment: { oneOf: payments } })
		expect([form.record.value, form.errors()]).toEqual([{}, {}])
		setValue(pickerOf(form.node('payment')), 0)
		setText(form.node('payment.iban'), 'NL1')
		expect(form.record.value).toEqual({ payment: { iban: 'NL1' } })
	})
})

it.each([
	[{ anyOf: [{ required: ['email'] }, { required: ['phone'] }] }, []],
	[{ oneOf: [{ required: ['email'] }, { required: ['phone'] }] }, ['email', 'phone']],
	[{ not: { required: ['email', 'phone'] } }, ['email', 'phone']],
])('a refusal by %j names its fields', (rules, filled) => {
	const form = openForm({ name: text, email: text, phone: text }, null, rules)
	filled.forEach((key) => form.type(key, 'x'))
	expect(form.errors()).toEqual({ '': 'These values are not allowed together, or one is missing: Email, Phone' })
})

describe('an optional group', () => {
	const address = { type: 'object', required: ['city'], properties: { city: text, main: box, kind: { const: 'home' }, country: { ...text, default: 'NL' } } }

	it.each([
		[null, {}],
		[{ address: { city: 'Delft', main: true, kind: 'home', unknown: 1 } }, { address: null }],
	])('of %j can be removed, whatever it holds, and filled again', (item, removed) => {
		const form = openForm({ address }, item)
		form.type('address.city', 'Gouda')
		removeGroup(form.node('address'))
		expect([form.record.value, form.errors(), isRemovable(form.node('address'))]).toEqual([removed, {}, false])
		form.type('address.city', 'Breda')
		expect([form.record.value, isRemovable(form.node('address'))]).toEqual([{ address: { city: 'Breda', main: false } }, true])
	})

	it('goes when it is emptied but for an unticked box', () => {
		const form = openForm({ address }, { address: { city: 'Delft', main: false } })
		form.type('address.city', '')
		expect([form.record.value, form.errors()]).toEqual([{ address: null }, {}])
	})
})
