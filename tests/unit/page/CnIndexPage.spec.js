import { CnIndexPage } from '../../../src/index.ts'
import Vue from 'vue'
import { all, choose, COLUMNS, fire, makeRows, mountInPage, press, rightClick, rowAt, settle, texts, tick } from '../table/support.js'

const DELETE = { label: 'Remove', icon: 'Delete', handler: 'delete' }
const mountPage = (props, options) => mountInPage(CnIndexPage, { propsData: { objects: makeRows(3), columns: COLUMNS, actions: [DELETE], ...props }, ...options })

async function askToDelete(index) {
	await rightClick(index)
	await choose('Remove')
}

describe('CnIndexPage', () => {
	it('takes its columns and its Add button from the schema', async () => {
		const schema = { title: 'R&D <lab>', properties: { name: { title: 'Name' }, size: { title: 'Size' } } }
		const wrapper = mountPage({ columns: undefined, schema, columnOverrides: { size: { label: 'Bytes' } } })
		expect(texts('th')).toEqual(['Name', 'Bytes', 'Actions'])
		await press('Add R&D <lab>')
		expect(wrapper.emitted('create')).toEqual([[]])
	})

	it('fills its slots, and can do without the Add button', () => {
		mountPage({ objects: [], showAdd: false }, { slots: { toolbar: '<i>Search</i>', 'header-actions': '<i>Upload</i>', empty: '<i>Empty folder</i>' } })
		expect(texts('i')).toEqual(['Upload', 'Search', 'Empty folder'])
		expect(all('button, .empty-content')).toEqual([])
	})

	it('emits what its table and its pagination report', async () => {
		const wrapper = mountPage({ pagination: { page: 2, pages: 5, total: 97, limit: 20 } })
		await fire(rowAt(0), 'click')
		await tick(1)
		await press('Name')
		await press('Next')
		await wrapper.find('select').setValue('50')
		expect(wrapper.emitted()).toMatchObject({
			'row-click': [[{ id: 1 }]],
			select: [[[2]]],
			sort: [[{ key: 'name', order: 'asc' }]],
			'page-changed': [[3]],
			'page-size-changed': [[50]],
		})
	})

	it.each(['archive', 'row-click', 'create'])('emits the string handler %p once, with the row', async (handler) => {
		const wrapper = mountPage({ actions: [{ label: 'Go', handler }] })
		await rightClick(1)
		await choose('Go')
		expect(wrapper.emitted(handler)).toMatchObject([[{ id: 2 }]])
		expect(wrapper.emitted('action')).toMatchObject([[{ action: 'Go', row: { id: 2 } }]])
	})

	describe('with a handler that fails', () => {
		const error = new Error('No luck')
		const actions = [{ label: 'Go', handler: () => Promise.reject(error) }]

		it('emits the error to a listener', async () => {
			const listener = jest.fn()
			mountPage({ actions }, { listeners: { error: listener } })
			await rightClick(0)
			await choose('Go')
			expect(listener.mock.calls).toMatchObject([[{ error, action: 'Go', row: { id: 1 } }]])
		})

		it('leaves the error to Vue without one', async () => {
			mountPage({ actions })
			const errorHandler = jest.spyOn(Vue.config, 'errorHandler').mockImplementation()
			await rightClick(0)
			await choose('Go')
			expect(errorHandler.mock.calls[0][0]).toBe(error)
			expect(takeWarnings()).toEqual([expect.stringContaining('"Go"')])
		})
	})

	it('has a prop for every text', async () => {
		const each = (...names) => Object.fromEntries(names.map((name) => [name, '§']))
		const wrapper = mountPage({
			objects: [{ id: 1, name: '§', size: true }, { id: 2, name: '§', size: false }, { id: 3, name: '§' }],
			columns: [{ key: 'size', label: '§' }],
			actions: [{ label: '§', handler: 'delete' }],
			selectedIds: [2],
			pagination: { page: 1, total: 3 },
			...each('addLabel', 'emptyText', 'loadingText', 'yesText', 'noText', 'missingText', 'selectionText', 'selectAllLabel', 'selectRowLabel', 'actionsLabel', 'rowActionsLabel'),
			paginationProps: each('label', 'firstLabel', 'previousLabel', 'nextLabel', 'lastLabel', 'itemsPerPageLabel', 'pageInfoFormat', 'totalItemsFormat'),
			deleteDialogProps: each('dialogTitle', 'warningText', 'successText', 'errorText', 'cancelLabel', 'confirmLabel', 'closeLabel'),
			menuProps: each('menuLabel'),
		})
		const words = () => [document.body.textContent, ...all('[aria-label]:not(.modal-container__close, .prev, .next)').map((element) => element.getAttribute('aria-label'))].join().match(/\p{L}+/gu)
		await rightClick(0)
		expect(words()).toBeNull()
		await choose('§')
		expect(words()).toBeNull()
		for (const result of [{ success: true }, { success: false }]) {
			wrapper.vm.setDeleteResult(result)
			await settle()
			expect(words()).toBeNull()
		}
		for (const loading of [true, false]) {
			await wrapper.setProps({ objects: [], loading })
			expect(words()).toBeNull()
		}
	})
})

