import { CnIndexPage } from '../../../src/index.ts'
import { BASE, makeStore, resetPage } from '../store/support.js'
import { fakeServer } from '../support/fakeServer.js'
import { waitFor } from '../support/time.js'
import { all, fire, makeRows, mountInPage, settle } from '../table/support.js'

// The first test of a file compiles the parts that the page loads late.
jest.setTimeout(60_000)

export { waitFor }

export const SCHEMA = {
	title: 'client',
	properties: { name: { type: 'string' }, plan: { type: 'string', enum: ['Basic', 'Plus'] }, active: { type: 'boolean' } },
}

export const button = (name) => all('button').findLast((each) => [each.textContent.trim(), each.getAttribute('aria-label')].includes(name))
export const click = (name) => fire(button(name), 'click')
export const textOf = (selector) => all(selector).map(({ textContent }) => textContent).join(' ').replace(/\s+/g, ' ').trim()
export const names = () => all('.cn-table-row__cell--first').map(({ textContent }) => textContent.trim())

export async function type(input, text) {
	input.value = text
	input.dispatchEvent(new Event('input'))
	await fire(input, 'keydown', { key: 'Enter' })
}

export const search = (text) => type(all('input[type="search"]')[0], text)

const starting = (elements, text) => [...elements].find(({ textContent }) => textContent.trim().startsWith(text))

/** Chooses in one of the bar's selects. */
export async function pick(label, option) {
	const select = starting(all('.cn-filter-bar label'), label).control
	starting(select.options, option).selected = true
	await fire(select, 'change')
}

/** Ticks a checkbox of the sidebar, once that has slid in: NcAppSidebar throws if it is destroyed sooner. */
export async function check(label) {
	await waitFor(() => document.querySelector('.cn-index-sidebar:not(.slide-right-enter-active)'))
	await fire(starting(all('.cn-index-sidebar .checkbox-radio-switch'), label).querySelector('input'), 'click')
}

/** A fresh Pinia and address, and a server that the test answers. */
export function setUp(address = '/') {
	resetPage()
	history.replaceState(null, '', address)
	const requests = fakeServer()
	const describe = ({ method, url }) => `${method} ${decodeURIComponent(url.replace(BASE, ''))}`.trim()
	const server = {
		requests,
		sent: () => requests.map(describe),
		last: () => describe(requests.at(-1)),
		async reply(...parts) {
			await requests.at(-1).json(...parts)
			await settle()
		},
		list: (rows = makeRows(3), rest) => server.reply({ results: rows, total: 60, ...rest }),
	}
	return server
}

export async function mountWithStore({ store = makeStore(), ...props } = {}, options) {
	const wrapper = mountInPage(CnIndexPage, { propsData: { store, schema: SCHEMA, ...props }, ...options })
	await settle()
	return wrapper
}

/** Waits until an expectation holds, for work that takes several turns. */
export async function eventually(check) {
	await waitFor(() => {
		try {
			check()
			return true
		} catch {
			return false
		}
	}).catch(check)
}
