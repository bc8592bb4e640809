import { CnDeleteDialog } from '../../../src/index.ts'
import { all, mountInPage, press, settle, texts } from '../table/support.js'

async function mountDialog(props) {
	const wrapper = mountInPage(CnDeleteDialog, { propsData: { item: { id: 0, name: 'Report' }, ...props } })
	await settle()
	return wrapper
}

describe('CnDeleteDialog', () => {
	it('keeps markup and $& in the name as text', async () => {
		await mountDialog({ item: { id: 1, code: '<b>R&D</b> $& {name}' }, nameField: 'code', warningText: 'Drop {name}?' })
		expect(texts('.notecard')).toEqual(['Drop <b>R&D</b> $& {name}?'])
		expect(all('b')).toEqual([])
	})

	it('confirms once, also when the item is refreshed meanwhile', async () => {
		const wrapper = await mountDialog()
		await Promise.all([press('Delete'), press('Delete')])
		await wrapper.setProps({ item: { id: 0, name: 'Report' } })
		await press('Delete')
		expect(wrapper.emitted('confirm')).toEqual([[0]])
	})

	it.each([
		[{ success: true }, ['"Report" was deleted.']],
		[{ error: 'In <use>' }, ['"Report" could not be deleted.', 'In <use>']],
		[{ error: new Error('Locked') }, ['"Report" could not be deleted.', 'Locked']],
		[{ success: false }, ['"Report" could not be deleted.']],
	])('shows %p', async (result, lines) => {
		const wrapper = await mountDialog()
		await press('Delete')
		wrapper.vm.setResult(result)
		await settle()
		expect(texts('.notecard p')).toEqual(lines)
		expect(texts('.dialog__actions button')).toEqual(['Close'])
	})

	it('does not let the second half of a double click dismiss the outcome', async () => {
		const wrapper = await mountDialog()
		await press('Delete', { detail: 1 })
		wrapper.vm.setResult({ success: true })
		await settle()
		await press('Close', { detail: 2 })
		expect(wrapper.emitted('close')).toBeUndefined()
		await press('Close', { detail: 1 })
		expect(wrapper.emitted('close')).toHaveLength(1)
	})

	it('asks again for another item', async () => {
		const wrapper = await mountDialog()
		wrapper.vm.setResult({ success: true })
		await wrapper.setProps({ item: { id: 2, title: 'Plan' } })
		await press('Delete')
		expect(wrapper.emitted('confirm')).toEqual([[2]])
	})
})
