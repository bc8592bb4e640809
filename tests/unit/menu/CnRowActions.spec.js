import { CnRowActions } from '../../../src/index.ts'
import { choose, flush, mountInPage } from './support.js'

async function open(propsData, listeners) {
	const wrapper = mountInPage(CnRowActions, { propsData: { row: { id: 1 }, ...propsData }, listeners })
	wrapper.get('button').trigger('click')
	await flush()
	return wrapper
}

test('closed, it is a button and no menu', () => {
	const visible = jest.fn()
	const wrapper = mountInPage(CnRowActions, { propsData: { actions: [{ label: 'Open', visible }], menuName: 'More', primary: true } })
	expect(wrapper.vm.$children.map(({ $options }) => $options.name)).toEqual(['NcButton'])
	expect(wrapper.get('button').text()).toBe('More')
	expect(wrapper.vm.$children[0].variant).toBe('primary')
	expect(visible).not.toHaveBeenCalled()
})

test('it emits action and string handlers, for the row that it was opened for', async () => {
	const wrapper = await open({ actions: [{ label: 'Archive', handler: 'archive' }] })
	await wrapper.setProps({ row: { id: 2 } })
	await choose('Archive')
	expect(wrapper.emitted()).toMatchObject({ archive: [[{ id: 1 }]], action: [[{ action: 'Archive', row: { id: 1 } }]] })
})

test('it reports a failure that comes after the menu closed', async () => {
	const [error, listener] = [new Error('boom'), jest.fn()]
	await open({ actions: [{ label: 'Open', handler: () => flush().then(() => Promise.reject(error)) }] }, { error: listener })
	await choose('Open')
	await flush()
	expect(listener.mock.calls).toEqual([[{ error, action: 'Open', row: { id: 1 } }]])
})
