import { json } from 'node:stream/consumers'
import { createClients } from './createClients.mjs'
import { Refusal } from './Refusal.mjs'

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

	/** @type {(request: Request, path: string, query: URLSearchParams) => Promise<[status: number, body?: unknown]>} */
	async function answer(request, path, query) {
		const id = path.match(/^\/clients\/(?!logs$)([^/]+)$/)?.[1] ?? ''
		switch (`${request.method} ${id ? '/clients/ID' : path}`) {
		case 'GET /clients':
			return [200, clients.list(query)]
		case 'POST /clients':
			return [201, clients.create(await readObject(request))]
		case 'GET /clients/logs':
			return [200, clients.logs(query)]
		case 'GET /clients/ID':
			return [200, clients.find(id)]
		case 'PUT /clients/ID':
			return [200, clients.update(id, await readObject(request))]
		case 'DELETE /clients/ID':
			clients.remove(id)
			return [204]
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
