import { json } from 'node:stream/consumers'
import { createClients } from './createClients.mjs'
import { createNotes } from './createNotes.mjs'
import { Refusal } from './Refusal.mjs'
import { TEAMS } from './seedClients.mjs'

/** @typedef {import('node:http').IncomingMessage} Request */

const API_PATH = /^(?:\/index\.php)?\/apps\/demo\/api(\/[^?]*)(\?.*)?$/

/**
 * @param {Request} request with a JSON object as its body
 * @return {Promise<Record<string, unknown>>}
 */
async function readObject(request) {
	const body = await json(request).catch(() => null)
	if (typeof body !== 'object' || body === null || Array.isArray(body)) {
		throw new Refusal(400, 'The body must be a JSON object.')
	}
	return { ...body }
}

/**
 * The demo's REST API, with fresh data.
 *
 * @return {import('../server.mjs').Api}
 */
export function createApi() {
	const clients = createClients()
	const notes = createNotes()

	/** @type {(request: Request, path: string, query: URLSearchParams) => Promise<[status: number, body?: unknown]>} */
	async function answer(request, path, query) {
		const [, kind, id = '', rest = ''] = path.match(/^\/(clients|notes)(?:\/(?!logs$)([^/]+))?(\/.*)?$/) ?? []
		const records = kind === 'notes' ? notes : clients
		const route = kind ? `/KIND${id && '/ID'}${rest}` : path
		switch (`${request.method} ${route}`) {
		case 'GET /KIND':
			return [200, records.list(query)]
		case 'POST /KIND':
			return [201, records.create(await readObject(request))]
		case 'GET /KIND/ID':
			return [200, records.find(id)]
		case 'PUT /KIND/ID':
			return [200, records.update(id, await readObject(request))]
		case 'DELETE /KIND/ID':
			records.remove(id)
			return [204]
		case 'GET /KIND/logs':
			return [200, clients.logs(query)]
		case 'POST /KIND/ID/restore':
			return [200, clients.restore(id)]
		case 'GET /teams':
			return [200, TEAMS]
		default:
			throw new Refusal(404, `There is no ${request.method} ${path}.`)
		}
	}

	return async (request, response) => {
		const [, path, query] = request.url?.match(API_PATH) ?? []
		if (!path) {
			return false
		}
		const [status, body] = await answer(request, path, new URLSearchParams(query)).catch((error) => {
			if (!(error instanceof Refusal)) {
				throw error
			}
			return /** @type {const} */ ([error.status, { message: error.message, errors: error.errors }])
		})
		response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8', 'Cache-Control': 'no-store' }).end(JSON.stringify(body))
		return true
	}
}
