import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { createApi } from '../../../demo/api/index.mjs'
import { serve } from '../../../demo/server.mjs'

let server

beforeEach(async () => {
	server = await serve({ folder: __dirname, api: createApi() })
})
afterEach(() => server.close())

async function call(method, path, body, base = '/apps/demo/api') {
	const response = await new Promise((resolve, reject) => {
		request(server.url + base + path, { method }, resolve).on('error', reject).end(typeof body === 'string' ? body : JSON.stringify(body))
	})
	const reply = await text(response)
	return { status: response.statusCode, body: reply && JSON.parse(reply) }
}

const list = async (query) => (await call('GET', `/clients?${query}`)).body

describe('the demo\'s API', () => {
	it('pages through 120 clients with different names, with or without index.php', async () => {
		const { body } = await call('GET', '/clients?_page=3&_limit=50', undefined, '/index.php/apps/demo/api')
		expect(body).toMatchObject({ total: 120, page: 3, pages: 3, limit: 50 })
		expect(body.results).toHaveLength(20)
		expect(new Set((await list('_limit=200')).results.map(({ name }) => name)).size).toBe(120)
	})

	it('searches without regard to case and accents', async () => {
		expect(new Set((await list('_search=ZURICH')).results.map(({ city }) => city))).toEqual(new Set(['Zürich']))
		expect((await list('_search=%24%26')).results).toMatchObject([{ name: 'Kite <b>Bold</b> & $& Co' }])
	})

	it('sorts, with missing values last', async () => {
		const revenues = (await list('_order[revenue]=desc&_limit=200')).results.map(({ revenue }) => revenue)
		const known = revenues.filter((revenue) => revenue !== null).sort((one, other) => other - one)
		expect(revenues).toEqual([...known, ...Array(17).fill(null)])
	})

	it('filters, and counts each facet under the other filters', async () => {
		const { results, facets } = await list('city[]=Lyon&city[]=Ghent&active=false&_facets=city')
		expect(new Set(results.map(({ city, active }) => `${city} ${active}`))).toEqual(new Set(['Lyon false', 'Ghent false']))
		expect(facets.city.buckets).toContainEqual({ key: 'Cairo', results: (await list('city=Cairo&active=false')).total })
	})

	it('adds, edits, logs and deletes', async () => {
		expect(await call('POST', '/clients', { name: ' Paper Whale ', email: '' })).toMatchObject({ status: 201, body: { id: 121, name: 'Paper Whale', email: null } })
		expect((await call('PUT', '/clients/121', { city: 'Lyon' })).body).toMatchObject({ name: 'Paper Whale', city: 'Lyon' })
		expect((await call('GET', '/clients/logs?clientId=121&_sort[created]=desc')).body).toMatchObject({ total: 2, results: [{ message: 'Changed city' }, { message: 'Created' }] })
		expect(await call('DELETE', '/clients/121')).toEqual({ status: 204, body: '' })
		expect((await call('GET', '/clients/121')).status).toBe(404)
	})

	it('names each field that it refuses, and changes nothing', async () => {
		const before = await call('GET', '/clients/2')
		const { status, body } = await call('PUT', '/clients/2', { name: 'amber comet bakery', email: 'none', revenue: -1 })
		expect([status, Object.keys(body.errors)]).toEqual([422, ['name', 'email', 'revenue']])
		expect(await call('GET', '/clients/2')).toEqual(before)
	})

	it.each([['POST', '/clients', '{'], ['GET', '/clients?_page=0'], ['GET', '/clients?_order[size]=asc']])('refuses %s %s', async (...parts) => {
		expect(await call(...parts)).toEqual({ status: 400, body: { message: expect.any(String) } })
	})
})
