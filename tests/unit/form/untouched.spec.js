import fc from 'fast-check'
import { setText, setValue } from '../../../src/form/model/changes.ts'
import { allNodes } from '../../../src/form/model/nodeValues.ts'
import { isTicked } from '../../../src/form/model/typing.ts'
import { openForm } from './support.js'

const key = fc.constantFrom('a', 'b', 'c', 'd', 'a.b', 'x/y', '0', 'constructor', 'é f')

const { definition } = fc.letrec((tie) => ({
	definition: fc.oneof({ maxDepth: 3 },
		fc.record({
			type: fc.constantFrom('string', 'string', 'string', 'number', 'integer', 'boolean', 'object', 'array', 'file', ['string', 'null'], null),
			format: fc.constantFrom('', null, 'date', 'date-time', 'date-time', 'time', 'email', 'uri', 'markdown'),
			enum: fc.constantFrom([], null, null, ['one', 'two'], [0, 1]),
			default: fc.constantFrom('', null, [], '5', 'true', 'one', '{{ id }}'),
			minimum: fc.constantFrom(null, 1),
			pattern: fc.constantFrom('', '^x$', '^[\\w-.]\\-$', '('),
			required: fc.boolean(),
			readOnly: fc.constantFrom(false, false, false, true),
			$ref: fc.constantFrom('', '', 'other', '#/nowhere'),
		}, { requiredKeys: ['type'] }),
		fc.record({ type: fc.constant('array'), items: tie('definition') }),
		fc.record({ type: fc.constant('object'), properties: fc.dictionary(key, tie('definition')) })),
}))

const dateTime = fc.tuple(fc.date({ min: new Date('1880-01-01'), max: new Date('2100-01-01'), noInvalidDate: true }), fc.constantFrom(10, 16, 19, 23), fc.constantFrom('', 'Z', '+05:45', '-0800'))
	.map(([date, length, zone]) => date.toISOString().slice(0, length) + zone)

const { value } = fc.letrec((tie) => ({
	value: fc.oneof({ maxDepth: 3 },
		fc.oneof(fc.constantFrom(null, false, true, 0, '', '0', '1.50', ' a ', 'a\r\nb', 'retired', '23:59:59.5+01:00'), dateTime, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.fullUnicodeString()),
		fc.array(tie('value'), { maxLength: 3 }),
		fc.dictionary(key, tie('value'), { noNullPrototype: true })),
}))

it('gives back every value that was not touched, or was changed and changed back, and objects to none', () => {
	fc.assert(fc.property(fc.dictionary(key, definition, { minKeys: 4 }), fc.dictionary(key, value, { minKeys: 4, noNullPrototype: true }), (properties, item) => {
		const form = openForm({ ...properties, name: { type: 'string' } }, item)
		for (const node of allNodes(form.root.value)) {
			const { kind, text, start } = node
			if (kind === 'boolean') {
				setValue(node, !isTicked(start))
				setValue(node, isTicked(start))
			} else if (kind === 'choice' || kind === 'choices') {
				setValue(node, undefined)
				setValue(node, start)
			} else if (kind !== 'group' && kind !== 'list') {
				setText(node, '12')
				setText(node, text)
			}
		}
		expect(form.isChanged.value).toBe(false)

		form.type('name', 'Changed')
		expect(form.errors()).toEqual({})
		expect(JSON.stringify(form.record.value)).toBe(JSON.stringify({ ...item, name: 'Changed' }))
	}), { seed: 9, numRuns: 200 })
})
