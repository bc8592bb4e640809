import fc from 'fast-check'
import { CnDataTable } from '../../../src/index.ts'
import { all, checkedRows, choose, COLUMNS, fire, makeRows, mountInPage, press, rightClick, rowAt, settle, texts, tick } from './support.js'

const mountTable = (props, options) => mountInPage(CnDataTable, { propsData: { rows: makeRows(3), columns: COLUMNS, selectable: true, ...props }, ...options })
const names = () => texts('.cn-table-row__cell--first')
const selectAll = () => fire(all('.cn-table-checkbox')[0], 'click')
const lastOf = (wrapper, event) => wrapper.emitted(event).at(-1)[0]

describe('the choice of columns', () => {
	const schema = { properties: { name: {}, size: {}, city: {}, secret: { hideOnCollection: true } } }

	it.each([
		[{ includeColumns: ['secret', 'name', '@self.owner'] }, ['Name', 'Secret', 'Owner']],
		[{ includeColumns: [], excludeColumns: ['size'] }, ['Name', 'City']],
		[{ includeColumns: ['name', 'size'], excludeColumns: ['name'] }, ['Size']],
		[{ columns: ['city', 'name', 'size'], includeColumns: ['name', 'city', 'secret'] }, ['City', 'Name']],
		[{ visibleColumns: ['city', 'name', 'gone'] }, ['Name', 'City']],
		[{ visibleColumns: [] }, ['Name']],
		[{ visibleColumns: null }, ['Name', 'Size', 'City']],
	])('%j shows %j', (props, heads) => {
		mountTable({ schema, columns: undefined, ...props })
		expect(texts('th')).toEqual(heads)
	})

	it('leaves the rows sorted by a column that is hidden afterwards', async () => {
		const wrapper = mountTable()
		await press('Size')
		await wrapper.setProps({ visibleColumns: ['name'] })
		expect(texts('.cn-table-row__cell')).toEqual(['Row 3', 'Row 2', 'Row 1'])
	})
})

describe('an app that writes its props inline', () => {
	function mountApp(rows) {
		const rendered = []
		const wrapper = mountInPage({
			components: { CnDataTable },
			data: () => ({ rows, ids: [], marked: 2 }),
			methods: { note: (row) => { rendered.push(row.id) } },
			template: `
				<CnDataTable selectable :rows="rows" :columns="['name', 'size']" :actions="[{ label: 'Edit' }]" :selected-ids="ids"
					:row-class="(row) => ['own', { marked: row.id === marked }]" @select="ids = $event">
					<template #row-actions="{ row }">{{ note(row) }}<button class="star">Star {{ row.name }}</button></template>
				</CnDataTable>`,
		})
		rendered.length = 0
		return { wrapper, rendered }
	}

	it('has only the rows rendered whose classes change', async () => {
		const { wrapper, rendered } = mountApp(makeRows(3))
		expect([all('.own').length, texts('.marked button.star'), all('.marked [aria-haspopup]').length]).toEqual([3, ['Star Row 2'], 1])
		await wrapper.setData({ marked: 3 })
		expect(all('.marked')).toEqual([rowAt(2)])
		expect(rendered).toEqual([2, 3])
	})

	it('has none rendered to select all and to sort, and the marks stay right when one is', async () => {
		const { wrapper, rendered } = mountApp(makeRows(110))
		const elements = all('tbody tr')
		await selectAll()
		await press('Size')
		expect(rendered).toEqual([])
		expect(all('tbody tr').map((row) => elements.indexOf(row))).toEqual(elements.map((_, index) => 109 - index))
		await tick(5)
		await wrapper.setData({ marked: 110 })
		expect([checkedRows().length, all('.cn-table-row--selected').length, checkedRows().includes(5)]).toEqual([109, 109, false])
		await wrapper.setData({ ids: [] })
		expect(all('tbody :checked, .cn-table-row--selected')).toEqual([])
	})

	it('does not have them sorted again at each render', async () => {
		const read = jest.fn(() => 1)
		const { wrapper } = mountApp(Object.freeze(makeRows(2).map(({ id, name }) => ({ id, name, get size() { return read() } }))))
		await press('Size')
		read.mockClear()
		await wrapper.setData({ ids: [99] })
		// Once, to tell what the column holds.
		expect(read).toHaveBeenCalledTimes(2)
	})
})

it('shows any list after any other, whatever moves between blocks', async () => {
	const pool = [...makeRows(118), { id: 'constructor', name: 'Odd' }, { id: '__proto__', name: 'Odder' }]
	const wrapper = mountTable({ rows: [...pool], columns: ['name'], selectable: false })
	for (const rows of fc.sample(fc.shuffledSubarray(pool), { seed: 3, numRuns: 12 })) {
		await wrapper.setProps({ rows })
		expect(names()).toEqual(rows.map(({ name }) => name))
	}
})

