import { Validator } from '@cfworker/json-schema'
import fc from 'fast-check'
import { setText, setValue } from '../../../src/form/model/changes.ts'
import { listControls } from '../../../src/form/model/nodeValues.ts'
import { openForm } from './support.js'

const TYPES = { a: { type: 'string' }, b: { type: 'boolean' }, c: { enum: ['x', 'y'] }, d: { type: 'integer' }, e: { type: 'string', default: 'x' } }
const NARROWED = { a: { minLength: 2 }, b: { const: true }, c: { const: 'x' }, d: { minimum: 5 }, e: { const: 'xy' } }
const KEYS = Object.keys(TYPES)

const some = fc.subarray(KEYS, { maxLength: 2 })
const describeKeys = (keys, isNarrowed) => Object.fromEntries(keys.map((key) => [key, { ...TYPES[key], ...isNarrowed && NARROWED[key] }]))
const branch = fc.tuple(some, fc.boolean(), some).map(([keys, isNarrowed, required]) => ({ properties: describeKeys(keys, isNarrowed), required }))
const pair = fc.tuple(branch, branch)
const rule = fc.oneof(
	fc.record({ if: branch, then: branch, else: branch }),
	fc.record({ oneOf: pair }),
	fc.record({ anyOf: pair }),
	fc.record({ not: fc.record({ required: fc.subarray(KEYS, { minLength: 1, maxLength: 2 }) }) }),
	fc.record({ dependentSchemas: fc.dictionary(fc.constantFrom(...KEYS), branch, { maxKeys: 2, noNullPrototype: true }) }),
)
const schema = fc.tuple(fc.subarray(KEYS, { minLength: 1 }), fc.array(rule, { minLength: 1, maxLength: 2 }))
	.map(([keys, allOf]) => ({ properties: describeKeys(keys), allOf }))

function change(node, number) {
	const pick = (values) => values[number % values.length]
	const values = node.field.choices.map(({ value }) => value)
	if (node.kind === 'boolean' || node.kind === 'choice') {
		setValue(node, pick(node.kind === 'boolean' ? [true, false] : [...values, undefined]))
	} else if (node.kind === 'choices') {
		setValue(node, values.slice(number % 3))
	} else {
		setText(node, pick(['', '1', '12', 'xy']))
	}
}

it('sends a new record only if its conditional schema takes it', () => {
	let sent = 0
	fc.assert(fc.property(schema, fc.array(fc.tuple(fc.nat(9), fc.nat(11)), { maxLength: 6 }), (rules, steps) => {
		const validator = new Validator(JSON.parse(JSON.stringify(rules)), '2019-09')
		const form = openForm(undefined, null, rules)
		for (const [place, number] of steps) {
			const controls = listControls(form.root.value).filter(({ isLocked }) => !isLocked)
			controls.slice(place % controls.length).slice(0, 1).forEach((node) => change(node, number))
			if (Object.keys(form.errors()).length === 0) {
				sent++
				// An emptied default is sent as `null` or `''`, which stands for no value.
				const filled = Object.entries(form.record.value).filter(([, value]) => value !== null && value !== '')
				expect(validator.validate(Object.fromEntries(filled)).errors).toEqual([])
			}
		}
	}), { seed: 17, numRuns: 100 })
	expect(sent).toBeGreaterThan(50)
})

it('leaves a stored record alone under any conditions', () => {
	const item = fc.record(Object.fromEntries(KEYS.map((key) => [key, fc.constantFrom('x', '', null, false, true, 7)])), { requiredKeys: [] })
	fc.assert(fc.property(schema, item, (rules, stored) => {
		const form = openForm(undefined, { ...stored }, rules)
		expect([form.record.value, form.errors()]).toEqual([{ ...stored }, {}])
	}), { seed: 17, numRuns: 100 })
})
