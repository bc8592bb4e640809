// For each component: its props, and a use of it that causes every released event and shows every released slot.
import { check, click, pick, SCHEMA as schema, search, waitFor } from '../page/support.js'
import { all, choose, COLUMNS, fire, makeRows, press, rightClick, rowAt, settle, tick } from '../table/support.js'
import '../transfer/support.js'

const rows = makeRows(2)

export const actions = [
	{ label: 'Archive', handler: 'archive' },
	{ label: 'Fail', handler: () => Promise.reject(new Error('Failed')) },
	{ label: 'Remove', handler: 'delete' },
	{ label: 'Colour', panel: 'colour' },
]

const hasSlot = (wrapper, name) => Boolean(wrapper.vm.$scopedSlots[name])

async function useMenu(wrapper, open) {
	for (const label of ['Archive', 'Fail', ...hasSlot(wrapper, 'panel:colour') ? ['Colour'] : []]) {
		await open()
		await settle()
		await choose(label)
	}
	await fire(document.body, 'pointerdown')
	await fire(document.body, 'click')
}

async function useTable(wrapper) {
	await useMenu(wrapper, () => rightClick(0))
	await fire(rowAt(0), 'click')
	await tick(0)
	await press('Name')
}

async function usePagination(wrapper) {
	await press('Next')
	await wrapper.find('.cn-pagination select').setValue('50')
}

/** Presses a dialog's button, gives it the answer, and closes it. */
async function confirm(label, answer, isStopped = false) {
	const findButton = () => all('.dialog button:enabled').findLast(({ textContent }) => textContent.trim() === label)
	await waitFor(findButton)
	await fire(findButton(), 'click')
	if (isStopped) {
		await click('Stop')
	}
	answer({ success: true })
	await settle()
	await click('Close')
}

const useDialog = (label, isStopped) => ({ vm }) => confirm(label, vm.setResult, isStopped)

async function chooseFile() {
	await waitFor(() => all('input[type="file"]').length)
	await fire(Object.defineProperty(all('input[type="file"]')[0], 'files', { value: [new File(['name\nAda'], 'clients.csv')] }), 'change')
}

async function chooseMassAction(label) {
	await fire(all('.cn-mass-action-bar button')[0], 'click')
	await waitFor(() => all('.action-button').length)
	await choose(label)
}

async function useFilterBar() {
	await search('Ada')
	await pick('Plan', 'Plus')
	await click('Clear filters')
}

async function useWholePage(wrapper) {
	const { vm } = wrapper
	const switches = ['FormDialog', 'EditAction', 'CopyAction', 'MassDelete', 'MassCopy', 'MassExport', 'MassImport', 'Search', 'Sidebar', 'Refresh', 'ViewToggle']
	await wrapper.setProps({ schema, ...Object.fromEntries(switches.map((name) => [`show${name}`, true])) })
	await useFilterBar()
	await click('Refresh')
	for (const [entry, slot, label, answer] of [['Edit', 'form-dialog', 'Save', vm.setFormResult], ['Copy', 'copy-dialog', 'Copy', vm.setCopyResult]]) {
		await rightClick(0)
		await choose(entry)
		if (!hasSlot(wrapper, slot)) {
			await confirm(label, answer)
		}
	}
	for (const [label, answer, isStopped] of [['Copy', vm.setMassCopyResult, true], ['Export', vm.setExportResult], ['Delete', vm.setMassDeleteResult]]) {
		await chooseMassAction(label)
		await confirm(label, answer, isStopped)
	}
	await chooseMassAction('Import')
	await chooseFile()
	await confirm('Import', vm.setImportResult)
	await click('Show as cards')
	await click('Sidebar')
	await check('Size')
}

export const USES = {
	CnContextMenu: [{ actions, targetItem: rows[0] }, (wrapper) => useMenu(wrapper, async () => {
		await wrapper.setProps({ open: false })
		await wrapper.setProps({ open: true })
	})],
	CnRowActions: [{ actions, row: rows[0] }, (wrapper) => useMenu(wrapper, () => fire(all('button')[0], 'click'))],
	CnDataTable: [{ actions, rows, columns: COLUMNS, selectable: true }, async (wrapper) => {
		await useTable(wrapper)
		await wrapper.setProps({ viewMode: 'cards' })
		await wrapper.setProps({ rows: [] })
	}],
	CnIndexPage: [{ actions, objects: rows, columns: COLUMNS, pagination: { page: 1, pages: 3, total: 60, limit: 20 } }, async (wrapper) => {
		await useTable(wrapper)
		await usePagination(wrapper)
		await press('Add')
		await rightClick(0)
		await choose('Remove')
		if (!hasSlot(wrapper, 'delete-dialog')) {
			await confirm('Delete', wrapper.vm.setDeleteResult)
		}
		await useWholePage(wrapper)
		await wrapper.setProps({ objects: [] })
	}],
	CnPagination: [{ totalPages: 3 }, usePagination],
	CnDeleteDialog: [{ item: rows[0] }, useDialog('Delete')],
	CnCopyDialog: [{ item: rows[0] }, useDialog('Copy')],
	CnMassDeleteDialog: [{ items: rows }, useDialog('Delete', true)],
	CnMassCopyDialog: [{ items: rows }, useDialog('Copy', true)],
	CnMassExportDialog: [{}, useDialog('Export')],
	CnMassImportDialog: [{ schema, progress: { done: 0, total: 1 } }, async (wrapper) => {
		await chooseFile()
		await useDialog('Import', true)(wrapper)
	}],
	CnFormDialog: [{ schema, item: rows[0], loading: true, loadError: 'Offline' }, async (wrapper) => {
		await settle()
		await click('Try again')
		await wrapper.setProps({ loading: false })
		await useDialog('Save')(wrapper)
	}],
	CnFilterBar: [{ filters: [{ key: 'plan', options: ['Basic', 'Plus'] }] }, useFilterBar],
	CnIndexSidebar: [{ schema }, async () => {
		await settle()
		await search('Ada')
		await check('Plus')
		await check('Name')
		await click('Close sidebar')
	}],
	CnMassActionBar: [{ count: 2 }, async () => {
		for (const label of ['Import', 'Export', 'Copy', 'Delete']) {
			await chooseMassAction(label)
		}
	}],
}
