import FieldEditor from '../../../src/form/FieldEditor.vue'
import { changeableFields, findFaults } from '../../../src/form/oneField.ts'
import { ApiError } from '../../../src/index.ts'
import { all, fire, mountInPage, settle, texts } from '../table/support.js'

const text = { type: 'string' }
const schema = {
	required: ['name'],
	properties: {
		id: text,
		name: { ...text, minLength: 3 },
		plan: { oneOf: [{ const: 1, title: 'Free' }, { const: 2, title: 'Paid' }] },
		active: { type: 'boolean' },
		seats: { type: 'integer', minimum: 1 },
		card: text,
		code: { ...text, immutable: true, maxLength: 2 },
		made: { ...text, readOnly: true },
	},
	if: { properties: { plan: { const: 2 } }, required: ['plan'] },
	then: { required: ['card'] },
}
const item = { id: 'a', name: 'A', plan: 1, seats: 2, made: 'today' }

it('the changeable fields are the form\'s unlocked ones', () => {
	expect(changeableFields(schema, item, { excludeFields: ['card'], fieldOverrides: { name: { label: 'Client' } } })).toEqual([
		{ key: 'name', title: 'Client' },
		{ key: 'plan', title: 'Plan', choices: [{ value: 1, label: 'Free' }, { value: 2, label: 'Paid' }] },
		{ key: 'active', title: 'Active', choices: [{ value: true, label: 'Yes' }, { value: false, label: 'No' }] },
		{ key: 'seats', title: 'Seats' },
		{ key: 'code', title: 'Code' },
	])
})

it.each([
	['seats', 5, []],
	['seats', 0, ['Enter 1 or more.']],
	['name', 'B', ['Use at least 3 characters.']],
	['name', '', ['This field is required.']],
	['code', 'abc', ['Use at most 2 characters.']],
	['plan', 2, ['Card: This field is required.']],
	['made', 'now', ['This field cannot be changed.']],
])('changing %s to %j has the faults %j', (key, value, faults) => {
	expect(findFaults(schema, item, key, value)).toEqual(faults)
})

describe('the editor of one field', () => {
	const field = () => all('input')[0]

	async function enter(value) {
		Object.assign(field(), { value }).dispatchEvent(new Event('input'))
		await settle()
		await fire(field(), 'keydown', { key: 'Enter' })
	}

	it('takes the focus, keeps a fault at the field, and saves once on Enter', async () => {
		let finish
		const save = jest.fn(() => new Promise((resolve) => { finish = resolve }))
		const wrapper = mountInPage(FieldEditor, { propsData: { schema, item, fieldKey: 'seats', save } })
		expect([document.activeElement, field().value]).toEqual([field(), '2'])
		await enter('many')
		expect(texts('[role="alert"]')).toEqual(['Enter a whole number.'])
		await enter('1,000')
		await enter('1,000')
		expect([save.mock.calls, wrapper.emitted('done')]).toEqual([[[1000]], undefined])
		finish()
		await settle()
		expect(wrapper.emitted('done')).toHaveLength(1)
	})

	it.each([
		[new Error('Offline'), 'Offline'],
		[new ApiError('All of it', { status: 422, fields: { name: 'In use' } }), 'In use'],
		[undefined, 'The item could not be saved.'],
	])('keeps the input, with the refusal %p at the field until that changes', async (error, message) => {
		const wrapper = mountInPage(FieldEditor, { propsData: { schema, item, fieldKey: 'name', save: () => Promise.reject(error) } })
		await enter('Taken')
		expect([texts('[role="alert"]'), field().value, wrapper.emitted('done')]).toEqual([[message], 'Taken', undefined])
		await wrapper.find('input').setValue('Free')
		expect(texts('[role="alert"]')).toEqual([])
	})
})
