// How each app's server behaves. `fields` are two texts: the first names a record.
import { given, need, refuse, slice } from './serve.js'

const texts = (name, other) => (number) => ({ [name]: `Item ${number}`, [other]: `Text ${number}` })
const hasText = (row, word) => Object.values(row).join(' ').toLowerCase().includes(word.toLowerCase())
const etagOf = ({ title, content }) => btoa(`${title}${content}`)
const withEtag = (note) => ({ ...note, etag: etagOf(note) })

const COLUMNS = { 11: 'name', 12: 'city' }
const toTableRow = (row) => ({ id: row.id, tableId: 3, data: Object.entries(COLUMNS).map(([id, key]) => ({ columnId: Number(id), value: row[key] })) })
const fromCells = ({ data }) => Object.fromEntries(Object.entries(data ?? refuse(500, 'Invalid')).map(([id, value]) => [COLUMNS[id], value]))

const BACKENDS = {
	tutorial: {
		url: '/apps/notestutorial/notes',
		fields: ['title', 'content'],
		create: (body, add) => add(need(body, 'title', 'content')),
		update: (row, body) => Object.assign(row, need(body, 'title', 'content')),
	},
	notes: {
		url: '/apps/notes/api/v1/notes',
		fields: ['title', 'content'],
		extra: { modified: 1000 },
		list: (rows) => rows.map(withEtag),
		read: withEtag,
		create: (body, add) => withEtag(add({ content: '', ...given(body, 'title', 'content') })),
		update(row, body, { headers }) {
			if ((headers['If-Match'] ?? `"${etagOf(row)}"`) !== `"${etagOf(row)}"`) {
				refuse(412)
			}
			return withEtag(Object.assign(row, { modified: 2000 }, given(body, 'title', 'content', 'modified')))
		},
		remove: (row, rows) => rows.splice(rows.indexOf(row), 1) && [],
	},
	boards: {
		url: '/apps/deck/boards',
		fields: ['title', 'color'],
		extra: { archived: false, deletedAt: 0 },
		missingStatus: 403,
		read: (row) => row.deletedAt ? refuse(403, 'Permission denied') : row,
		create: (body, add) => add({ ...need(body, 'title', 'color'), archived: false, deletedAt: 0 }),
		update: (row, body) => Object.assign(row, need(body, 'id', 'title', 'color', 'archived')),
		remove: (row) => Object.assign(row, { deletedAt: 2000 }),
		deleteUndo: (row) => Object.assign(row, { deletedAt: 0 }),
	},
	tables: {
		url: '/ocs/v2.php/apps/tables/api/2/tables',
		fields: ['title', 'description'],
		create: (body, add) => add({ ...need(body, 'title'), description: body.description ?? '' }),
		update: (row, body) => Object.assign(row, given(body, 'title', 'description')),
	},
	forms: {
		url: '/ocs/v2.php/apps/forms/api/v3/forms',
		fields: ['title', 'description'],
		extra: { hash: 'abc' },
		updateMethod: 'PATCH',
		list: (rows) => rows.map(({ id, hash, title }) => ({ id, hash, title, partial: true })),
		create: (_, add) => add({ title: '', description: '', hash: 'abc' }),
		update(row, body) {
			const { keyValuePairs } = need(body, 'keyValuePairs')
			if (Object.keys(keyValuePairs).length === 0 || 'id' in keyValuePairs || 'hash' in keyValuePairs) {
				refuse(403, 'Not allowed to update')
			}
			return Object.assign(row, keyValuePairs).id
		},
		remove: (row, rows) => rows.splice(rows.indexOf(row), 1)[0].id,
	},
	bookmarks: {
		url: '/apps/bookmarks/bookmark',
		fields: ['url', 'title'],
		list(rows, query) {
			const words = query.getAll('search[]')
			const found = rows.filter((row) => words.length === 0 || words[query.get('conjunction') === 'and' ? 'every' : 'some']((word) => hasText(row, word)))
			const limit = Number(query.get('limit') ?? 10)
			return { status: 'success', data: found.slice(query.get('page') * limit).slice(0, limit).map((row) => ({ ...row, target: row.url })) }
		},
		read: (row) => ({ status: 'success', item: { ...row, target: row.url } }),
		create(body, add, rows) {
			const fields = given(body, 'url', 'title')
			return { status: 'success', item: Object.assign(rows.find(({ url }) => url === body.url) ?? add(fields), fields) }
		},
		update: (row, body) => ({ status: 'success', item: Object.assign(row, given(body, 'title'), { url: body.target || body.url }) }),
	},
	announcements: {
		url: '/ocs/v2.php/apps/announcementcenter/api/v1/announcements',
		fields: ['subject', 'message'],
		make: (number) => ({ ...texts('subject', 'message')(number), time: Math.floor(number / 4) }),
		list(rows, query) {
			const older = rows.filter(({ id }) => id < (Number(query.get('offset')) || Infinity))
			return older.sort((a, b) => b.time - a.time).slice(0, 7)
		},
		read: null,
		create(body, add) {
			need(body, 'plainMessage', 'groups', 'activities', 'notifications', 'emails', 'comments')
			return add({ ...need(body, 'subject', 'message'), time: 100 })
		},
	},
	accounts: {
		url: '/ocs/v2.php/cloud/users',
		listUrl: '/ocs/v2.php/cloud/users/details',
		fields: ['displayname', 'email'],
		make: (number) => ({ id: `user${number}`, ...texts('displayname', 'email')(number) }),
		list(rows, query) {
			const found = slice(rows.filter((row) => hasText(row, query.get('search') ?? '')), query)
			// PHP writes an empty map as a list.
			return { users: found.length > 0 ? Object.fromEntries(found.map((row) => [row.id, row])) : [] }
		},
		create: (body, add) => ({ id: add({ id: need(body, 'userid').userid, displayname: body.displayName, email: body.email }).id }),
		update(row, body) {
			const { key, value } = need(body, 'key', 'value')
			row[key] = ['displayname', 'email'].includes(key) ? value : refuse(403)
			return []
		},
	},
	clients: {
		url: '/apps/openregister/api/objects/crm/client',
		fields: ['name', 'city'],
		extra: { '@self': { updated: '2026-01-01T00:00:00+00:00' } },
		updateMethod: 'PATCH',
		list(rows, query) {
			const ids = query.get('_ids')?.split(',')
			const found = rows.filter((row) => hasText(row, query.get('_search') ?? '') && (!ids || ids.includes(String(row.id))))
			const limit = Number(query.get('_limit'))
			return { results: found.slice((query.get('_page') - 1) * limit).slice(0, limit), total: found.length }
		},
		create: (body, add) => add(given(body, 'name', 'city')),
		update: (row, body) => Object.assign(row, given(body, 'name', 'city')),
	},
	cookbook: {
		url: '/apps/cookbook/webapp/recipes',
		fields: ['name', 'description'],
		list: (rows) => rows.map(({ id, name }) => ({ id: String(id), name })),
		read: (row) => ({ ...row, id: String(row.id) }),
		create: (body, add) => add(given(body, 'name', 'description')).id,
		update: (row, body, { add }) => Object.assign(body.id ? row : add({}), { name: body.name, description: body.description }).id,
	},
	tableRows: {
		url: '/apps/tables/api/1/tables/3/rows',
		recordsUrl: '/apps/tables/api/1/rows',
		fields: ['name', 'city'],
		list: (rows, query) => slice(rows, query).map(toTableRow),
		read: toTableRow,
		create: (body, add) => toTableRow(add(fromCells(body))),
		update: (row, body) => toTableRow(Object.assign(row, fromCells(body))),
	},
	teamFolders: {
		url: '/apps/groupfolders/folders',
		isOcs: true,
		fields: ['mount_point', 'quota'],
		list: (rows, query) => Object.fromEntries(slice(rows, query).map((row) => [row.id, row])),
		create: (body, add) => add({ mount_point: need(body, 'mountpoint').mountpoint }),
		update: (row, body) => ({ success: true, folder: Object.assign(row, { mount_point: need(body, 'mountPoint').mountPoint }) }),
	},
	shares: {
		url: '/ocs/v2.php/apps/files_sharing/api/v1/shares',
		fields: ['label', 'note'],
		extra: { token: 'abc' },
		read: (row) => [row],
		create: (body, add) => body.shareType === 3 ? add(given(body, 'label', 'note')) : refuse(400, 'Unknown share type'),
		update: (row, body) => body.token ? refuse(403, 'Custom tokens are disabled') : Object.assign(row, given(body, 'label', 'note')),
	},
	webhooks: {
		url: '/ocs/v2.php/apps/webhook_listeners/api/v1/webhooks',
		fields: ['uri', 'event'],
		updateMethod: 'POST',
		create: (body, add) => add(need(body, 'uri', 'event')),
		update: (row, body) => Object.assign(row, need(body, 'uri', 'event')),
	},
}

export const backends = Object.fromEntries(Object.entries(BACKENDS).map(([name, { extra, ...backend }]) => {
	return [name, { make: (number) => ({ ...texts(...backend.fields)(number), ...extra }), ...backend }]
}))
