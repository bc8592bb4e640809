import { vContextMenu } from '../../../src/index.ts'
import { choose, flush, labels, mountInPage, rightClick } from './support.js'

const setUp = (template, data) => mountInPage({ directives: { contextMenu: vContextMenu }, template, data: () => data })

const LIST = '<ul><li v-for="row in rows" v-context-menu="{ actions, item: row }" /></ul>'

afterEach(flush)

test.each([['#plain', ['Outer']], ['#inner', ['Inner']], ['#none', []], ['input', []], ['#again', ['Again']]])('a right-click on %s shows %j', async (selector, expected) => {
	const wrapper = setUp(`<div v-context-menu="{ actions: [{ label: 'Outer' }] }">
		<b id="plain" /><input><p v-context-menu="{ actions: [{ label: 'Inner' }] }"><b id="inner" /></p>
		<p v-context-menu="null"><b id="none" /><b id="again" v-context-menu="{ actions: [{ label: 'Again' }] }" /></p>
	</div>`, {})
	const event = await rightClick(wrapper.get(selector).element)
	expect(labels()).toEqual(expected)
	expect(event.defaultPrevented).toBe(expected.length > 0)
})

test('it follows a reordered list, but an open menu keeps its row', async () => {
	const handler = jest.fn()
	const wrapper = setUp(LIST, { rows: ['a', 'b'], actions: [{ label: 'Open', handler }] })
	await rightClick(wrapper.get('li').element)
	await wrapper.setData({ rows: ['b', 'a'] })
	await choose('Open')
	await rightClick(wrapper.get('li').element)
	await choose('Open')
	expect(handler.mock.calls).toEqual([['a'], ['b']])
})

test('an open menu follows changed entries and a refreshed row, and string handlers are the component\'s events', async () => {
	const wrapper = setUp(LIST, { rows: [{ id: 1 }], actions: [{ label: 'Open' }] })
	await rightClick(wrapper.get('li').element)
	await wrapper.setData({ rows: [{ id: 1, name: 'Fresh' }], actions: [{ label: 'Archive', handler: 'archive' }] })
	await choose('Archive')
	expect(wrapper.emitted('archive')).toEqual([[{ id: 1, name: 'Fresh' }]])
})

test('the menu goes with its element', async () => {
	const wrapper = setUp(LIST, { rows: ['a'], actions: [{ label: 'Open' }] })
	await rightClick(wrapper.get('li').element)
	await wrapper.setData({ rows: [] })
	await flush()
	expect(labels()).toEqual([])
	expect(wrapper.vm.$children).toEqual([])
})

test('ten thousand of them mount nothing', () => {
	const wrapper = setUp(LIST, { rows: Array.from({ length: 10_000 }, (_, id) => id), actions: [{ label: 'Open' }] })
	expect(wrapper.vm.$children).toEqual([])
	expect(document.body.querySelectorAll('*')).toHaveLength(10_001)
})
