import { setLocale } from '@nextcloud/l10n'
import { CnDataTable } from '../../../src/index.ts'
import { all, checkedRows, choose, COLUMNS, fire, makeRows, mountInPage, press, rightClick, rowAt, settle, texts, tick } from './support.js'

const mountTable = (props, options) => mountInPage(CnDataTable, { propsData: { rows: makeRows(5), columns: COLUMNS, selectable: true, ...props }, ...options })
const names = () => texts('.cn-table-row__cell--first')
const lastOf = (wrapper, event) => wrapper.emitted(event).at(-1)[0]

describe('cells', () => {
	afterEach(() => setLocale('en'))

	it('follow the user\'s locale, and leave ids and names as they are', () => {
		setLocale('de_DE')
		mountTable({ rows: [{ id: 1234, name: '2024-01-31', size: 1234.5, done: false }], columns: ['id', 'name', 'size', 'done', 'no.such'].map((key) => ({ key })) })
		expect(texts('.cn-table-row__cell')).toEqual(['1234', '2024-01-31', '1.234,5', 'No', '—'])
	})

	it('survive a locale that Intl refuses', () => {
		setLocale('sr@latin')
		mountTable({ rows: makeRows(1) })
		expect(names()).toEqual(['Row 1'])
	})

	it('keep markup and $& as text, also in the labels of their controls', () => {
		const name = '<img src=x> R&D $& {name}'
		mountTable({ rows: [{ id: 1, name }], actions: [{ label: 'Edit' }] })
		expect(names()).toEqual([name])
		expect(all('tbody [aria-label]').map((control) => control.getAttribute('aria-label'))).toEqual([`Select ${name}`, `Actions for ${name}`])
		expect(all('img')).toEqual([])
	})

	it('take a slot with the row and the value', () => {
		mountTable({ rows: makeRows(1) }, { scopedSlots: { 'column-size': '<b>{{ props.row.name }}: {{ props.value }}</b>' } })
		expect(texts('td b')).toEqual(['Row 1: 1000'])
	})

	it('read getters, and read them again when the list is replaced', async () => {
		const hidden = { name: 'Before' }
		const node = Object.create({ get fileid() { return 9 }, get name() { return hidden.name } })
		const wrapper = mountTable({ rows: [node], rowKey: 'fileid' })
		hidden.name = 'After'
		await wrapper.setProps({ rows: [node] })
		await tick(0)
		expect(names()).toEqual(['After'])
		expect(lastOf(wrapper, 'select')).toEqual([9])
	})

	it('follow changes made in place', async () => {
		const rows = makeRows(1)
		mountTable({ rows })
		rows[0].name = 'Renamed'
		rows.push({ id: 2, name: 'Added' })
		await settle()
		expect(names()).toEqual(['Renamed', 'Added'])
	})
})

describe('states', () => {
	it('says that it is loading, then that there is nothing', async () => {
		const wrapper = mountTable({ rows: [], loading: true })
		expect(texts('.empty-content, [role="status"]')).toEqual(['Loading …', 'Loading …'])
		await wrapper.setProps({ loading: false })
		expect(texts('.empty-content, [role="status"]')).toEqual(['No items found', 'No items found'])
	})

	it('keeps its rows while it loads others', () => {
		mountTable({ loading: true })
		expect(all('table[aria-busy="true"] tbody tr')).toHaveLength(5)
	})

	it('takes null for a list that has not come yet', () => {
		mountTable({ rows: null, actions: null, selectedIds: null, columns: null })
		expect(texts('.empty-content')).toEqual(['No items found'])
	})

	it('warns once about missing and repeated keys, and still shows and serves those rows', async () => {
		const rows = [{ id: 1, name: 'A' }, { id: 1, name: 'B' }, { name: 'C' }, { id: 2, name: 'D' }]
		const handler = jest.fn()
		const wrapper = mountTable({ rows, actions: [{ label: 'Edit', handler }] })
		await wrapper.setProps({ rows: [...rows] })
		expect(takeWarnings()).toEqual([expect.stringContaining('The row key "id" is missing in 1 of 4 rows and is repeated (1)')])
		expect(names()).toEqual(['A', 'B', 'C', 'D'])
		await fire(all('thead input')[0], 'click')
		expect(lastOf(wrapper, 'select')).toEqual([2])
		await rightClick(1)
		await choose('Edit')
		expect(handler.mock.calls).toEqual([[rows[1]]])
	})
})

