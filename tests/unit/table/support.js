import { mount } from '@vue/test-utils'
import { settle } from '../support/time.js'

export { settle }

export const COLUMNS = [{ key: 'name', label: 'Name', sortable: true }, { key: 'size', label: 'Size', sortable: true }]

export const makeRows = (count) => Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Row ${index + 1}`, size: (count - index) * 1000 }))

export const all = (selector) => [...document.querySelectorAll(selector)]
export const texts = (selector) => all(selector).map(({ textContent }) => textContent.trim())
export const rowAt = (index) => all('tbody tr')[index]
export const checkedRows = () => all('tbody input').flatMap(({ checked }, index) => checked ? [index] : [])

export function mountInPage(component, options) {
	return mount(component, { attachTo: document.body.appendChild(document.createElement('div')), stubs: { transition: false }, ...options })
}

export async function fire(element, type, init) {
	const event = new (type === 'keydown' ? KeyboardEvent : MouseEvent)(type, { bubbles: true, cancelable: true, ...init })
	element.dispatchEvent(event)
	await settle()
	return event
}

export const tick = (index, init) => fire(rowAt(index).querySelector('input'), 'click', init)
export const rightClick = (index) => fire(rowAt(index), 'contextmenu', { button: 2, clientX: 50, clientY: 50 })

const withText = (selector, text) => all(selector).find(({ textContent }) => textContent.trim() === text)
export const choose = (label) => fire(withText('[role="menuitem"]', label), 'click')
export const press = (label, init) => fire(withText('button', label), 'click', init)
