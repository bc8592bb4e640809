import { CnIndexPage } from '../../../src/index.ts'
import { COLUMNS, makeRows, mountInPage, texts } from '../table/support.js'

const mountPage = (count, pagination, props) => mountInPage(CnIndexPage, { propsData: { objects: makeRows(count), columns: COLUMNS, pagination, ...props } })
const asked = (wrapper) => (wrapper.emitted('page-changed') ?? []).flat()

describe('a page that no longer exists', () => {
	it.each([
		[{ page: 2, total: 3, limit: 2 }, { page: 2, total: 2, limit: 2 }],
		[{ page: 2, pages: 2 }, { page: 2, pages: 1 }],
		[{ page: 2, pages: 2, total: 3 }, { page: 2, pages: 0, total: 0 }],
		[{ page: 2, limit: 2 }, { page: 2, limit: 2 }],
	])('asks once for the last one when %j becomes an empty %j', async (before, after) => {
		const wrapper = mountPage(1, before)
		await wrapper.setProps({ objects: [], pagination: after })
		await wrapper.setProps({ objects: [], pagination: { ...after } })
		expect(asked(wrapper)).toEqual([1])
		expect(texts('.cn-pagination__info')).not.toEqual(['Page 2 of 1'])
	})

	it('asks at once for a stale address', () => {
		expect(asked(mountPage(0, { page: 9, total: 5, limit: 2 }))).toEqual([3])
	})

	it('waits for the first reply', async () => {
		const wrapper = mountPage(0, { page: 3, pages: 1, total: 0 })
		await wrapper.setProps({ loading: true })
		expect(asked(wrapper)).toEqual([])
		await wrapper.setProps({ loading: false })
		expect(asked(wrapper)).toEqual([1])
	})

	it('stays while the rows are away to load', async () => {
		const wrapper = mountPage(2, { page: 2, limit: 2 })
		await wrapper.setProps({ objects: [], loading: true })
		await wrapper.setProps({ objects: makeRows(2), loading: false })
		await wrapper.setProps({ objects: [], pagination: { page: 3, limit: 2 } })
		expect(asked(wrapper)).toEqual([])
	})
})

it.each([
	[2, { page: 2, pages: 3, limit: 2, hasMore: true }, 'Page 2', ['First', 'Previous', 'Next']],
	[2, { page: 2, pages: 3, total: 4, limit: 2, hasMore: true }, 'Page 2', ['First', 'Previous', 'Next']],
	[2, { page: 2, limit: 2 }, 'Page 2', ['First', 'Previous', 'Next']],
	[1, { page: 3, limit: 2 }, 'Page 3 of 3', ['First', 'Previous']],
	[2, { page: 1, limit: 2, hasMore: false }, 'Page 1 of 1', []],
	[3, { page: 1, limit: 2 }, 'Page 1 of 1', []],
	[2, { page: 1, total: 4, limit: 2, hasMore: true }, 'Page 1 of 2', ['Next', 'Last']],
	[2, { page: 1, pages: 9, limit: 2, hasMore: true }, 'Page 1 of 9', ['Next', 'Last']],
])('%i rows with %j say %p and offer %j', (count, pagination, info, steps) => {
	mountPage(count, pagination)
	expect(texts('.cn-pagination__info')).toEqual([info])
	expect(texts('.cn-pagination button:enabled')).toEqual(steps)
	expect(texts('.cn-pagination button').includes('Last')).toBe(info.includes(' of '))
})
