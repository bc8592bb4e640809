import fc from 'fast-check'
import { setText, setValue } from '../../../src/form/model/changes.ts'
import { withReadOnly } from '../../../src/page/formSchema.ts'
import { resolveFilters } from '../../../src/page/filters/resolveFilters.ts'
import { parseJson, stringifyJson } from '../../../src/records/json.ts'
import { createCellFormatter } from '../../../src/table/model/createCellFormatter.ts'
import { readCell } from '../../../src/table/model/readCell.ts'
import { resolveColumns } from '../../../src/table/model/resolveColumns.ts'
import { sortRows } from '../../../src/table/model/sortRows.ts'
import { importFields } from '../../../src/transfer/fields.ts'
import { Flaw } from '../../../src/transfer/read/flaws.ts'
import { createReader } from '../../../src/transfer/read/values.ts'
import { openForm } from '../form/support.js'

const format = createCellFormatter('en', { yes: 'Yes', no: 'No', missing: '—' })
const columnOf = (definition) => resolveColumns({ schema: { properties: { field: definition } } })[0]
const readImported = (field, cell) => createReader(field, { format: 'csv', mark: '.', order: 'day', locale: 'en', isId: false })(cell)
const sorted = (values, column, order = 'asc') => sortRows(values.map((field) => ({ field })), { column, order, format }).map((index) => values[index])

const STATES = [{ const: 'wip_2', title: 'Under review' }, { const: 'z', title: 'Approved' }]

/** A property in two halves, and what a user might type for it. */
const property = fc.constantFrom(
	[{ type: 'integer', minimum: 1 }, { minimum: 18, exclusiveMaximum: 65 }, ['17', '18', '65', '1.5', 'x']],
	[{ type: 'number' }, { multipleOf: 0.01, maximum: 20 }, ['19.99', '0.001', '21']],
	[{ type: 'string', maxLength: 9 }, { maxLength: 3, pattern: '^[\\w-.]+$' }, ['a-b', 'a b', 'abcd']],
	[{ type: 'string' }, { oneOf: STATES }],
	[{ type: 'integer' }, { enum: [1, 2], enumNames: ['Low', 'High'] }],
	[{ enum: ['a', 'b', 'c'] }, { enum: ['b', 'c', 'd'] }],
	[{ type: 'array' }, { items: { anyOf: STATES } }],
	[{ type: 'string' }, { format: 'date' }, ['2026-05-14', '2026-02-30']],
	[{ type: 'string' }, { visible: false }],
)

/** The ways in which schemas spell one definition. `name` puts a part under `components`, and gives its reference. */
const SPELLINGS = [
	(a, b) => ({ allOf: [a, b] }),
	(a, b, name) => ({ ...name(a), ...b }),
	(a, b, name) => ({ allOf: [name(a), name({ allOf: [b] })] }),
	(a, b, name) => ({ anyOf: [name({ allOf: [a, b] }), { type: 'null' }] }),
]

/** The ways in which a record's schema holds its properties. */
const ROOTS = [
	(properties) => ({ properties }),
	(properties, name) => name({ type: 'object', properties }),
	(properties, name) => ({ allOf: Object.entries(properties).map(([key, inner]) => name({ properties: { [key]: inner } })) }),
	(properties) => ({ if: { required: ['id'] }, then: { properties } }),
	(properties) => ({ dependentSchemas: { id: { properties } } }),
]

const described = fc.tuple(property, fc.constantFrom(...SPELLINGS), fc.constantFrom(undefined, 'A title'))

it('the form, the table, the filters and the import agree, however a schema is spelled', () => {
	fc.assert(fc.property(fc.dictionary(fc.constantFrom('a', 'dueDate', 'x/y'), described, { minKeys: 1 }), fc.constantFrom(...ROOTS), (plan, root) => {
		const schemas = {}
		function name(definition) {
			const key = `Part${Object.keys(schemas).length}`
			schemas[key] = definition
			return { $ref: `#/components/schemas/${key}` }
		}
		const properties = Object.entries(plan).map(([key, [[a, b], spell, title]]) => [key, { ...spell(a, b, name), title }])
		const schema = { ...root(Object.fromEntries(properties), name), components: { schemas } }
		const form = openForm(undefined, { id: 1 }, schema)
		const nodes = form.root.value.children
		const [columns, filters] = [resolveColumns({ schema }), resolveFilters({ schema })]
		const imported = importFields(schema, 'id').filter(({ key, isVisible }) => isVisible && key !== 'id')

		const heads = (fields) => fields.map(({ key, label }) => [key, label])
		expect(heads(nodes.map(({ field }) => field))).toHaveLength(Object.values(plan).filter(([[, b]]) => b.visible !== false).length)
		expect([heads(columns), heads(imported)]).toEqual(Array(2).fill(heads(nodes.map(({ field }) => field))))

		nodes.forEach((node, index) => {
			const { key, choices } = node.field
			expect(filters.find((filter) => filter.key === key)?.options ?? []).toEqual(choices)
			for (const { value, label } of choices) {
				setValue(node, node.kind === 'choices' ? [value] : value)
				expect([format(node.value, columns[index]), readImported(imported[index], label)]).toEqual([label, node.value])
				expect(form.errors()[key]).toBeUndefined()
			}
			for (const typed of plan[key][0][2] ?? []) {
				setText(node, typed)
				const read = readImported(imported[index], typed)
				expect(read instanceof Flaw ? 'refused' : read).toBe(form.errors()[key] ? 'refused' : node.value)
			}
		})
	}), { seed: 17, numRuns: 60 })
})

