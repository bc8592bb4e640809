import { CnIndexPage } from '../../../src/index.ts'
import { findRenamedField } from '../../../src/page/copyRecord.ts'
import { createCrudStore } from '../../../src/store/createCrudStore.ts'
import { makeStore } from '../store/support.js'
import { all, checkedRows, choose, makeRows, mountInPage, rightClick, settle, texts, tick } from '../table/support.js'
import { button, check, click, mountWithStore, SCHEMA, setUp, textOf, type } from './support.js'

const QUIET = { showSearch: false }

async function startOnAll(label) {
	all('thead input')[0].click()
	await settle()
	await rightClick(0)
	await choose(label)
	await click(label)
}

describe('with a store', () => {
	it('puts its entries after the app\'s, and deletes without telling the app to', async () => {
		const server = setUp()
		const wrapper = await mountWithStore({ ...QUIET, actions: [{ label: 'Open', handler: 'open' }], selectedIds: [2, 40] })
		await server.list()
		expect(button('Mass actions (1)')).toBeDefined()
		await rightClick(1)
		expect(texts('[role="menuitem"]')).toEqual(['Open', 'Edit', 'Copy', 'Delete'])
		await choose('Delete')
		await click('Delete')
		await server.reply({})
		expect(server.sent().slice(1)).toEqual(['DELETE /2', 'GET ?_page=1&_limit=20'])
		expect([wrapper.emitted('delete'), wrapper.emitted('select')]).toEqual([undefined, [[[40]]]])
	})

	it('copies the whole record, without its identity', async () => {
		const server = setUp()
		await mountWithStore(QUIET)
		await server.list()
		await rightClick(0)
		await choose('Copy')
		await click('Copy')
		await server.reply({ id: 1, uuid: 'u', name: 'Row 1', notes: null, '@self': { id: 1 } })
		expect([server.last(), JSON.parse(server.requests.at(-1).body)]).toEqual(['POST', { name: 'Copy of Row 1', notes: null }])
		await server.reply({ id: 9 })
		expect(textOf('.notecard')).toBe('"Copy of Row 1" was created.')
	})

	it('saves what an entity class leaves out', async () => {
		const server = setUp()
		const entity = function({ id, name }) { Object.assign(this, { id, name }) }
		await mountWithStore({ ...QUIET, store: makeStore({ entity }) })
		await server.list()
		await rightClick(0)
		await choose('Edit')
		await server.reply({ id: 1, name: 'Row 1', secret: 0 })
		await type(all('[role="dialog"] input')[0], 'First')
		await click('Save')
		await server.reply({ id: 1, name: 'Row 1', secret: 5 })
		expect([server.last(), JSON.parse(server.requests.at(-1).body)]).toEqual(['PUT /1', { name: 'First', secret: 5 }])
	})

	it('runs a mass action four at a time, stops, names a failure, offers the rest again, and lists once for each attempt', async () => {
		const server = setUp()
		await mountWithStore(QUIET)
		await server.list(makeRows(7))
		await startOnAll('Delete')
		expect(server.sent().slice(1)).toEqual(['DELETE /1', 'DELETE /2', 'DELETE /3', 'DELETE /4'])
		await server.reply({ message: 'In use' }, 409)
		expect(textOf('.cn-mass-dialog__progress')).toBe('1 of 7 processed')
		await click('Stop')
		await Promise.all(server.requests.slice(1).map(({ json }) => json({})))
		await settle()
		expect(texts('.notecard p')).toEqual(['4 items were deleted.', '1 item could not be deleted.', 'Stopped with 2 items left.'])
		expect(texts('.cn-mass-items li')).toEqual([expect.stringMatching(/^Row 4\s*This conflicts.*In use$/), 'Row 6', 'Row 7'])
		await server.list(makeRows(7).slice(3))
		await click('Delete')
		await Promise.all(server.requests.slice(-3).map(({ json }) => json({})))
		await settle()
		expect(server.sent().slice(5).map((line) => line.split(' ?')[0])).toEqual(['DELETE /5', 'GET', 'DELETE /4', 'DELETE /6', 'DELETE /7', 'GET'])
		expect(textOf('.notecard')).toBe('7 items were deleted.')
	})

	it('goes on when the dialog is closed, and shows the outcome on the page', async () => {
		const server = setUp()
		await mountWithStore(QUIET)
		await server.list(makeRows(2))
		await startOnAll('Delete')
		await click('Close')
		expect(textOf('.cn-index-page__failures')).toMatch(/^Delete items: 0 of 2 processed ?Stop$/)
		await server.requests[1].json({})
		await server.reply({}, 403)
		expect(textOf('.cn-notice__text')).toBe('1 item could not be deleted. Row 2: You are not allowed to do this.')
		await click('Try again')
		await click('Delete')
		expect([server.last(), server.requests.length, textOf('.cn-index-page__failures')]).toEqual(['DELETE /2', 5, ''])
	})

	it('gives an app\'s own dialogs the whole record', async () => {
		const server = setUp()
		const slot = '<b @click="props.close">{{ props.item.notes }}</b>'
		await mountWithStore(QUIET, { scopedSlots: { 'form-dialog': slot, 'copy-dialog': slot } })
		await server.list()
		for (const label of ['Edit', 'Copy']) {
			await rightClick(0)
			await choose(label)
			await server.reply({ id: 1, notes: label })
			expect(texts('b')).toEqual([label])
			all('b')[0].click()
		}
	})
})

