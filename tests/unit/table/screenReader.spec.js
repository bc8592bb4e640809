import { CnDataTable } from '../../../src/index.ts'
import { all, COLUMNS, fire, makeRows, mountInPage, rightClick, rowAt, tick } from './support.js'

const actions = [{ id: 'edit', label: 'Edit', handler() {}, bulkHandler() {} }]
const mountTable = (props) => mountInPage(CnDataTable, { propsData: { rows: makeRows(2), columns: COLUMNS, selectable: true, actions, ...props } })
const attributes = (selector, name) => all(selector).map((element) => element.getAttribute(name))

it.each([['table', 'Row 1, 2,000', 'New, 1'], ['cards', 'Row 1, Size, 2,000', 'New, Size, 1']])('in a %s view, the focused row is named by what it shows', async (viewMode, name, newName) => {
	const wrapper = mountTable({ viewMode })
	const names = () => attributes('.cn-table-row, .cn-table-card', 'aria-label')
	wrapper.vm.focus()
	expect(names()).toEqual([name, null])
	await wrapper.setProps({ rows: [{ id: 1, name: 'New', size: 1 }, makeRows(2)[1]] })
	expect(names()).toEqual([newName, null])
	await fire(document.activeElement, 'keydown', { key: 'End' })
	expect(names()).toEqual([null, expect.stringMatching(/^Row 2/)])
})

it('is a table, unless it is asked to be a grid, which says what is selected', async () => {
	const wrapper = mountTable({ rows: makeRows(60) })
	const roles = () => [...new Set(attributes('table, td', 'role'))]
	expect([roles(), all('[aria-selected]')]).toEqual([['table', 'cell'], []])
	await wrapper.setProps({ grid: true })
	await tick(0)
	expect([roles(), attributes('tbody tr', 'aria-selected').slice(0, 2)]).toEqual([['grid', 'gridcell'], ['true', 'false']])
	await fire(rowAt(0), 'keydown', { key: 'a', ctrlKey: true })
	expect(all('[aria-selected="true"]')).toHaveLength(60)
})

it.each([[undefined, 'Actions for Row 2'], [{ menuLabel: 'Own' }, 'Own']])('with the menuProps %j, a row\'s menu is named %s', async (menuProps, name) => {
	mountTable({ menuProps })
	await rightClick(1)
	expect(attributes('[role="menu"]', 'aria-label')).toEqual([name])
})

it('takes no key that belongs to a composition', async () => {
	const wrapper = mountTable()
	await fire(rowAt(0), 'keydown', { key: 'Enter', keyCode: 229 })
	expect(wrapper.emitted('row-click')).toBeUndefined()
})
