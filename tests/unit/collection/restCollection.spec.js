import { getRequestToken } from '@nextcloud/auth'
import { saveChanges } from '../../../src/collection/changes/saveChanges.ts'
import { checkCollection } from '../../../src/collection/checkCollection.ts'
import { requestJson } from '../../../src/nextcloud/requestJson.ts'
import { restCollection } from '../../../src/collection/rest/restCollection.ts'
import { answeringServer, reply } from '../support/answeringServer.js'
import { LOGIN_PAGE, ocs, settled } from '../support/fakeServer.js'

const url = '/apps/notes/notes'
const change = { record: { id: 1, title: 'B', content: 'C' }, changes: { title: 'B' }, before: { id: 1, title: 'A', content: 'C' } }

it('lists with the default parameters, also in an OCS envelope and at an address with a query', async () => {
	const requests = answeringServer(() => ocs({ results: [{ id: 1 }], total: '9' }))
	const notes = restCollection({ url: '/ocs/v2.php/apps/notes/notes?own=1' })
	const query = { search: 'a&b', filters: { tag: ['x', 'y'], done: [false] }, page: 2, limit: 5, offset: 5 }
	expect(await notes.list(query)).toMatchObject({ records: [{ id: 1 }], total: 9 })
	await notes.remove('a/b')
	expect(requests.map(({ line }) => line)).toEqual([
		'GET /ocs/v2.php/apps/notes/notes?own=1&tag[]=x&tag[]=y&done=false&search=a&b&limit=5&offset=5',
		'DELETE /ocs/v2.php/apps/notes/notes/a%2Fb?own=1',
	])
	expect(requests[0].query.get('search')).toBe('a&b')
})

it('names the keys of a list that it cannot read, and the option', async () => {
	answeringServer(() => ({ status: 'success', data: [] }))
	await expect(restCollection({ url }).list({})).rejects.toThrow(/keys: status, data\..*parseList/)
})

it.each([
	[{}, 'PUT', change.record],
	[{ updateMethod: 'PATCH' }, 'PATCH', { title: 'B' }],
	[{ updateMethod: 'POST', sends: 'changes', toBody: (data, { isNew }) => ({ data, isNew }) }, 'POST', { data: { title: 'B' }, isNew: false }],
])('with %j, updates by %s with %j', async (options, method, body) => {
	const requests = answeringServer(() => [])
	await restCollection({ url, ...options }).update(1, change)
	expect(requests).toMatchObject([{ method, path: `${url}/1` }])
	expect(requests[0].body).toEqual(body)
})

it.each(['etag', true])('with ifMatch: %p, keeps a change that comes between the read and the write', async (ifMatch) => {
	let note = { ...change.before, etag: 'v1' }
	const requests = answeringServer(({ method, body, headers }) => {
		if (method === 'GET') {
			const read = reply(200, note, { ETag: `W/"${note.etag}-gzip"` })
			note = requests.length === 1 ? { ...note, content: 'Theirs', etag: 'v2' } : note
			return read
		}
		return headers['If-Match'] === `"${note.etag}"` ? (note = body) : reply(412, note)
	})
	await saveChanges(checkCollection(restCollection({ url, ifMatch })), { base: change.before, mine: change.record })
	expect(note).toMatchObject({ title: 'B', content: 'Theirs' })
})

it('keeps every digit of a 64-bit id and field', async () => {
	const text = '{"id":9007199254740993,"size":9223372036854775807,"title":"A"}'
	const requests = answeringServer(() => reply(200, text.replace('A', requests.length > 1 ? 'B' : 'A')))
	const notes = checkCollection(restCollection({ url }))
	const base = { id: '9007199254740993', title: 'A' }
	await saveChanges(notes, { base, mine: { ...base, title: 'B' } })
	expect(requests[1]).toMatchObject({ path: `${url}/9007199254740993`, text: text.replace('A', 'B') })
})

it('does not save an envelope in place of its record', async () => {
	const requests = answeringServer(() => ({ status: 'success', item: change.before }))
	await expect(saveChanges(checkCollection(restCollection({ url })), { base: change.before, mine: change.record })).rejects.toThrow('parseRecord')
	expect(requests).toHaveLength(1)
})

it('leaves members out, and refuses options that cannot work', () => {
	const { read, update, remove } = restCollection({ url, without: ['read', 'update'] })
	expect([read, update, remove]).toEqual([undefined, undefined, expect.any(Function)])
	expect(() => restCollection({})).toThrow('needs a url')
	expect(() => restCollection({ url, serverDoes: ['sort'] })).toThrow('needs params(query)')
})

describe('requestJson', () => {
	it.each([
		[reply(200, LOGIN_PAGE), /web page/],
		[reply(200, 'Warning: undefined index'), /could not be understood/],
		[ocs([], { status: 'failure', message: 'No such user' }), /No such user/],
	])('rejects a failure that has status 200', async (answer, message) => {
		answeringServer(() => answer)
		await expect(requestJson(url)).rejects.toThrow(message)
	})

	it('sends the token to no other server', async () => {
		const requests = answeringServer(() => ({}))
		await expect(requestJson('//other.example/notes')).rejects.toThrow('not on this server')
		expect(requests).toEqual([])
	})

	it('says to log in in another tab, and takes the new token when the user is back', async () => {
		answeringServer(({ path }) => path === '/csrftoken' ? { token: 'fresh' } : reply(401, {}))
		await expect(requestJson(url)).rejects.toThrow('Log in again in another tab, and then save')
		dispatchEvent(new Event('focus'))
		await settled()
		expect(getRequestToken()).toBe('fresh')
	})
})