describe('the form of a page with a store', () => {
	const labels = () => texts('.cn-field__label')
	const body = (server) => JSON.parse(server.requests.at(-1).body)

	it('asks for nothing that the store would drop', async () => {
		const server = setUp()
		await mountWithStore({ ...QUIET, schema: { required: ['id'], properties: { id: { type: 'string' }, name: {}, created: {} } } })
		await click('Add')
		expect(labels()).toEqual(['Name'])
		await type(all('[role="dialog"] input')[0], 'New')
		expect([server.last(), body(server)]).toEqual(['POST', { name: 'New' }])
	})

	it('has the columns for fields where there is no schema, and names the record by nameField', async () => {
		const server = setUp()
		await mountWithStore({ ...QUIET, schema: undefined, nameField: 'code', columns: ['code', { key: 'size', type: 'number' }, 'owner.name'] })
		await click('Add')
		expect(labels()).toEqual(['Code', 'Size'])
		all('[role="dialog"] input')[0].value = 'A-1'
		all('[role="dialog"] input')[0].dispatchEvent(new Event('input'))
		await type(all('[role="dialog"] input')[1], '12')
		expect(body(server)).toEqual({ code: 'A-1', size: 12 })
		await server.reply({ id: 1 })
		expect(textOf('.notecard')).toBe('"A-1" was saved.')
	})

	it('takes an item without an id for the first values of a new record', async () => {
		const server = setUp()
		const wrapper = await mountWithStore({ ...QUIET, includeFields: [], schema: { properties: { name: {}, plan: { default: 'Basic' } } } })
		wrapper.vm.openFormDialog({ name: 'New', team: 7 })
		await settle()
		await click('Create')
		expect([server.last(), body(server)]).toEqual(['POST', { name: 'New', plan: 'Basic', team: 7 }])
	})

	it('does not call a saved record by OpenRegister\'s name from before', async () => {
		const server = setUp()
		const record = { id: 1, subject: 'Old', '@self': { name: 'Old' } }
		const wrapper = await mountWithStore({ ...QUIET, schema: { properties: { subject: {} } } })
		wrapper.vm.openFormDialog(record)
		await server.reply(record)
		await type(all('[role="dialog"] input')[0], 'New')
		await server.reply(record)
		await server.reply({ id: 1 })
		expect(textOf('.notecard')).toBe('The item was saved.')
	})

	it('says in the app\'s words that someone else was quicker, when the form has closed', async () => {
		const server = setUp()
		await mountWithStore({ ...QUIET, conflictText: 'Too late.' })
		await server.list()
		await rightClick(0)
		await choose('Edit')
		await server.reply({ id: 1, name: 'Row 1' })
		await type(all('[role="dialog"] input')[0], 'Mine')
		await click('Close')
		await server.reply({ id: 1, name: 'Theirs' })
		expect(textOf('.cn-notice__text')).toBe('"Mine" could not be saved. Too late.')
	})
})

describe('a page that gets another store', () => {
	let server, wrapper
	beforeEach(async () => {
		server = setUp()
		wrapper = await mountWithStore(QUIET)
		await server.list(makeRows(2))
	})

	async function showProjects() {
		await wrapper.setProps({ store: createCrudStore('projects', { baseUrl: '/apps/crm/api', endpoint: 'projects' })(), schema: { title: 'project', properties: { goal: {} } } })
		await server.list(makeRows(2))
	}

	it.each([['Delete', 'DELETE /2'], ['Copy', 'GET /2']])('sends an open %s to the store of its row', async (label, request) => {
		await rightClick(1)
		await choose(label)
		await showProjects()
		await click(label)
		expect(server.last()).toBe(request)
	})

	it('keeps an open form with its fields and its store', async () => {
		await rightClick(0)
		await choose('Edit')
		await server.reply({ id: 1, name: 'Row 1' })
		await showProjects()
		await type(all('[role="dialog"] input')[0], 'First')
		await server.reply({ id: 1, name: 'Row 1' })
		expect([server.last(), JSON.parse(server.requests.at(-1).body)]).toEqual(['PUT /1', { name: 'First' }])
	})

	it('drops the selection, and tries a failed mass action again on the store of its rows', async () => {
		await startOnAll('Delete')
		await click('Close')
		await Promise.all(server.requests.slice(1).map(({ json }) => json({}, 423)))
		await showProjects()
		expect([checkedRows(), wrapper.emitted('select').at(-1), button('Mass actions (0)')]).toEqual([[], [[]], expect.anything()])
		await click('Try again')
		await click('Delete')
		expect(server.sent().slice(-2)).toEqual(['DELETE /1', 'DELETE /2'])
	})
})

