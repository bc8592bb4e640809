import { createLocalVue } from '@vue/test-utils'
import VueRouter from 'vue-router'
import { CnFormDialog } from '../../../src/index.ts'
import { goBack } from '../support/time.js'
import { all, fire, mountInPage, press, settle, texts } from '../table/support.js'

const props = { schema: { properties: { name: { type: 'string' } } }, item: { id: 1, name: 'Acme' } }
const isAsking = () => texts('.cn-form__question').length > 0

async function type(value) {
	Object.assign(all('input')[0], { value }).dispatchEvent(new Event('input'))
	await settle()
}

it('confirmLeave asks only where something is typed, and gives the answer', async () => {
	const wrapper = mountInPage(CnFormDialog, { propsData: props })
	await settle()
	expect(await wrapper.vm.confirmLeave()).toBe(true)
	await type('Changed')
	for (const [button, mayLeave] of [['Keep editing', false], ['Discard', true]]) {
		const answer = wrapper.vm.confirmLeave()
		await settle()
		await press(button)
		expect(await answer).toBe(mayLeave)
	}
	expect(wrapper.emitted('close')).toBeUndefined()
})

it.each([[{ isComposing: true }], [{ keyCode: 229 }]])('neither sends nor closes on a key with %j', async (init) => {
	const wrapper = mountInPage(CnFormDialog, { propsData: props })
	await settle()
	await fire(all('input')[0], 'keydown', { key: 'Escape', ...init })
	await fire(all('input')[0], 'keydown', { key: 'Enter', ...init })
	expect([wrapper.emitted('confirm'), wrapper.emitted('close')]).toEqual([undefined, undefined])
})

describe.each(['history', 'hash'])('under vue-router in %s mode', (mode) => {
	const address = () => mode === 'hash' ? location.hash.slice(1) : location.pathname

	/** Goes from the start to a view with a form, and types in that. */
	async function openAndType(onClose = (view) => { view.isOpen = false }) {
		history.replaceState(null, '', '/')
		const localVue = createLocalVue()
		localVue.use(VueRouter)
		const component = {
			data: () => ({ isOpen: true }),
			render(h) {
				return h('div', [this.isOpen && h(CnFormDialog, { props, on: { close: () => onClose(this) } })])
			},
		}
		const router = new VueRouter({ mode, routes: [{ path: '/', component: { render: (h) => h('p') } }, { path: '/edit/:id', component }] })
		mountInPage({ render: (h) => h('main', [h('router-view')]) }, { localVue, router })
		await router.push('/edit/1')
		await settle()
		await type('Changed')
		return router
	}

	it('Back asks, and leaves only after Discard', async () => {
		const router = await openAndType()
		await goBack()
		await press('Keep editing')
		expect([address(), all('input')[0].value]).toEqual(['/edit/1', 'Changed'])
		await goBack()
		await press('Discard')
		expect([address(), router.currentRoute.path, all('input'), router.beforeHooks]).toEqual(['/', '/', [], []])
	})

	it('closes a discarded form whose view stays', async () => {
		const router = await openAndType()
		router.push('/edit/2')
		await settle()
		await press('Discard')
		expect([address(), all('input')]).toEqual(['/edit/2', []])
	})

	it('does not ask twice where the app navigates on close', async () => {
		await openAndType((view) => view.$router.push('/'))
		await press('Cancel')
		await press('Discard')
		expect([address(), isAsking()]).toEqual(['/', false])
	})

	it('does not ask where nothing is changed', async () => {
		await openAndType()
		await type('Acme')
		await goBack()
		expect([address(), all('input')]).toEqual(['/', []])
	})
})