describe('sorting', () => {
	it('is done by the table when sortKey is not bound', async () => {
		const wrapper = mountTable({ rows: makeRows(3) })
		await press('Size')
		expect(names()).toEqual(['Row 3', 'Row 2', 'Row 1'])
		await press('Size')
		expect(names()).toEqual(['Row 1', 'Row 2', 'Row 3'])
		expect(wrapper.emitted('sort').flat()).toEqual([{ key: 'size', order: 'asc' }, { key: 'size', order: 'desc' }])
		expect(texts('[aria-sort="descending"]')).toEqual(['Size'])
	})

	it('is left to the app when sortKey is bound', async () => {
		const wrapper = mountTable({ rows: makeRows(3), sortKey: null })
		await press('Size')
		await wrapper.setProps({ sortKey: 'size', sortOrder: 'asc' })
		expect(names()).toEqual(['Row 1', 'Row 2', 'Row 3'])
		expect(texts('[aria-sort="ascending"]')).toEqual(['Size'])
		await press('Size')
		expect(lastOf(wrapper, 'sort')).toEqual({ key: 'size', order: 'desc' })
	})
})

describe('selection', () => {
	it('selects and clears ranges with Shift, in either direction', async () => {
		const wrapper = mountTable()
		await tick(3)
		await tick(0, { shiftKey: true })
		expect(checkedRows()).toEqual([0, 1, 2, 3])
		await tick(2, { shiftKey: true })
		expect(lastOf(wrapper, 'select')).toEqual([1, 2])
	})

	it('takes a range in the order on screen', async () => {
		const wrapper = mountTable({ rows: [{ id: 1, name: 'C' }, { id: 2, name: 'A' }, { id: 3, name: 'D' }, { id: 4, name: 'B' }] })
		await press('Name')
		await tick(0)
		await tick(1, { shiftKey: true })
		expect(lastOf(wrapper, 'select')).toEqual([2, 4])
	})

	it('selects all and none, and keeps the ids of other pages', async () => {
		const wrapper = mountTable({ rows: makeRows(2), selectedIds: [99, '1'] })
		const box = all('thead input')[0]
		expect([box.checked, box.indeterminate]).toEqual([false, true])
		await fire(box, 'click')
		expect(lastOf(wrapper, 'select')).toEqual([99, '1', 2])
		await wrapper.setProps({ selectedIds: [99, '1', 2] })
		expect([box.checked, box.indeterminate, ...texts('[role="status"]')]).toEqual([true, false, '2 selected'])
		await fire(box, 'click')
		expect(lastOf(wrapper, 'select')).toEqual([99])
	})

	it('shows no tick that the app has refused', async () => {
		mountTable({ selectedIds: [] })
		await tick(0)
		await fire(all('thead input')[0], 'click')
		expect(all('input:checked')).toEqual([])
	})

	it('drops rows that are gone from a selection of its own', async () => {
		const wrapper = mountTable()
		await tick(0)
		await tick(1)
		await wrapper.setProps({ rows: makeRows(5).slice(1) })
		expect(lastOf(wrapper, 'select')).toEqual([2])
		expect(checkedRows()).toEqual([0])
	})

	it('outlasts a reload that empties the list meanwhile', async () => {
		const wrapper = mountTable()
		await tick(1)
		await wrapper.setProps({ rows: [], loading: true })
		await wrapper.setProps({ rows: makeRows(5), loading: false })
		expect(checkedRows()).toEqual([1])
	})

	it('starts anew when the start of a range is gone', async () => {
		const wrapper = mountTable()
		await tick(0)
		await wrapper.setProps({ rows: makeRows(5).slice(1) })
		await tick(2, { shiftKey: true })
		expect(lastOf(wrapper, 'select')).toEqual([4])
	})
})

