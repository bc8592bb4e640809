const { openPage, test } = require('./Orca.js')

test('a form speaks its labels, values, faults and question', async ({ page, orca }) => {
	await openPage(page, orca, () => {
		const properties = {
			name: { type: 'string', description: 'As on invoices' },
			status: { oneOf: [{ const: 'l', title: 'Lead' }, { const: 'c', title: 'Customer' }] },
			active: { type: 'boolean' },
		}
		const props = { schema: { title: 'Client', required: ['name'], properties }, draft: { status: 'l' } }
		window.mount({
			data: { isOpen: false },
			render(h) {
				const start = h('button', { on: { click: () => { this.isOpen = true } } }, 'Start')
				return h('main', [start, this.isOpen && h('CnFormDialog', { props })])
			},
		})
	})
	await orca.press('Return', 'Create Client', /Name entry.*required/)
	await orca.press('Tab', /Status.*combo box/, 'Lead')
	await orca.press('Down', 'Lead')
	await orca.press('Down', 'Customer')
	await orca.press('Return', /Status|collapsed/)
	await orca.press('Tab', 'Clear selected')
	await orca.press('Tab', 'Active check box not checked')
	await orca.press('ctrl+Return', /Name entry.*This field is required.*As on invoices/)
	await orca.press('Escape', 'Discard your changes?', 'Keep editing')
})
