import { createLocalVue } from '@vue/test-utils'
import VueRouter from 'vue-router'
import { CnIndexPage } from '../../../src/index.ts'
import { all, mountInPage, settle } from '../table/support.js'
import { makeNotes, NOTE_SCHEMA } from './collectionSupport.js'
import { names, search, waitFor } from './support.js'

const localVue = createLocalVue()
localVue.use(VueRouter)

function listOf(count) {
	const collection = { list: () => makeNotes(count) }
	return { render: (h) => h(CnIndexPage, { props: { collection, schema: NOTE_SCHEMA, keepInUrl: true } }) }
}

describe.each(['history', 'hash'].flatMap((mode) => [[mode, 'div'], [mode, 'keep-alive']]))('keepInUrl in %s mode, in a %s', (mode, holder) => {
	let router
	const typed = () => all('input[type="search"]')[0].value

	async function start(address) {
		history.replaceState(null, '', address)
		router = new VueRouter({ mode, routes: [{ path: '/a', component: listOf(3), children: [{ path: ':id' }] }, { path: '/b', component: listOf(4) }] })
		mountInPage({ render: (h) => h('div', [h(holder, [h('router-view')])]) }, { localVue, router })
		await settle()
	}
	const at = (route) => mode === 'hash' ? `/#${route}` : route

	async function go(route) {
		await router.push(route)
		await settle()
	}

	async function goBack() {
		const { fullPath } = router.currentRoute
		router.back()
		await waitFor(() => router.currentRoute.fullPath !== fullPath)
		await settle()
	}

	it('follows a link to another search, and Back', async () => {
		await start(at('/a?tab=x&_search=note+1'))
		await go('/a?_search=note 2')
		expect([names(), typed()]).toEqual([['Note 2'], 'note 2'])
		await goBack()
		expect(names()).toEqual(['Note 1'])
		await search('3')
		expect(router.currentRoute.query).toEqual({ tab: 'x', _search: '3' })
		await go('/a')
		expect(names()).toHaveLength(3)
	})

	it('keeps each list\'s search with its own route', async () => {
		await start(at('/a'))
		await search('note 2')
		await go('/b')
		expect([names().length, typed(), location.search]).toEqual([4, '', ''])
		await search('note 4')
		await goBack()
		await goBack()
		expect([router.currentRoute.path, names()]).toEqual(['/a', ['Note 2']])
	})

	it('stays as it is under a route for one record', async () => {
		await start(at('/a?_search=2'))
		await go('/a/2')
		expect(names()).toEqual(['Note 2'])
	})

	it('opens a saved address that has the search before the route', async () => {
		await start(mode === 'hash' ? '/?_search=2#/a' : '/a?_search=2')
		expect([names(), router.currentRoute.fullPath]).toEqual([['Note 2'], '/a?_search=2'])
		await go('/b')
		expect(names()).toHaveLength(4)
	})
})
