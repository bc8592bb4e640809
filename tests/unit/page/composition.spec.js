import { mount } from '@vue/test-utils'
import TypedField from '../../../src/page/filters/TypedField.vue'

it('a search waits until a word has been composed', async () => {
	const wrapper = mount(TypedField, { propsData: { value: '', label: 'Search', isSearch: true } })
	const input = wrapper.find('input')
	await input.setValue('a')
	await input.trigger('compositionstart')
	await input.setValue('aとうk')
	jest.runAllTimers()
	await input.setValue('a東京')
	await input.trigger('compositionend')
	input.element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229 }))
	expect(wrapper.emitted('change')).toBeUndefined()
	jest.runAllTimers()
	expect(wrapper.emitted('change')).toEqual([['a東京']])
})
