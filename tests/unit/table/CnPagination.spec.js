import { CnPagination } from '../../../src/index.ts'
import { mountInPage, press, texts } from './support.js'

const mountPagination = (propsData) => mountInPage(CnPagination, { propsData })

describe('CnPagination', () => {
	it('steps to the first, previous, next and last page', async () => {
		const wrapper = mountPagination({ currentPage: 3, totalPages: 9 })
		for (const label of ['First', 'Previous', 'Next', 'Last']) {
			await press(label)
		}
		expect(wrapper.emitted('page-changed').flat()).toEqual([1, 2, 4, 9])
	})

	it.each([
		[{ currentPage: 1, totalPages: 2 }, 'Page 1 of 2', ['Next', 'Last']],
		[{ currentPage: 3, totalItems: 41 }, 'Page 3 of 3', ['First', 'Previous']],
		[{ currentPage: 0, totalPages: 0 }, 'Page 1 of 1', []],
		[{ totalItems: 5, currentPageSize: 0 }, 'Page 1 of 1', []],
		[{ currentPage: 7, totalPages: 2 }, 'Page 7', ['First', 'Previous']],
		[{ hasMore: true, currentPageFormat: '#{current}' }, '#1', ['Next']],
		[{ totalPages: 1200, pageInfoFormat: '{current}/{total} $&' }, '1/1,200 $&', ['Next', 'Last']],
	])('with %j says %p and offers %j', (props, info, steps) => {
		mountPagination(props)
		expect(texts('.cn-pagination__info')).toEqual([info])
		expect(texts('button:enabled')).toEqual(steps)
	})

	it('leads back from a page that no longer exists', async () => {
		const wrapper = mountPagination({ currentPage: 7, totalPages: 2 })
		await press('Previous')
		expect(wrapper.emitted('page-changed')).toEqual([[2]])
	})

	it('counts the items', async () => {
		const wrapper = mountPagination({ totalItems: 1 })
		expect(texts('.cn-pagination__total')).toEqual(['1 item'])
		await wrapper.setProps({ totalItems: 10000 })
		expect(texts('.cn-pagination__total')).toEqual(['10,000 items'])
	})

	it('offers the current size among the others, and emits a number', async () => {
		const wrapper = mountPagination({ currentPageSize: 25, pageSizeOptions: [10, { value: 500, label: 'Many' }] })
		expect(texts('option')).toEqual(['10', '25', 'Many'])
		expect(wrapper.find('select').element.value).toBe('25')
		await wrapper.find('select').setValue('500')
		expect(wrapper.emitted('page-size-changed')).toEqual([[500]])
	})
})
