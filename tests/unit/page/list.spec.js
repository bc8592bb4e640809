import { CnIndexPage } from '../../../src/index.ts'
import { makeStore } from '../store/support.js'
import { goBack } from '../support/time.js'
import { all, makeRows, mountInPage, settle, texts } from '../table/support.js'
import { button, check, click, mountWithStore, names, pick, SCHEMA, search, setUp, textOf } from './support.js'

const filterLabels = () => texts('.cn-filter-field label')

describe('a page with a store', () => {
	it('pages, sorts, searches and filters on the server, from page 1, and keeps the app\'s own filter', async () => {
		const server = setUp()
		const store = makeStore()
		store.setFilters({ team: 7 })
		await mountWithStore({ store })
		for (const act of [() => click('Next'), () => click('Name'), () => click('Next'), () => search(' yeti '), () => pick('Active', 'No'), () => click('Clear filters')]) {
			await server.list()
			await act()
		}
		expect(server.sent()).toEqual([
			'GET ?team=7&_page=1&_limit=20',
			'GET ?team=7&_page=2&_limit=20',
			'GET ?team=7&_order[name]=asc&_page=1&_limit=20',
			'GET ?team=7&_order[name]=asc&_page=2&_limit=20',
			'GET ?_search=yeti&team=7&_order[name]=asc&_page=1&_limit=20',
			'GET ?_search=yeti&team=7&_order[name]=asc&active=false&_page=1&_limit=20',
			'GET ?team=7&_order[name]=asc&_page=1&_limit=20',
		])
	})

	it.each([true, false])('tells loading, failure, emptiness and no match apart (features.loading: %p)', async (loading) => {
		const server = setUp()
		await mountWithStore({ store: makeStore({ features: { loading } }) })
		expect(textOf('.empty-content')).toBe('Loading …')
		await server.reply({ message: 'Disk full' }, 500)
		expect(textOf('[role="alert"]')).toMatch(/The list could not be loaded.*Disk full.*Try again/)
		await click('Try again')
		await server.list([], { total: 0 })
		expect(textOf('.empty-content')).toBe('No items found')
		await search('yeti')
		await server.list([], { total: 0 })
		expect(textOf('.empty-content')).toMatch(/^Nothing matches ?Clear filters$/)
		await click('Clear filters')
		expect([server.last(), all('input[type="search"]')[0].value]).toEqual(['GET ?_page=1&_limit=20', ''])
	})

	it('keeps its rows and their page number when another page fails, and tries that one again', async () => {
		const server = setUp()
		await mountWithStore()
		await server.list()
		await click('Next')
		await server.reply({}, 503)
		expect([names().length, textOf('.cn-index-page__pagination')]).toEqual([3, expect.stringContaining('Page 1 of 3')])
		await click('Try again')
		expect(server.last()).toBe('GET ?_page=2&_limit=20')
	})

	it('lets no slow reply win, even in an app\'s own refreshList', async () => {
		setUp()
		const replies = []
		const refreshList = async function() { this.list = await new Promise((resolve) => replies.push(resolve)) }
		await mountWithStore({ store: makeStore({ extend: { actions: { refreshList } } }) })
		await search('new')
		replies[1]([{ id: 1, name: 'New' }])
		replies[0]([{ id: 2, name: 'Old' }])
		await settle()
		expect(names()).toEqual(['New'])
	})

	it('follows the app\'s own refresh, which keeps the user\'s search', async () => {
		const server = setUp()
		const store = makeStore({ features: {} })
		await mountWithStore({ store })
		await search('yeti')
		await server.list()
		store.refreshList().catch(() => {})
		expect(server.last()).toContain('_search=yeti')
		await server.reply({ message: 'Gone fishing' }, 500)
		expect(textOf('[role="alert"]')).toContain('Gone fishing')
	})

	it('offers a facet\'s values, also those that the chosen one hides, and no filter that OpenRegister cannot run', async () => {
		const server = setUp()
		const facetable = { type: 'string', facetable: true }
		await mountWithStore({ schema: { properties: { city: facetable, zip_code: facetable, owner: facetable } } })
		const rows = [{ id: 1, '@self': { id: 1 } }]
		await server.list(rows, { facets: { city: { buckets: [{ key: 'Lyon', results: 2 }, { key: 'Ghent', results: 1 }] } } })
		expect(filterLabels()).toEqual(['City'])
		await pick('City', 'Lyon')
		await server.list(rows, { facets: { city: { data: { buckets: [{ value: 'Lyon', count: 2 }] } } } })
		await pick('City', 'Ghent')
		expect(server.last()).toBe('GET ?city=Ghent&_facets=city&_page=1&_limit=20')
		expect(server.requests).toHaveLength(3)
	})

	it('hides columns and takes several values in its sidebar', async () => {
		const server = setUp()
		const wrapper = await mountWithStore()
		await server.list()
		await click('Sidebar')
		await check('Plus')
		await check('Basic')
		expect(all('select')[0].selectedOptions[0].text).toBe('Basic, Plus')
		expect(server.last()).toBe('GET ?plan[]=Plus&plan[]=Basic&_page=1&_limit=20')
		all('.cn-index-sidebar [role="group"] input')[1].click()
		await settle()
		expect(wrapper.emitted('columns-change')).toEqual([[['name', 'active']]])
		expect(texts('th')).toEqual(['Name', 'Active', 'Actions'])
	})
})