describe('a click', () => {
	it('on a row is reported, unless it is on a control or selects', async () => {
		const wrapper = mountTable({ actions: [{ label: 'Edit' }] }, { scopedSlots: { 'column-size': '<a href="#x">Link</a>' } })
		await tick(0)
		await fire(rowAt(0).querySelector('a'), 'click')
		await fire(rowAt(2), 'click', { ctrlKey: true })
		await fire(rowAt(1).querySelector('bdi'), 'click')
		await fire(rowAt(0).querySelector('button'), 'click')
		expect(wrapper.emitted('row-click').flat()).toMatchObject([{ id: 2 }])
		expect(checkedRows()).toEqual([0, 2])
	})

	it('finds its row in a later block, and from a table inside a cell', async () => {
		const wrapper = mountTable({ rows: makeRows(120) }, { scopedSlots: { 'column-size': '<table><tbody data-block="0"><tr><td class="inner">{{ props.value }}</td></tr></tbody></table>' } })
		await fire(all('.inner')[110], 'click')
		expect(lastOf(wrapper, 'row-click').id).toBe(111)
	})
})

describe('the menu', () => {
	it('is left to the app when there are no actions', async () => {
		const wrapper = mountTable()
		const event = await rightClick(1)
		expect(lastOf(wrapper, 'row-context-menu')).toEqual({ row: expect.objectContaining({ id: 2 }), event })
		expect(event.defaultPrevented).toBe(false)
		expect(all('tbody button')).toEqual([])
	})

	it('is left to the browser in a text field', async () => {
		mountTable({ actions: [{ label: 'Edit' }] }, { scopedSlots: { 'column-size': '<input class="field">' } })
		expect((await fire(all('.field')[0], 'contextmenu', { button: 2 })).defaultPrevented).toBe(false)
	})

	it('marks one row at a time, also among rows of the same name', async () => {
		mountTable({ rows: [{ id: 1, name: 'Same' }, { id: 2, name: 'Same' }], actions: [{ label: 'Edit' }] })
		await rightClick(0)
		await rightClick(1)
		expect(all('.cn-table-row--menu-open')).toEqual([rowAt(1)])
		await choose('Edit')
		expect(all('.cn-table-row--menu-open')).toEqual([])
	})

	it('marks no row when it has nothing to show', async () => {
		mountTable({ actions: [{ label: 'Edit', visible: false }] })
		await rightClick(0)
		expect(all('.cn-table-row--menu-open, [role="menu"]')).toEqual([])
	})

	it('gives the action the fresh row after a refresh', async () => {
		const handler = jest.fn()
		const wrapper = mountTable({ actions: [{ label: (row) => `Edit ${row.name}`, handler }] })
		await rightClick(1)
		const fresh = { id: 2, name: 'Fresh' }
		await wrapper.setProps({ rows: [fresh, { id: 1, name: 'Row 2' }] })
		await settle()
		expect(all('.cn-table-row--menu-open')).toEqual([rowAt(0)])
		await choose('Edit Fresh')
		expect(handler.mock.calls[0][0]).toBe(fresh)
	})

	it('closes when its row is gone', async () => {
		const wrapper = mountTable({ actions: [{ label: 'Edit' }] })
		await rightClick(1)
		expect(all('[role="menu"]')).toHaveLength(1)
		await wrapper.setProps({ rows: [{ id: 9, name: 'Row 2' }] })
		await settle()
		expect(all('[role="menu"], .cn-table-row--menu-open')).toEqual([])
	})

	it('leaves no mark when the actions are taken away under it', async () => {
		const wrapper = mountTable({ actions: [{ label: 'Edit' }] })
		await rightClick(1)
		await wrapper.setProps({ actions: [] })
		await settle()
		expect(all('[role="menu"], .cn-table-row--menu-open')).toEqual([])
	})

	it('is the bulk menu on a selected row among several, going by rowKey alone', async () => {
		const rows = ['a', 'b', 'c'].map((uuid) => ({ uuid, id: 1, name: uuid }))
		const bulkHandler = jest.fn()
		const wrapper = mountTable({ rows, rowKey: 'uuid', selectedIds: ['a', 'b'], actions: [{ label: 'Edit' }, { label: 'Archive', bulkHandler }] })
		await rightClick(2)
		expect(texts('[role="menuitem"]')).toEqual(['Edit', 'Archive'])
		await rightClick(1)
		expect(texts('[role="menuitem"]')).toEqual(['Archive'])
		await choose('Archive')
		expect(bulkHandler.mock.calls).toEqual([[rows.slice(0, 2)]])
		expect(lastOf(wrapper, 'action')).toEqual({ action: 'Archive', row: rows[1], rows: rows.slice(0, 2) })
	})
})
