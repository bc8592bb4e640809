import { mount } from '@vue/test-utils'
import { settle as flush } from '../support/time.js'

export { flush }

export const mountInPage = (component, options) => mount(component, { attachTo: document.body.appendChild(document.createElement('div')), ...options })

const items = () => [...document.querySelectorAll('[role^=menuitem]')]

export const labels = () => items().map((item) => item.textContent.trim())

export const entry = (label) => items().find((item) => item.textContent.trim() === label)

export function choose(label) {
	entry(label).click()
	return flush()
}

export function press(key) {
	document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))
	return flush()
}

/** Resolves to the event, so that a test can see whether the browser's menu was prevented. */
export async function rightClick(element, init) {
	const event = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2, clientX: 300, clientY: 200, ...init })
	element.dispatchEvent(event)
	await flush()
	return event
}