describe('keepInUrl', () => {
	it('starts from the address with one request, leaves its other parts alone, and follows Back', async () => {
		const server = setUp('/app?dir=a%20b&flag&c_search=yeti&c_filter.active=false&c_filter.secret=1&c_sort=name&c_order=desc&c_page=2#top')
		history.replaceState({ key: 'router' }, '')
		await mountWithStore({ keepInUrl: 'c' })
		expect(server.sent()).toEqual(['GET ?_search=yeti&active=false&_order[name]=desc&_page=2&_limit=20'])
		await server.list()
		expect(all('select')[1].selectedOptions[0].text).toBe('No')
		await click('Clear filters')
		expect([location.search + location.hash, history.state]).toEqual(['?dir=a%20b&flag&c_filter.secret=1&c_sort=name&c_order=desc#top', { key: 'router' }])
		await goBack()
		expect([server.last(), all('input[type="search"]')[0].value]).toEqual(['GET ?_search=yeti&_order[name]=desc&active=false&_page=2&_limit=20', 'yeti'])
	})

	it('ignores what it cannot use, and leaves a page that is gone without a step in the history', async () => {
		const server = setUp('/?_page=9&_limit=999999&_sort=password')
		const { length } = history
		await mountWithStore({ keepInUrl: true })
		await server.list([])
		expect(server.sent()).toEqual(['GET ?_page=9&_limit=20', 'GET ?_page=3&_limit=20'])
		expect([location.search, history.length]).toEqual(['?_page=3', length])
	})

	it('shows the app\'s defaults at a bare address, whatever an earlier page left in the store', async () => {
		const server = setUp()
		const store = makeStore()
		store.setFilters({ plan: 'Plus' })
		const first = await mountWithStore({ store, keepInUrl: true })
		await click('Clear filters')
		await search('yeti')
		expect(location.search).toBe('?_search=yeti&_filter.plan=')
		first.destroy()
		history.replaceState(null, '', '/')
		await mountWithStore({ store, keepInUrl: true })
		expect(server.last()).toBe('GET ?plan=Plus&_page=1&_limit=20')
	})

	it('reads the filters of a schema that comes late', async () => {
		const server = setUp('/?_filter.plan=Plus&_sort=name')
		const wrapper = await mountWithStore({ keepInUrl: true, schema: null })
		await server.list()
		await wrapper.setProps({ schema: SCHEMA })
		expect(server.last()).toBe('GET ?plan=Plus&_order[name]=asc&_page=1&_limit=20')
	})

	it('tells an app without a store what the address says, the page last', async () => {
		setUp('/?_search=yeti&_filter.active=true&_page=2')
		const heard = []
		const listeners = Object.fromEntries(['search', 'filter-change', 'page-changed'].map((name) => [name, (payload) => heard.push([name, payload])]))
		mountInPage(CnIndexPage, { propsData: { schema: SCHEMA, showSearch: true, keepInUrl: true, pagination: { page: 1 } }, listeners })
		await settle()
		expect(heard).toEqual([['search', 'yeti'], ['filter-change', { key: 'active', value: true, values: [true] }], ['page-changed', 2]])
	})
})

describe('a page without a store', () => {
	it('has none of the new controls until their props ask for them', async () => {
		setUp()
		const wrapper = mountInPage(CnIndexPage, { propsData: { objects: makeRows(1), schema: SCHEMA } })
		await click('Add client')
		expect([texts('button'), all('[role="dialog"], input[type="search"]')]).toEqual([['Add client', 'Name', 'Plan', 'Active'], []])
		await wrapper.setProps({ showRefresh: true, showViewToggle: true })
		await click('Refresh')
		await click('Show as cards')
		expect(button('Show as table')).toBeDefined()
		expect(wrapper.emitted()).toMatchObject({ create: [[]], add: [[]], refresh: [[]], 'view-mode-change': [['cards']] })
	})
})
