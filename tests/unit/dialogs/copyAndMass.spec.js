import { CnCopyDialog, CnMassCopyDialog, CnMassDeleteDialog } from '../../../src/index.ts'
import { all, fire, makeRows, mountInPage, press, settle, texts } from '../table/support.js'

async function mountDialog(component, propsData) {
	const wrapper = mountInPage(component, { propsData })
	await settle()
	return wrapper
}

async function answer(wrapper, result) {
	wrapper.vm.setResult(result)
	await settle()
}

const choosePattern = (index) => fire(all('input[type="radio"]')[index], 'click')

describe('CnCopyDialog', () => {
	it('confirms once for each attempt, with the name that it showed', async () => {
		const wrapper = await mountDialog(CnCopyDialog, { item: { id: 0, name: '<b>$&' } })
		expect(texts('fieldset bdi')).toEqual(['Copy of <b>$&', '<b>$& - Copy', '<b>$& (Copy)'])
		await Promise.all([press('Copy'), press('Copy')])
		await answer(wrapper, { error: new Error('Taken') })
		await choosePattern(2)
		await press('Copy')
		await answer(wrapper, { success: true })
		expect(wrapper.emitted('confirm').flat()).toEqual([{ id: 0, newName: 'Copy of <b>$&' }, { id: 0, newName: '<b>$& (Copy)' }])
		expect([texts('.notecard'), texts('.dialog__actions button')]).toEqual([['"<b>$& (Copy)" was created.'], ['Close']])
	})
})

describe('CnMassDeleteDialog', () => {
	it('shows a thousand items in portions, and confirms all but those taken off the list', async () => {
		const wrapper = await mountDialog(CnMassDeleteDialog, { items: makeRows(1000) })
		expect([all('li').length, texts('.cn-mass-items > button')]).toEqual([50, ['Show more (950)']])
		await fire(all('li button')[1], 'click')
		expect(document.activeElement.closest('li').textContent.trim()).toBe('Row 3')
		await Promise.all([press('Delete'), press('Delete')])
		expect(wrapper.emitted('confirm')).toEqual([[makeRows(1000).map(({ id }) => id).filter((id) => id !== 2)]])
	})

	it('takes the app\'s words for a partial success', async () => {
		const wrapper = await mountDialog(CnMassDeleteDialog, { items: makeRows(3), partialSuccessText: '{count} gone', errorText: '{count} left' })
		await press('Delete')
		await answer(wrapper, { failures: [{ id: 2 }] })
		expect(texts('.notecard p')).toEqual(['2 gone', '1 left'])
	})

	it.each([
		[{ success: true }, ['2 items were deleted.'], 0],
		[{ failures: [] }, ['2 items were deleted.'], 0],
		[{ success: true, failures: [{ id: 2 }] }, ['1 item was deleted.', '1 item could not be deleted.'], 1],
		[{ error: 'Offline', failures: [] }, ['2 items could not be deleted.', 'Offline'], 2],
		[{ success: false }, ['2 items could not be deleted.'], 2],
		[{ failures: [{ id: 'other', error: 'Locked' }] }, ['1 item could not be deleted.', 'Locked'], 2],
	])('shows %j, also after the app has emptied its selection', async (result, lines, left) => {
		const wrapper = await mountDialog(CnMassDeleteDialog, { items: makeRows(2) })
		await press('Delete')
		await wrapper.setProps({ items: [] })
		await answer(wrapper, result)
		expect([texts('.notecard p'), all('li').length]).toEqual([lines, left])
	})
})

describe('CnMassCopyDialog', () => {
	it('shows and gives each new name', async () => {
		const items = [{ id: 1, code: 'A' }, { id: 2, code: 'B' }]
		const wrapper = await mountDialog(CnMassCopyDialog, { items, nameField: 'code' })
		await choosePattern(1)
		await press('Copy')
		const [[{ ids, getName }]] = wrapper.emitted('confirm')
		expect([ids, items.map(getName)]).toEqual([[1, 2], ['A - Copy', 'B - Copy']])
		expect(texts('.cn-mass-items__detail')).toEqual(items.map(getName))
	})
})
