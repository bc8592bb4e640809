/**
 * @typedef {object} Client
 * @property {number} id counts from 1
 * @property {string} name unique
 * @property {string | null} email under `.example`
 * @property {string | null} city any text
 * @property {string} plan one of `PLANS`
 * @property {boolean} active whether it still orders
 * @property {number | null} revenue per year
 * @property {number | null} teamId the id of one of `TEAMS`
 * @property {string | null} notes any text
 * @property {string} created ISO 8601
 * @property {string} updated ISO 8601
 */

export const PLANS = ['Basic', 'Plus', 'Premium']

export const TEAMS = ['North', 'South', 'Harbour', 'Old town', 'Online'].map((name, index) => ({ id: index + 1, name }))

const FIRST_WORDS = ['Amber Comet', 'Blue Teapot', 'Clockwork Otter', 'Dancing Pebble', 'Éclair Moon', 'Flying Turnip', 'Gentle Yeti', 'Humming Walrus', 'Inky Lantern', 'Jolly Cactus', 'Knitted Rocket', 'Lazy Volcano']
const TRADES = ['Bakery', 'Bicycles', 'Books', 'Ceramics', 'Ferries', 'Gardens', 'Logistics', 'Optics', 'Robotics', 'Textiles']
const CITIES = ['Amsterdam', 'Berlin', 'Cairo', 'Ghent', 'Lyon', 'Málaga', 'Rabat', 'Utrecht', 'Zürich']

/** Shows, on a later page, that markup and replacement patterns stay text. */
const AWKWARD = { id: 4, name: 'Kite <b>Bold</b> & $& Co' }

const DAY_MS = 24 * 60 * 60 * 1000
const FIRST_DAY_MS = Date.UTC(2023, 0, 9, 9, 30)

/** @return {Client[]} the same made-up companies on every call */
export function seedClients() {
	return Array.from({ length: FIRST_WORDS.length * TRADES.length }, (_, index) => {
		const id = index + 1
		const words = FIRST_WORDS[index % FIRST_WORDS.length]
		const trade = TRADES[(index % FIRST_WORDS.length + Math.floor(index / FIRST_WORDS.length)) % TRADES.length]
		const name = id === AWKWARD.id ? AWKWARD.name : `${words} ${trade}`
		const createdMs = FIRST_DAY_MS + index * 5 * DAY_MS
		return {
			id,
			name,
			email: id % 11 === 0 ? null : `${trade}@${words.split(' ')[1]}.example`.toLowerCase(),
			city: id % 13 === 0 ? null : CITIES[(index * 4) % CITIES.length],
			plan: PLANS[id * 13 % 7 % PLANS.length],
			active: id % 5 !== 0,
			revenue: id % 7 === 0 ? null : (id * 7919 % 997) * 250,
			teamId: id % 17 === 0 ? null : TEAMS[id * 3 % 11 % TEAMS.length].id,
			notes: id % 3 === 1 ? 'Prefers a call in the morning.' : null,
			created: new Date(createdMs).toISOString(),
			updated: new Date(createdMs + (id * 17 % 90) * DAY_MS).toISOString(),
		}
	})
}
