import { h } from 'vue'
import { ApiError, CnFormDialog } from '../../../src/index.ts'
import { all, fire, mountInPage, press, settle, texts } from '../table/support.js'

const text = { type: 'string' }
const schema = { title: 'Client', required: ['name'], properties: { name: text, address: { type: 'object', properties: { city: text } }, size: { type: 'number', order: -1 } } }
const item = { id: 1, name: 'Acme', address: { city: 'Delft', floor: 2 }, size: 0 }

async function mountForm(props, options) {
	const wrapper = mountInPage(CnFormDialog, { propsData: { schema, item, ...props }, ...options })
	await settle()
	return wrapper
}

const field = (label) => document.getElementById(all('label').find(({ textContent }) => textContent === label).htmlFor)
const errorAt = (label) => field(label).closest('.cn-field').querySelector('[role="alert"]')?.textContent.trim()

async function type(label, value) {
	Object.assign(field(label), { value }).dispatchEvent(new Event('input'))
	await settle()
}

describe('CnFormDialog', () => {
	it('shows the chosen fields in their order, under the app\'s words', async () => {
		await mountForm({ item: null, excludeFields: ['name'], fieldOverrides: { 'address.city': { label: '<Town>', placeholder: 'Where' } } })
		expect(texts('h2, label, .dialog__actions button')).toEqual(['Create Client', 'Size', '<Town>', 'Cancel', 'Create'])
		expect(field('<Town>').placeholder).toBe('Where')
	})

	it('keeps the input while the row, the schema and the options are renewed', async () => {
		const row = JSON.parse(JSON.stringify(item))
		const wrapper = await mountForm({ item: row })
		await type('City', 'Gouda')
		await type('Size', '1,')
		expect(row).toEqual(item)

		await wrapper.setProps({ item: { ...item, name: 'Refreshed' }, schema: { ...schema, properties: { ...schema.properties, note: text } }, includeFields: ['name', 'address', 'size', 'note'] })
		expect(all('input, textarea').map(({ value }) => value)).toEqual(['1,', 'Acme', 'Gouda', ''])
		await type('Size', '0')
		await press('Save')
		expect(wrapper.emitted('confirm')).toEqual([[{ ...item, address: { city: 'Gouda', floor: 2 } }]])
	})

	it('starts afresh for another record, and reads the getters of a class', async () => {
		const wrapper = await mountForm()
		await type('Name', 'Changed')
		await wrapper.setProps({ item: Object.create({ id: 2, get name() { return 'Other' } }) })
		expect(field('Name').value).toBe('Other')
	})

	it('sends once for each attempt, and keeps the input with the refusal at its fields', async () => {
		const wrapper = await mountForm()
		await type('Name', 'Taken')
		await Promise.all([fire(field('Name'), 'keydown', { key: 'Enter' }), fire(field('Name'), 'keydown', { key: 'Enter' }), press('Save')])
		expect(wrapper.emitted('confirm')).toHaveLength(1)

		wrapper.vm.setResult({ error: new ApiError('All of it', { status: 422, fields: { name: 'In use', 'address.city': 'Unknown', owner: 'Missing' } }) })
		await settle()
		expect([errorAt('Name'), errorAt('City')]).toEqual(['In use', 'Unknown'])
		expect(texts('.cn-form__failure p')).toEqual(['The server did not accept these values.', 'owner: Missing'])
		expect(document.activeElement).toBe(field('Name'))

		await type('Name', 'Free')
		expect([errorAt('Name'), errorAt('City')]).toEqual([undefined, 'Unknown'])
		await press('Save')
		wrapper.vm.setResult({ success: true })
		await settle()
		expect(texts('.notecard, .dialog__actions button')).toEqual(['"Free" was saved.', 'Close'])
		await press('Close')
		expect([wrapper.emitted('confirm').length, wrapper.emitted('close').length]).toEqual([2, 1])
	})

	it('is not sent again before each conflict has been decided', async () => {
		const wrapper = await mountForm()
		await type('Name', 'Mine')
		await type('City', 'Gouda')
		await press('Save')
		wrapper.vm.setResult({ conflicts: [{ path: ['name'], value: 'Theirs' }, { path: ['address', 'city'], value: null }] })
		await settle()
		expect(texts('.cn-conflict p')).toEqual(['Someone else changed this to:', 'Theirs', 'Someone else emptied this field.'])
		await press('Use theirs')
		await press('Save')
		expect(wrapper.emitted('confirm')).toHaveLength(1)
		await press('Keep mine')
		await press('Save')
		expect(wrapper.emitted('confirm')[1]).toEqual([{ ...item, name: 'Theirs', address: { city: 'Gouda', floor: 2 } }])
	})

	it.each([[true], [false]])('takes a field from a slot, whose message shows once (the slot shows it: %p)', async (showsError) => {
		const wrapper = await mountForm({ texts: { required: 'Needed' } }, {
			scopedSlots: {
				'field-name': ({ value, update, error }) => h('p', [h('button', { attrs: { type: 'button' }, on: { click: () => update(value ? '' : 'Picked') } }, 'Pick'), showsError && error]),
			},
		})
		await press('Pick')
		await press('Save')
		expect(document.querySelector('form').textContent.match(/Needed/g)).toHaveLength(1)
		expect(document.activeElement.textContent).toBe('Pick')
		await press('Pick')
		await press('Save')
		expect(wrapper.emitted('confirm')).toEqual([[{ ...item, name: 'Picked' }]])
	})

	it('offers the browser\'s own list where NcSelect cannot be loaded, as here', async () => {
		const wrapper = await mountForm({ schema: { properties: { level: { enum: [0, 1] } } }, item: { level: 7 } })
		await settle()
		expect([texts('option'), texts('option:checked')]).toEqual([['', '0', '1', '7'], ['7']])
		Object.assign(field('Level'), { selectedIndex: 1 }).dispatchEvent(new Event('change'))
		await press('Save')
		expect(wrapper.emitted('confirm')).toEqual([[{ level: 0 }]])
	})

	it('waits for the whole record, and offers to try again', async () => {
		const wrapper = await mountForm({ item: { id: 1 }, loading: true, loadError: 'Offline' })
		await press('Try again')
		expect([texts('.notecard'), all('input'), wrapper.emitted('retry')]).toEqual([['Offline'], [], [[]]])
		await wrapper.setProps({ item, loading: false, draft: { ...item, name: 'Draft' } })
		await press('Cancel')
		expect([field('Name').value, wrapper.emitted('close')]).toEqual(['Draft', undefined])
	})
})