it('a cell has the day that its field has, in any time zone', () => {
	const day = { type: 'string', format: 'date' }
	for (const value of ['2026-05-14T00:00:00+14:00', '2026-05-14T00:00:00+00:00', '2026-05-14T23:59:00-12:00']) {
		expect([openForm({ day }, { day: value }).node('day').text, format(value, columnOf(day))]).toEqual(['2026-05-14', 'May 14, 2026'])
	}
})

it.each([
	[{ type: 'string', format: 'password' }, 'secret', '••••••••'],
	[{ type: 'boolean' }, '0', 'No'],
	[{ type: 'integer', oneOf: [{ const: 1, title: 'Low' }] }, '1', 'Low'],
	[{ oneOf: STATES }, 'retired', 'retired'],
	[{ type: 'array', items: { type: 'string', format: 'date' } }, ['2026-05-14'], 'May 14, 2026'],
	[
		{ properties: { a: { title: 'State', oneOf: STATES }, pin: { format: 'password' }, key: { visible: false } } },
		{ a: 'z', pin: '1', key: 'k' },
		'State: Approved, Pin: ••••••••',
	],
])('a cell of %j shows %j as %s', (definition, value, text) => {
	expect(format(value, columnOf(definition))).toBe(text)
})

it('choices sort by their titles', () => {
	expect(sorted(['wip_2', 'z'], columnOf({ oneOf: STATES }))).toEqual(['z', 'wip_2'])
})

it('a field is locked wherever the schema declares it', () => {
	const schema = withReadOnly({ allOf: [{ properties: { made: { type: 'string' } } }] }, ['made', 'other'])
	expect(openForm(undefined, { made: 'a' }, schema).root.value.children.map(({ isLocked }) => isLocked)).toEqual([true])
})

describe.each(['unixtime', 'unix-time'])('a moment in the format %s', (name) => {
	const at = { type: 'integer', format: name }
	const seconds = new Date(2026, 4, 14, 9, 30).getTime() / 1000

	it('shows on the user\'s clock, and is typed there', () => {
		const form = openForm({ at }, { at: seconds })
		expect([form.node('at').text, readCell(seconds, columnOf(at))]).toEqual(['2026-05-14T09:30', { kind: 'date-time', value: new Date(seconds * 1000) }])
		form.type('at', '2026-05-14T09:31')
		expect([form.record.value, form.errors()]).toEqual([{ at: seconds + 60 }, {}])
	})

	it('is none where it is 0', () => {
		expect([openForm({ at }, { at: 0 }).node('at').text, format(0, columnOf(at))]).toEqual(['', '—'])
		const form = openForm({ at }, { at: seconds })
		form.type('at', '')
		expect(form.record.value).toEqual({ at: 0 })
	})
})

describe('a 64-bit integer', () => {
	it.each([[{ type: 'integer' }], [{}]])('shows every digit, and sorts among the numbers, under %j', (definition) => {
		const { field: values } = parseJson('{"field":[9007199254740993,5,-9007199254740993,9007199254740992]}')
		expect(sorted(values, columnOf(definition), 'desc')).toEqual(['9007199254740993', '9007199254740992', 5, '-9007199254740993'])
		expect(format(values[0], columnOf(definition))).toBe('9007199254740993')
	})

	it('is typed, kept and sent as a number', () => {
		const item = parseJson('{"kept":9007199254740995}')
		const form = openForm({ kept: { type: 'integer' }, size: { type: 'integer' }, more: { type: 'object' } }, item)
		form.type('size', '9,007,199,254,740,993')
		form.type('more', '{"id": -9007199254740993}')
		expect(form.errors()).toEqual({})
		expect(stringifyJson(form.record.value)).toBe('{"kept":9007199254740995,"size":9007199254740993,"more":{"id":-9007199254740993}}')
	})

	it.each([
		[{ type: 'integer', maximum: 2 ** 53 }, '9007199254740993', 'Enter 9007199254740992 or less.'],
		[{ type: 'integer', exclusiveMinimum: 2 ** 53 }, '9007199254740993', undefined],
		[{ type: 'integer', multipleOf: 2 }, '9007199254740993', 'Enter a multiple of 2.'],
		[{ type: 'integer' }, '123456789012345678901', 'This number has too many digits to be saved exactly.'],
		[{ type: 'number' }, '9007199254740993', 'This number has too many digits to be saved exactly.'],
	])('is checked to its last digit: %j says of %s: %s', (size, typed, message) => {
		const form = openForm({ size })
		form.type('size', typed)
		expect(form.errors().size).toBe(message)
	})
})
