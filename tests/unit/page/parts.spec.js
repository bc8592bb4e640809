import { CnFilterBar, CnIndexSidebar } from '../../../src/index.ts'
import { all, mountInPage, settle, texts } from '../table/support.js'
import { check, click, pick, SCHEMA, type } from './support.js'

describe('CnFilterBar', () => {
	it('waits for a pause, and a late echo does not undo further typing', async () => {
		const wrapper = mountInPage(CnFilterBar)
		const input = wrapper.find('input')
		await input.setValue('y')
		jest.advanceTimersByTime(200)
		await input.setValue('ye')
		jest.advanceTimersByTime(300)
		await input.setValue('yeti')
		await wrapper.setProps({ searchValue: 'ye' })
		jest.advanceTimersByTime(300)
		expect([wrapper.emitted('search'), input.element.value]).toEqual([[['ye'], ['yeti']], 'yeti'])
		await wrapper.setProps({ searchValue: 'other' })
		expect(input.element.value).toBe('other')
	})

	it('reports each type of filter, and clears them all', async () => {
		const filters = [{ key: 'size', options: [{ value: 0, label: 'None' }, 5] }, { key: 'mine', type: 'checkbox' }, { key: 'city', value: 'Lyon' }]
		const wrapper = mountInPage(CnFilterBar, { propsData: { filters } })
		const city = all('input[type="text"]')[0]
		expect(city.value).toBe('Lyon')
		await pick('Size', 'None')
		all('input[type="checkbox"]')[0].click()
		await type(city, 'Ghent')
		await click('Clear filters')
		expect(wrapper.emitted('filter-change').flat()).toEqual([{ key: 'size', value: 0 }, { key: 'mine', value: true }, { key: 'city', value: 'Ghent' }])
		expect([wrapper.emitted('clear-all'), city.value, all('select')[0].value, all('input:checked')]).toEqual([[[]], '', '', []])
	})

	it('folds many filters away, except those that are set', async () => {
		mountInPage(CnFilterBar, { propsData: { filters: [...'abcdefg'].map((key) => ({ key, value: key === 'g' ? 'x' : '' })) } })
		expect(texts('.cn-filter-field label').join('')).toBe('ABCDG')
		await click('More filters')
		expect(document.activeElement.labels[0].textContent.trim()).toBe('E')
	})
})

describe('CnIndexSidebar', () => {
	it('takes its filters and columns from the schema, and keeps the last column', async () => {
		const schema = { properties: { ...SCHEMA.properties, city: { facetable: true } } }
		const propsData = { schema, visibleColumns: ['city'], activeFilters: { city: 'Rabat' }, facetData: { city: [{ value: 'Lyon', count: 2 }] } }
		const wrapper = mountInPage(CnIndexSidebar, { propsData })
		await settle()
		expect(texts('legend')).toEqual(['Plan', 'Active', 'City'])
		await check('Lyon (2)')
		const boxes = all('[role="group"] input')
		expect(boxes.map(({ disabled }) => disabled)).toEqual([false, false, false, true])
		boxes[0].click()
		await click('Close sidebar')
		expect(wrapper.emitted()).toMatchObject({
			'filter-change': [[{ key: 'city', values: ['Rabat', 'Lyon'] }]],
			'columns-change': [[['name', 'city']]],
			'update:open': [[false]],
		})
	})
})
