const { openPage, test } = require('./Orca.js')

function mountTable(props) {
	window.mount({
		data: { rows: [{ id: 1, name: 'Acme', city: 'Delft' }, { id: 2, name: 'Birch', city: 'Gouda' }, { id: 3, name: 'Cedar', city: 'Breda' }] },
		render(h) {
			const actions = [{ id: 'delete', label: 'Delete', handler: (row) => { this.rows = this.rows.filter(({ id }) => id !== row.id) } }]
			const columns = [{ key: 'name' }, { key: 'city' }]
			return h('main', [h('button', 'Start'), h('CnDataTable', { props: { rows: this.rows, columns, actions, label: 'Clients', ...props } })])
		},
	})
}

test('the rows of a grid are named, keep the arrow keys, and say what is selected', async ({ page, orca }) => {
	await openPage(page, orca, mountTable, { grid: true, selectable: true })
	await orca.press('Tab', 'Select all')
	await orca.press('Tab', 'Acme, Delft')
	await orca.press('Down', 'Birch, Gouda')
	await orca.press('Down', 'Cedar, Breda')
	await orca.press('Up', 'Birch, Gouda')
	await orca.press('space', '1 selected')
	await orca.press('shift+F10', 'Actions for Birch', 'Delete')
	await orca.press('Return', 'Cedar, Breda')
})

for (const viewMode of ['table', 'cards']) {
	test(`in a ${viewMode} view, a row and its menu are named, and so is the row that follows a deleted one`, async ({ page, orca }) => {
		await openPage(page, orca, mountTable, { viewMode })
		await orca.press('Tab', 'Acme')
		await orca.press('shift+F10', 'Actions for Acme', 'Delete')
		await orca.press('Escape', 'Acme')
		await orca.press('shift+F10', 'Delete')
		await orca.press('Return', 'Birch')
	})
}

test('a search says how many items it has found', async ({ page, orca }) => {
	await openPage(page, orca, () => {
		const collection = { list: async () => ['Acme', 'Birch', 'Birchwood'].map((name, id) => ({ id, name })) }
		window.mount({ render: (h) => h('main', [h('button', 'Start'), h('CnIndexPage', { props: { title: 'Clients', collection, columns: ['name'] } })]) })
	})
	await page.getByRole('searchbox').focus()
	await orca.hear(/Search.* entry/)
	await orca.type('birch', /2 items/)
})
