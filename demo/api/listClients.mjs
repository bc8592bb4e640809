import { Refusal } from './Refusal.mjs'

/** @typedef {import('./seedClients.mjs').Client} Client */

const DEFAULT_LIMIT = 20

/** @type {(keyof Client)[]} */
const SORT_KEYS = ['id', 'name', 'email', 'city', 'plan', 'active', 'revenue', 'created', 'updated']

/** @type {(keyof Client)[]} */
const FILTER_KEYS = ['name', 'email', 'city', 'plan', 'active', 'revenue', 'teamId']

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

/** @type {(clients: Client[], query: URLSearchParams, except?: string) => Client[]} */
function applyFilters(clients, query, except) {
	return FILTER_KEYS.filter((key) => key !== except).reduce((left, key) => {
		const wanted = [...query.getAll(key), ...query.getAll(`${key}[]`)]
		return wanted.length > 0 ? left.filter((client) => wanted.includes(String(client[key]))) : left
	}, clients)
}

/**
 * Each facet counts what the other filters leave, so that it still lists the values that are not chosen.
 *
 * @param {Client[]} clients those that the search finds
 * @param {URLSearchParams} query `_facets` and the filters
 */
function countFacets(clients, query) {
	const keys = FILTER_KEYS.filter((key) => query.get('_facets')?.split(',').includes(key))
	return Object.fromEntries(keys.map((key) => {
		const values = applyFilters(clients, query, key).flatMap((client) => client[key] ?? [])
		const distinct = [...new Set(values)].sort((one, other) => collator.compare(String(one), String(other)))
		return [key, { buckets: distinct.map((value) => ({ key: value, results: values.filter((other) => other === value).length })) }]
	}))
}

/**
 * @param {Client[]} clients all of them
 * @param {URLSearchParams} query `_search`, `_page`, `_limit`, `_order[KEY]`, `_facets`, and a filter as `KEY` or `KEY[]`
 */
export function listClients(clients, query) {
	const search = fold(query.get('_search')).trim()
	const page = readCount(query, '_page', 1)
	const limit = readCount(query, '_limit', DEFAULT_LIMIT)
	const searched = clients.filter(({ name, email, city }) => [name, email, city].some((text) => fold(text).includes(search)))
	const found = applyFilters(searched, query).sort(readOrder(query))
	return {
		results: found.slice((page - 1) * limit, page * limit),
		total: found.length,
		page,
		pages: Math.max(1, Math.ceil(found.length / limit)),
		limit,
		...query.has('_facets') && { facets: countFacets(searched, query) },
	}
}