describe('cards', () => {
	const card = (index) => all('[role="listitem"]')[index]

	it('show the first column as a title, and the others that have a value', async () => {
		const rows = [{ id: 1, name: '<b>A</b>', size: 1200 }, { id: 2, name: 'B' }]
		mountTable({ rows, viewMode: 'cards', columns: [...COLUMNS, 'id'], rowClass: 'own' }, { scopedSlots: { 'column-id': '<i>#{{ props.value }}</i>' } })
		expect(texts('.own :is(.cn-table-card__title, dt, dd)')).toEqual(['<b>A</b>', 'Size', '1,200', 'ID', '#1', 'B', 'ID', '#2'])
		await press('Name')
		expect(texts('[aria-pressed="true"]')).toEqual([expect.stringMatching(/^Name\s+ascending$/)])
	})

	it('take a slot that follows the selection, and keep the row\'s click and menu', async () => {
		const handler = jest.fn()
		const wrapper = mountTable({ rows: makeRows(70), viewMode: 'cards', actions: [{ label: 'Edit', handler }] }, { scopedSlots: { card: '<p>{{ props.row.name }} {{ props.selected }}</p>' } })
		await fire(card(65).querySelector('p'), 'click')
		await fire(card(66).querySelector('p'), 'contextmenu', { button: 2 })
		await choose('Edit')
		expect([lastOf(wrapper, 'row-click').id, handler.mock.calls[0][0].id]).toEqual([66, 67])
		await selectAll()
		expect(texts('[role="listitem"] p')).toEqual(makeRows(70).map(({ name }) => `${name} true`))
	})
})

describe('virtual', () => {
	it('reads no row but the first few to mount, and still selects them all', async () => {
		const read = new Set()
		const rows = Object.freeze(makeRows(5000).map(({ id, name }) => ({ name, get id() { return read.add(id) && id } })))
		const wrapper = mountTable({ rows, virtual: true })
		expect([read.size, all('tbody tr').length]).toEqual([30, 30])
		await selectAll()
		expect(lastOf(wrapper, 'select')).toHaveLength(5000)
		expect(wrapper.vm.getSelectedRows()).toHaveLength(5000)
	})

	it.each([['near', 1], ['far', 1500]])('finds a key that is repeated %s, and then lets neither row be selected', async (_, twin) => {
		const rows = makeRows(2000)
		rows[twin].id = 1
		const wrapper = mountTable({ rows, virtual: true })
		jest.runOnlyPendingTimers()
		await settle()
		expect(takeWarnings()).toEqual([expect.stringContaining('is repeated (1)')])
		expect(rowAt(0).querySelector('input').disabled).toBe(true)
		await selectAll()
		expect(lastOf(wrapper, 'select')).toHaveLength(1998)
	})

	it('can be turned on and off', async () => {
		const wrapper = mountTable({ rows: makeRows(60) })
		await wrapper.setProps({ virtual: true })
		expect(names()).toHaveLength(30)
		await wrapper.setProps({ virtual: false })
		expect([names().length, all('[aria-rowindex], [aria-rowcount]')]).toEqual([60, []])
	})
})

describe('bound shortcuts', () => {
	const bulkHandler = jest.fn()
	const actions = [{ label: 'Remove', shortcut: 'Delete', handler: 'remove', bulkHandler, disabled: ({ id }) => id === 4 }]
	const pressDelete = (element) => fire(element, 'keydown', { key: 'Delete' })

	it('run on the focused row, unless they are off, the entry is disabled or the key is a field\'s', async () => {
		const wrapper = mountTable({ rows: makeRows(4), actions }, { scopedSlots: { 'column-size': '<input class="field">' } })
		await pressDelete(rowAt(0))
		await wrapper.setProps({ bindShortcuts: true })
		for (const element of [rowAt(1), rowAt(3), all('.field')[0], all('thead input')[0]]) {
			await pressDelete(element)
		}
		expect(wrapper.emitted('remove').flat()).toMatchObject([{ id: 2 }])
		expect(wrapper.emitted('action').flat()).toMatchObject([{ action: 'Remove', row: { id: 2 } }])
	})

	it('run on the selection from one of its rows and from "Select all", as the menu would', async () => {
		const rows = makeRows(3)
		const wrapper = mountTable({ rows, actions, bindShortcuts: true, selectedIds: [1, 3] })
		for (const element of [rowAt(2), all('thead input')[0], rowAt(1)]) {
			await pressDelete(element)
		}
		expect(bulkHandler.mock.calls).toEqual([[[rows[0], rows[2]]], [[rows[0], rows[2]]]])
		expect(wrapper.emitted('remove')).toEqual([[rows[1]]])
	})
})

it('hands a panel\'s slot on to the menu', async () => {
	mountTable({ actions: [{ label: 'Colour', panel: 'colour' }] }, { scopedSlots: { 'panel:colour': '<button @click="props.close">Paint {{ props.targetItem.name }}</button>' } })
	await rightClick(1)
	await choose('Colour')
	await press('Paint Row 2')
	expect(all('.cn-context-menu__panel, .cn-table-row--menu-open')).toEqual([])
})
