import { CnIndexPage } from '../../../src/index.ts'
import PageHeader from '../../../src/page/parts/PageHeader.vue'
import { all, choose, fire, mountInPage, rightClick, settle } from '../table/support.js'
import { click, type, waitFor } from './support.js'

export const NOTE_SCHEMA = {
	title: 'note',
	properties: {
		id: { type: 'integer', hideOnCollection: true },
		title: { type: 'string' },
		state: { type: 'string', oneOf: [{ const: 'wip_2', title: 'Under review' }, { const: 'ok', title: 'Done' }] },
		words: { type: 'integer' },
		content: { type: 'string', hideOnCollection: true },
	},
}

export const makeNotes = (count = 24) => Array.from({ length: count }, (_, index) => {
	return { id: index + 1, title: `Note ${index + 1}`, state: index % 3 === 0 ? 'wip_2' : 'ok', words: 1000 * (index + 1), content: `Text ${index + 1}` }
})

export const refusal = (status, data = {}) => Object.assign(new Error('Refused'), { response: { status, data } })

/** An app's own functions on records in memory. */
export function memoryCollection(records = makeNotes(), more = {}) {
	const indexOf = (id) => records.findIndex((record) => record.id === id)
	let lastId = 1000
	return {
		records,
		list: jest.fn(async () => structuredClone(records)),
		create: jest.fn(async (record) => records[records.push({ id: ++lastId, ...record }) - 1]),
		update: jest.fn(async (id, { record }) => (records[indexOf(id)] = record)),
		remove: jest.fn(async (id) => records.splice(indexOf(id), 1)),
		...more,
	}
}

export async function mountOn(collection, props, options) {
	window._oc_webroot = ''
	const wrapper = mountInPage(CnIndexPage, { propsData: { collection, schema: NOTE_SCHEMA, ...props }, ...options })
	await settle()
	await waitFor(() => all('[aria-busy="true"]').length === 0)
	return wrapper
}

/** Types into the open form's fields by their labels, and presses Enter in the last. */
export async function fill(values) {
	await waitFor(() => all('[role="dialog"] form').length > 0)
	const fields = Object.keys(values).map((label) => all('[role="dialog"] label').find(({ textContent }) => textContent.trim().startsWith(label)).control)
	for (const [index, field] of fields.entries()) {
		field.value = Object.values(values)[index]
		field.dispatchEvent(new Event('input'))
	}
	await type(fields.at(-1), fields.at(-1).value)
}

export async function edit(index, values) {
	await rightClick(index)
	await choose('Edit')
	await fill(values)
}

export async function add(values) {
	await click('Add note')
	await fill(values)
}

export const tickAll = () => fire(all('thead input')[0], 'click')

export async function startMassAction(wrapper, name) {
	wrapper.findComponent(PageHeader).vm.$emit('mass-action', name)
	await waitFor(() => all('[role="dialog"]').length > 0)
}

/** Imports records as if the dialog had read them from a file. Resolves to what became of each. */
export async function importRows(wrapper, records) {
	await startMassAction(wrapper, 'import')
	const dialog = wrapper.findComponent({ name: 'CnMassImportDialog' }).vm
	const setResult = jest.spyOn(dialog, 'setResult').mockImplementation(() => {})
	dialog.$emit('confirm', { records })
	await waitFor(() => setResult.mock.calls.length > 0)
	return setResult.mock.calls[0][0].rows.map(({ status, error }) => error ? `${status}: ${error.message}` : status)
}