describe('without a store', () => {
	const mountPage = (props, options) => mountInPage(CnIndexPage, { propsData: { objects: makeRows(3), schema: SCHEMA, ...props }, ...options })

	it('leaves saving and copying to the app', async () => {
		const wrapper = mountPage({ showEditAction: true, showCopyAction: true })
		await rightClick(1)
		await choose('Copy')
		await click('Copy')
		wrapper.vm.setCopyResult({ error: 'Taken' })
		await settle()
		expect(textOf('.notecard')).toContain('Taken')
		await click('Close')
		await rightClick(1)
		await choose('Edit')
		await click('Save')
		expect(wrapper.emitted()).toMatchObject({ copy: [[{ id: 2, newName: 'Copy of Row 2' }]], save: [[{ data: { id: 2, name: 'Row 2' }, item: { id: 2 } }]] })
	})

	it('leaves an export to the app, and shows a failure that comes after the dialog has closed', async () => {
		const wrapper = mountPage({ showMassExport: true })
		wrapper.findComponent({ name: 'CnMassActionBar' }).vm.$emit('mass-export')
		await settle()
		await click('Export')
		await click('Close')
		wrapper.vm.setExportResult({ error: 'Too large' })
		await settle()
		expect([wrapper.emitted('mass-export'), textOf('.cn-notice__text')]).toEqual([[[{ format: 'excel' }]], 'The export failed. Too large'])
		await click('Dismiss')
		expect(texts('.cn-notice__text')).toEqual([])
	})

	it.each([['open', [[]]], ['add', undefined]])('with the string handler %p, Add emits `add` as %j', async (handler, added) => {
		const wrapper = mountPage({ actions: [{ label: 'More', children: [{ label: 'Run', handler }] }] })
		await click('Add client')
		expect([wrapper.emitted('create'), wrapper.emitted('add')]).toEqual([[[]], added])
	})

	it('shows in the bar what the sidebar has chosen, and the table\'s words for a boolean', async () => {
		mountPage({ showSearch: true, showSidebar: true, yesText: 'On', noText: 'Off' })
		await click('Sidebar')
		await check('Basic')
		await check('Plus')
		const [plan, active] = all('.cn-filter-bar select')
		expect([plan.selectedOptions[0].text, [...active.options].map(({ text }) => text)]).toEqual(['Basic, Plus', ['All', 'On', 'Off']])
	})

	it('hands its slots to the table and the form', async () => {
		const scopedSlots = { 'below-header': '<i>Below</i>', 'row-actions': '<i>{{ props.row.id }}</i>', 'field-name': '<i>{{ props.value }}</i>' }
		const wrapper = mountPage({ objects: makeRows(1) }, { scopedSlots })
		wrapper.vm.openFormDialog({ id: 5, name: 'Five' })
		await settle()
		expect(texts('i').sort()).toEqual(['1', 'Below', 'Five'])
	})

	it('offers a mass entry on a selection only, and passes on progress and failures', async () => {
		const wrapper = mountPage({ showMassCopy: true, actions: [{ label: 'Open', handler: 'open' }] })
		await tick(0)
		await rightClick(0)
		expect(texts('[role="menuitem"]')).toEqual(['Open'])
		await choose('Open')
		await startOnAll('Copy')
		const [[{ ids, getName }]] = wrapper.emitted('mass-copy')
		expect([ids, getName({ name: 'A' }), button('Stop')]).toEqual([[1, 2, 3], 'Copy of A', undefined])
		wrapper.vm.setMassCopyProgress(2)
		await settle()
		expect(textOf('.cn-mass-dialog__progress')).toBe('2 of 3 processed')
		wrapper.vm.setMassCopyResult({ failures: [{ id: '3', error: 'Taken' }] })
		await settle()
		await click('Copy')
		expect(wrapper.emitted('mass-copy')[1][0].ids).toEqual([3])
	})
})

it.each([
	[{ id: 1, title: 'A', subject: 'B' }, 'title'],
	[{ id: 1, note: 'A', subject: 'B', '@self': { name: 'B' } }, 'subject'],
	[{ id: 1, caseId: 'c-1', mail: 'a@b.example', state: 'open', note: 'A' }, 'note'],
	[{ id: 'a', mail: 'a@b.example', name: 7 }, undefined],
])('a copy of %j is renamed in %p', (row, field) => {
	const schema = { properties: { id: {}, caseId: {}, mail: { format: 'email' }, state: { enum: ['open'] }, note: {}, subject: {} } }
	expect(findRenamedField(row, { rowKey: 'id', schema })).toBe(field)
})
