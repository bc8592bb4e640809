import { listClients } from './listClients.mjs'
import { Refusal } from './Refusal.mjs'
import { seedClients } from './seedClients.mjs'
import { validateClient } from './validateClient.mjs'

/** @typedef {import('./seedClients.mjs').Client} Client */

/** The clients and their logs, in memory. */
export function createClients() {
	let clients = seedClients()
	/** @type {Map<string, Client>} */
	const removed = new Map()
	let lastId = clients.length
	/** @type {{ id: number, clientId: number, created: string, message: string }[]} */
	const log = []

	/** @type {(client: Client, created: string, message: string) => void} */
	function record(client, created, message) {
		log.push({ id: log.length + 1, clientId: client.id, created, message })
	}

	/** @param {string | null} id as it stands in the address */
	function find(id) {
		const client = clients.find((candidate) => String(candidate.id) === id)
		if (!client) {
			throw new Refusal(404, 'There is no such client.')
		}
		return client
	}

	for (const client of clients) {
		record(client, client.created, 'Created')
		if (client.updated !== client.created) {
			record(client, client.updated, client.active ? 'Changed revenue' : 'Changed active')
		}
	}

	return {
		find,

		/** @param {URLSearchParams} query see `listClients` */
		list: (query) => listClients(clients, query),

		/** @param {Record<string, unknown>} input the new client's fields */
		create(input) {
			const now = new Date().toISOString()
			const values = validateClient(input, clients)
			const client = { id: ++lastId, ...values, created: now, updated: now }
			clients.push(client)
			record(client, now, 'Created')
			return client
		},

		/**
		 * @param {string} id which client
		 * @param {Record<string, unknown>} input a field that is left out keeps its value
		 */
		update(id, input) {
			const client = find(id)
			const values = validateClient({ ...client, ...input }, clients.filter((other) => other !== client))
			const changed = Object.entries(values).filter(([field, value]) => value !== client[/** @type {keyof Client} */ (field)])
			if (changed.length > 0) {
				Object.assign(client, values, { updated: new Date().toISOString() })
				record(client, client.updated, `Changed ${changed.map(([field]) => field).join(', ')}`)
			}
			return client
		},

		/** @param {string} id which client */
		remove(id) {
			const client = find(id)
			clients = clients.filter((other) => other !== client)
			removed.set(id, client)
		},

		/** @param {string} id a client that was removed */
		restore(id) {
			const client = removed.get(id)
			if (!client) {
				throw new Refusal(404, 'No such client was removed.')
			}
			validateClient({ ...client }, clients)
			removed.delete(id)
			clients.push(client)
			return client
		},

		/** @param {URLSearchParams} query `clientId` and `_sort[created]` */
		logs(query) {
			const client = find(query.get('clientId'))
			const results = log.filter(({ clientId }) => clientId === client.id).map(({ id, created, message }) => ({ id, created, message }))
			return { results: query.get('_sort[created]') === 'desc' ? results.reverse() : results, total: results.length }
		},
	}
}
