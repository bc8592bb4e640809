import { Refusal } from './Refusal.mjs'

/** @typedef {import('./seedClients.mjs').Client} Client */

const DEFAULT_LIMIT = 20

/** @type {(keyof Client)[]} */
const SORT_KEYS = ['id', 'name', 'email', 'city', 'active', 'revenue', 'created', 'updated']

const collator = new Intl.Collator('en', { numeric: true })

/** @param {string | null} text is searched without regard to case and accents */
const fold = (text) => (text ?? '').normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** @type {(query: URLSearchParams, name: string, fallback: number) => number} */
function readCount(query, name, fallback) {
	const count = Number(query.get(name) || fallback)
	if (!Number.isSafeInteger(count) || count < 1) {
		throw new Refusal(400, `${name} must be a whole number from 1.`)
	}
	return count
}

/** @type {(query: URLSearchParams) => (one: Client, other: Client) => number} */
function readOrder(query) {
	const [parameter, direction] = [...query].find(([name]) => name.startsWith('_order[')) ?? ['_order[id]', 'asc']
	const key = SORT_KEYS.find((candidate) => parameter === `_order[${candidate}]`)
	if (!key || !['asc', 'desc'].includes(direction)) {
		throw new Refusal(400, `Sort with _order[KEY]=asc or desc, where KEY is one of ${SORT_KEYS.join(', ')}.`)
	}
	return ({ [key]: one }, { [key]: other }) => {
		// Missing values come last in both directions.
		if (one === null || other === null) {
			return Number(one === null) - Number(other === null)
		}
		const difference = typeof one === 'string' ? collator.compare(one, String(other)) : Number(one) - Number(other)
		return direction === 'asc' ? difference : -difference
	}
}

/**
 * @param {Client[]} clients all of them
 * @param {URLSearchParams} query `_search`, `_page`, `_limit` and `_order[KEY]`
 */
export function listClients(clients, query) {
	const search = fold(query.get('_search')).trim()
	const page = readCount(query, '_page', 1)
	const limit = readCount(query, '_limit', DEFAULT_LIMIT)
	const found = clients
		.filter(({ name, email, city }) => [name, email, city].some((text) => fold(text).includes(search)))
		.sort(readOrder(query))
	return {
		results: found.slice((page - 1) * limit, page * limit),
		total: found.length,
		page,
		pages: Math.max(1, Math.ceil(found.length / limit)),
		limit,
	}
}
