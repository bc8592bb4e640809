import './environment.js'
import { mount } from '@vue/test-utils'
import FilesPage from '../../../../src/app/components/FilesPage.vue'
import { listing } from './replies.js'

// A whole page of real components is slow in jsdom.
jest.setTimeout(60_000)

export const all = (selector, root = document) => [...root.querySelectorAll(selector)]
const textOf = (element) => element.textContent.trim().replace(/\s+/g, ' ')
export const texts = (selector) => all(selector).map(textOf)
export const names = () => texts('.file-name__link')
export const entries = () => texts('[role="menuitem"]')

/** Lets requests, renders and the menu's own timers finish. */
export const settle = () => jest.advanceTimersByTimeAsync(4)

/** Every request so far. Each waits until the test answers it. */
export const requests = []

/** Answers the oldest open request, which must have this method, and returns it. An `Error` is a network failure. */
export async function answer(method, reply) {
	const request = requests.find(({ isAnswered }) => !isAnswered)
	expect(request?.method).toBe(method)
	await request.reply(reply)
	return request
}

beforeEach(() => {
	requests.length = 0
	globalThis.fetch = (url, { method = 'GET', headers, body } = {}) => new Promise((resolve, reject) => requests.push({
		method,
		headers,
		body,
		url: String(url).replace(location.origin, ''),
		reply(reply) {
			this.isAnswered = true
			const { status, body: text = '' } = reply
			reply instanceof Error
				? reject(reply)
				: resolve({ status, ok: status < 300, headers: new Headers(reply.headers), text: async () => text, json: async () => JSON.parse(text) })
			return settle()
		},
	}))
})

afterEach(() => { document.body.innerHTML = '' })

export async function mountPage(search = '') {
	history.replaceState(null, '', `/cloud/apps/context_menu/${search}`)
	mount(FilesPage, { attachTo: document.body.appendChild(document.createElement('div')), stubs: { transition: true } })
	await settle()
}

export async function showFiles(...files) {
	await mountPage()
	await answer('PROPFIND', listing('/', files))
}

export function withText(selector, text) {
	const element = all(selector).find((candidate) => textOf(candidate) === text)
	if (!element) {
		throw new Error(`No "${text}" among ${JSON.stringify(texts(selector))}`)
	}
	return element
}

export const row = (name) => withText('.file-name__link', name).closest('tr')

export async function click(element) {
	element.click()
	await settle()
}

/** Resolves to whether the browser's own menu would show. */
export async function rightClick(name) {
	const isLeftToBrowser = row(name).dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2, clientX: 10, clientY: 10 }))
	await settle()
	return isLeftToBrowser
}

export async function choose(name, label) {
	await rightClick(name)
	await click(withText('[role="menuitem"]', label))
}

export async function select(...selected) {
	for (const name of selected) {
		await click(row(name).querySelector('input'))
	}
}

export const dialog = () => document.querySelector('[role="dialog"]')
export const pressInDialog = (label) => click(withText('[role="dialog"] button', label))
