import { Refusal } from './Refusal.mjs'
import { PLANS, TEAMS } from './seedClients.mjs'

/** @typedef {import('./seedClients.mjs').Client} Client */
/** @typedef {Omit<Client, 'id' | 'created' | 'updated'>} ClientValues */

/** @param {unknown} value a form sends an empty field as `''` */
const orNull = (value) => (typeof value === 'string' ? value.trim() || null : value ?? null)

/**
 * @param {Record<string, unknown>} input fields that are not a client's are dropped
 * @param {Client[]} others whose names are taken
 * @return {ClientValues}
 */
export function validateClient(input, others) {
	const [name, email, city, revenue, notes] = [input.name, input.email, input.city, input.revenue, input.notes].map(orNull)
	const plan = input.plan ?? PLANS[0]
	const teamId = input.teamId ?? null
	const active = input.active ?? true
	/** @type {Record<string, string>} */
	const errors = {}

	if (typeof name !== 'string') {
		errors.name = 'Enter a name.'
	} else if (others.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
		errors.name = 'Another client has this name.'
	}
	if (email !== null && !(typeof email === 'string' && /^[^\s@]+@[^\s@]+$/.test(email))) {
		errors.email = 'Enter an address such as info@company.example.'
	}
	if (city !== null && typeof city !== 'string') {
		errors.city = 'Enter the city as text.'
	}
	if (!PLANS.some((known) => known === plan)) {
		errors.plan = `Choose one of ${PLANS.join(', ')}.`
	}
	if (teamId !== null && !TEAMS.some(({ id }) => id === teamId)) {
		errors.teamId = 'There is no such team.'
	}
	if (notes !== null && typeof notes !== 'string') {
		errors.notes = 'Enter the notes as text.'
	}
	if (typeof active !== 'boolean') {
		errors.active = 'Choose yes or no.'
	}
	if (revenue !== null && !(typeof revenue === 'number' && Number.isFinite(revenue) && revenue >= 0)) {
		errors.revenue = 'Enter a number from 0.'
	}
	if (Object.keys(errors).length > 0) {
		throw new Refusal(422, Object.values(errors).join(' '), errors)
	}
	return /** @type {ClientValues} */ ({ name, email, city, plan, active, revenue, teamId, notes })
}