describe('deleting', () => {
	it('asks first, emits the row\'s key once, and shows the outcome after the row has gone', async () => {
		const wrapper = mountPage({ objects: [{ uuid: 'a/b', id: 5, name: 'Report' }], rowKey: 'uuid' })
		await askToDelete(0)
		expect(texts('.notecard')).toEqual(['Delete "Report"? This cannot be undone.'])
		expect(wrapper.emitted('delete')).toBeUndefined()
		await Promise.all([press('Delete'), press('Delete')])
		expect(wrapper.emitted('delete')).toEqual([['a/b']])
		await wrapper.setProps({ objects: [] })
		wrapper.vm.setDeleteResult({ success: true })
		await settle()
		expect(texts('.notecard')).toEqual(['"Report" was deleted.'])
		await press('Close')
		expect(all('.notecard')).toEqual([])
	})

	it('emits nothing when cancelled, and asks again the next time', async () => {
		const wrapper = mountPage()
		await askToDelete(0)
		await press('Cancel')
		await askToDelete(1)
		expect(texts('.notecard')).toEqual(['Delete "Row 2"? This cannot be undone.'])
		expect(wrapper.emitted('delete')).toBeUndefined()
	})

	it('shows a late failure on the page, and not in the next row\'s dialog', async () => {
		const wrapper = mountPage()
		await askToDelete(0)
		await press('Delete')
		await press('Close')
		await askToDelete(1)
		wrapper.vm.setDeleteResult({ error: 'It is locked.' })
		await settle()
		expect(texts('.cn-index-page .notecard')).toEqual(['"Row 1" could not be deleted. It is locked.'])
		expect(texts('.cn-delete-dialog')).toEqual(['Delete "Row 2"? This cannot be undone.'])
	})

	it('matches outcomes that come out of order by their id', async () => {
		const wrapper = mountPage()
		await askToDelete(0)
		await press('Delete')
		await press('Close')
		await askToDelete(1)
		await press('Delete')
		wrapper.vm.setDeleteResult({ success: true }, 2)
		wrapper.vm.setDeleteResult({ success: false }, 1)
		await settle()
		expect(texts('.cn-delete-dialog')).toEqual(['"Row 2" was deleted.'])
		expect(texts('.cn-index-page .notecard')).toEqual(['"Row 1" could not be deleted.'])
	})

	it.each([['missing', [{ name: 'A' }]], ['repeated', [{ id: 1, name: 'A' }, { id: 1, name: 'B' }]]])('refuses a row whose key is %s', async (_fault, objects) => {
		const wrapper = mountPage({ objects })
		expect(takeWarnings()).toHaveLength(1)
		await askToDelete(0)
		await press('Delete')
		expect(wrapper.emitted('delete')).toBeUndefined()
		expect(texts('.notecard')).toEqual(['"A" could not be deleted.'])
	})

	it('can use the app\'s own dialog', async () => {
		mountPage({}, { scopedSlots: { 'delete-dialog': '<button class="own" @click="props.close">Keep {{ props.item.name }}</button>' } })
		expect(all('.own')).toEqual([])
		await askToDelete(2)
		expect(all('.notecard')).toEqual([])
		await press('Keep Row 3')
		expect(all('.own')).toEqual([])
	})
})

describe('rendering', () => {
	/** An app that writes its columns and actions inline, and so makes new ones at every render. */
	function mountApp() {
		const rendered = []
		const wrapper = mountInPage({
			components: { CnIndexPage },
			data: () => ({ rows: makeRows(120), ids: [], unit: 'B' }),
			methods: { note: (row) => { rendered.push(row.id) } },
			template: `
				<CnIndexPage :objects="rows" :columns="[{ key: 'name' }, { key: 'size' }]" :actions="[{ label: 'Edit' }]" :selected-ids="ids" @select="ids = $event">
					<template #toolbar>{{ ids.length }}</template>
					<template #empty>Nothing</template>
					<template #column-size="{ row, value }">{{ note(row) }}{{ value }} {{ unit }}</template>
				</CnIndexPage>`,
		})
		rendered.length = 0
		return { wrapper, rendered }
	}

	it('touches no other row when a menu opens and closes', async () => {
		const { rendered } = mountApp()
		rowAt(70).focus()
		await rightClick(70)
		await choose('Edit')
		expect(new Set(rendered)).toEqual(new Set([71]))
	})

	it('touches only the rows whose selection changed', async () => {
		const { rendered } = mountApp()
		await tick(49)
		await tick(51, { shiftKey: true })
		expect(rendered).toEqual([50, 51, 52])
	})

	it('touches only the row that was replaced', async () => {
		const { wrapper, rendered } = mountApp()
		wrapper.vm.rows.splice(3, 1, { id: 4, name: 'New', size: 1 })
		await settle()
		expect(rendered).toEqual([4])
	})

	it('follows what a cell\'s slot reads from the app', async () => {
		const { wrapper } = mountApp()
		await wrapper.setData({ unit: 'kB' })
		expect(rowAt(119).textContent).toContain('1000 kB')
	})

	it('follows a switch between two pages that Vue renders with one instance', async () => {
		const page = (condition, text) => `<CnIndexPage ${condition} :objects="rows" :columns="[{ key: 'size' }]"><template #column-size>${text}</template></CnIndexPage>`
		const wrapper = mountInPage({
			components: { CnIndexPage },
			data: () => ({ rows: makeRows(1), isFirst: true }),
			template: `<div>${page('v-if="isFirst"', 'One')}${page('v-else', 'Other')}</div>`,
		})
		await wrapper.setData({ isFirst: false })
		expect(texts('.cn-table-row__cell')).toEqual(['Other'])
	})

	it('follows a slot that closes over a variable of the app\'s template', async () => {
		const wrapper = mountInPage({
			components: { CnIndexPage },
			data: () => ({ rows: makeRows(1), units: ['B'] }),
			template: `<div><CnIndexPage v-for="(unit, index) in units" :key="index" :objects="rows" :columns="[{ key: 'size' }]">
				<template #column-size>{{ unit }}</template>
			</CnIndexPage></div>`,
		})
		await wrapper.setData({ units: ['kB'] })
		expect(texts('.cn-table-row__cell')).toEqual(['kB'])
	})
})
