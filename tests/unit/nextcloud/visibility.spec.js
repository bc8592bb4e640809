import { filterWidgetsByVisibility, getCurrentUserGroups, isWidgetVisible, resetVisibilityCache } from '../../../src/index.ts'

const groupsReply = (groups) => ({ ok: true, json: async () => ({ ocs: { meta: { statuscode: 200 }, data: { groups } } }) })

beforeEach(() => {
	resetVisibilityCache()
	window._oc_webroot = '/cloud'
	document.head.setAttribute('data-user', 'user one@example.org')
	global.fetch = jest.fn(async () => groupsReply(['R&D Team']))
})

test.each([
	[undefined, true],
	[{ users: [], groups: [] }, true],
	[{ users: ['user1'], groups: ['admin'] }, true],
	[{ users: ['user2'], groups: ['editors'] }, true],
	[{ users: ['user2'], groups: ['admin'] }, false],
	[{ users: 'user12' }, false],
])('%j shows to user1 of editors: %s', (visibility, expected) => {
	expect(isWidgetVisible({ visibility }, 'user1', ['editors'])).toBe(expected)
})

test('callers share one request, and its result', async () => {
	expect(await Promise.all([getCurrentUserGroups(), getCurrentUserGroups()])).toEqual([['R&D Team'], ['R&D Team']])
	await getCurrentUserGroups()
	expect(fetch.mock.calls).toEqual([[
		'/cloud/ocs/v2.php/cloud/users/user%20one%40example.org/groups',
		{ headers: { Accept: 'application/json', 'OCS-APIRequest': 'true' } },
	]])
	resetVisibilityCache()
	await getCurrentUserGroups()
	expect(fetch).toHaveBeenCalledTimes(2)
})

test.each([
	['a refusal', async () => ({ ok: false })],
	['a web page', async () => ({ ok: true, json: async () => JSON.parse('<html>') })],
	['a reply without groups', async () => groupsReply(undefined)],
	['a dropped connection', () => Promise.reject(new TypeError('Failed to fetch'))],
])('%s gives no groups, and is not cached', async (_, failure) => {
	fetch.mockImplementationOnce(failure)
	expect(await getCurrentUserGroups()).toEqual([])
	expect(await getCurrentUserGroups()).toEqual(['R&D Team'])
})

test('widgets are filtered by the user\'s groups', async () => {
	const widgets = [{}, { visibility: { groups: ['admin'] } }, { visibility: { groups: ['R&D Team'] } }]
	expect(await filterWidgetsByVisibility(widgets)).toEqual([widgets[0], widgets[2]])
})

test('nothing is requested without a block, or for a guest', async () => {
	const widgets = [{ id: 1 }]
	expect(await filterWidgetsByVisibility(widgets)).toBe(widgets)
	document.head.removeAttribute('data-user')
	expect(await filterWidgetsByVisibility([...widgets, { visibility: { groups: ['R&D Team'] } }])).toEqual(widgets)
	expect(fetch).not.toHaveBeenCalled()
})
