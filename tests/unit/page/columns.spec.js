import { CnDataTable, CnIndexPage } from '../../../src/index.ts'
import { all, choose, makeRows, mountInPage, press, rightClick, texts } from '../table/support.js'

describe.each([['CnDataTable', CnDataTable, 'rows'], ['CnIndexPage', CnIndexPage, 'objects']])('%s', (name, component, rowsProp) => {
	const mountWith = (props) => mountInPage(component, { propsData: { [rowsProp]: makeRows(2), selectable: false, ...props } })

	it('takes keys as columns, which sort', async () => {
		mountWith({ columns: ['size', { key: 'name' }] })
		expect(texts('th')).toEqual(['Size', 'Name'])
		await press('Size')
		expect(texts('tbody td')).toEqual(['1,000', 'Row 2', '2,000', 'Row 1'])
	})

	it('takes widths as text', () => {
		mountWith({ columns: ['120px', '90', 80, '8em', '20%', '2fr', 'auto'].map((width) => ({ key: 'name', width })) })
		expect(all('table')[0].style.getPropertyValue('--cn-table-tracks')).toBe('120px 90px 80px 8em minmax(48px, 20%) minmax(130px, 2fr) minmax(130px, 3fr)')
	})

	it('warns once about what it cannot use, and shows the rest', async () => {
		const columns = () => [{ field: 'size' }, 'name', null]
		const wrapper = mountWith({ columns: columns(), columnOverrides: { name: { width: 'wide' } } })
		await wrapper.setProps({ columns: columns() })
		expect(takeWarnings()).toEqual([expect.stringMatching(`^\\[${name}] Column 1 is left out.*Column 3 is left out.*width of column "name" is ignored`)])
		expect(texts('tbody td')).toEqual(['Row 1', 'Row 2'])
	})

	it('orders and hides as the schema says, but shows a hidden column that is listed', async () => {
		const schema = { properties: { dueDate: { order: 1 }, name: {}, secret: { visible: false }, size: { hideOnCollection: true } } }
		const wrapper = mountWith({ schema })
		expect(texts('th')).toEqual(['Name', 'Due date'])
		await wrapper.setProps({ columns: ['size'] })
		expect(texts('th')).toEqual(['Size'])
	})
})

const UUID = '0b9f6c1e-52a4-4d7b-9c3e-7a1f2e8d4c60'

it.each([
	[{ subject: 'Roof', '@self': { name: 'Permit 12' } }, 'Permit 12'],
	[{ title: 'Own', '@self': { name: 'Permit 12' } }, 'Own'],
	[{ link: `https://cloud.example/${UUID}`, due: '2024-03-05', subject: 'Roof', '@self': { id: UUID, name: UUID } }, 'Roof'],
	[{ name: UUID, subject: 'Roof' }, UUID],
	[{ id: 7, subject: 'Roof' }, '7'],
	[{}, UUID],
])('the row %j is called %p by its button and by the dialog', async (row, name) => {
	const columns = ['link', { key: 'due', format: 'date' }, 'subject']
	mountInPage(CnIndexPage, { propsData: { objects: [{ id: UUID, ...row }], columns, actions: [{ label: 'Remove', handler: 'delete' }] } })
	expect(all('tbody button')[0].getAttribute('aria-label')).toBe(`Actions for ${name}`)
	await rightClick(0)
	await choose('Remove')
	expect(texts('.cn-delete-dialog p')).toEqual([`Delete "${name}"? This cannot be undone.`])
})
