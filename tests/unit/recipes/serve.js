import { ocs } from '../support/fakeServer.js'

/** Ends a request with a status. Without a message the body is empty, as for a parameter that a controller misses. */
export function refuse(status, message) {
	throw Object.assign(new Error(message), { status, body: message && { message } })
}

/** A controller's parameters that have no default. */
export function need(body, ...keys) {
	return Object.fromEntries(keys.map((key) => [key, body?.[key] ?? refuse(400)]))
}

/** Those that are optional, where `null` is the same as none. */
export function given(body, ...keys) {
	return Object.fromEntries(keys.filter((key) => (body[key] ?? null) !== null).map((key) => [key, body[key]]))
}

export function slice(rows, query) {
	const offset = Number(query.get('offset') ?? 0)
	return rows.slice(offset, offset + Number(query.get('limit') ?? Infinity))
}

/** What a backend does unless it says otherwise. `null` for a route that it lacks. */
const USUAL = {
	updateMethod: 'PUT',
	missingStatus: 404,
	list: (rows) => rows,
	read: (row) => row,
	remove: (row, rows) => rows.splice(rows.indexOf(row), 1)[0],
}

/** Replaces `fetch` with a backend that holds 24 records. */
export function serve(backend) {
	const { url, listUrl = url, recordsUrl = url, updateMethod, missingStatus, make, ...routes } = { ...USUAL, ...backend }
	const rows = Array.from({ length: 24 }, (_, index) => ({ id: index + 1, ...make(index + 1) }))
	const server = { rows, unknownIds: [] }
	let lastId = 100
	const add = (record) => rows[rows.push({ id: ++lastId, ...record }) - 1]

	function route(method, path, request) {
		if (method === 'GET' && path === listUrl) {
			return routes.list(rows, request.query)
		}
		if (method === 'POST' && path === url) {
			return routes.create(request.body, add, rows)
		}
		const [id, action] = path.startsWith(`${recordsUrl}/`) ? path.slice(recordsUrl.length + 1).split('/') : refuse(404)
		const handle = routes[action ?? { GET: 'read', DELETE: 'remove', [updateMethod]: 'update' }[method]] ?? refuse(405)
		const row = rows.find((other) => String(other.id) === id)
		if (!row) {
			server.unknownIds.push(id)
			refuse(missingStatus, 'Not found')
		}
		return handle === routes.update ? handle(row, request.body, { ...request, add }) : handle(row, rows)
	}

	globalThis.fetch = async (address, { method, body, headers }) => {
		const { pathname, searchParams } = new URL(address, 'http://localhost')
		const reply = (status, data) => ({ status, ok: status === 200, text: async () => data === undefined ? '' : JSON.stringify(data) })
		const wrap = (data) => url.startsWith('/ocs/') || backend.isOcs ? ocs(data) : data
		try {
			const request = { query: searchParams, body: body && JSON.parse(body), headers }
			return reply(200, JSON.parse(JSON.stringify(wrap(route(method, pathname.replace('/index.php', ''), request)))))
		} catch (error) {
			return error.status ? reply(error.status, error.body) : Promise.reject(error)
		}
	}
	return server
}
