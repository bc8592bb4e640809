// Holds the library to released.json. The package test checks that file's types, on the built declarations.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import manifest from '../../../package.json'
import * as lib from '../../../src/index.ts'
import { mountInPage, settle } from '../table/support.js'
import released from './released.json'
import { actions, USES } from './uses.js'

// One test walks through a whole page, which takes seconds on a busy machine.
jest.setTimeout(60_000)

const src = join(__dirname, '../../../src')

/** A prop as a program meets it: the types that Vue lets through, and its value when it is left out. */
function describeProp(definition) {
	const { type, required, ...rest } = typeof definition === 'function' || Array.isArray(definition) ? { type: definition } : definition
	const types = [type ?? []].flat().map((constructor) => constructor?.name)
	const fallback = 'default' in rest ? rest.default : types.includes('Boolean') ? false : undefined
	return { types, required: Boolean(required), default: typeof fallback === 'function' && type !== Function ? fallback() : fallback }
}

test('the entry points and the exports are there', () => {
	expect(Object.keys(manifest.exports)).toEqual(expect.arrayContaining(released.entryPoints))
	expect(Object.keys({ ...released.exports, ...released.components }).filter((name) => !lib[name])).toEqual([])
})

describe.each(Object.entries(released.components))('%s', (name, { props, events, slots, methods }) => {
	const [propsData, use] = USES[name]

	it('takes its props, with their defaults, and requires no new one', () => {
		const now = Object.fromEntries(Object.entries(lib[name].props).map(([prop, definition]) => [prop, describeProp(definition)]))
		for (const [prop, pinned] of Object.entries(props)) {
			// No types means any.
			const types = now[prop]?.types.length === 0 ? [] : expect.arrayContaining(pinned.type.split('|'))
			expect({ prop, ...now[prop] }).toEqual({ prop, types, required: Boolean(pinned.required), default: pinned.default })
		}
		expect(Object.keys(now).filter((prop) => now[prop].required && !props[prop])).toEqual([])
	})

	it('emits its events and has its methods', async () => {
		const first = {}
		const listeners = Object.fromEntries(Object.keys(events).map((event) => [event, (...payload) => { first[event] ??= payload }]))
		const wrapper = mountInPage(lib[name], { propsData, listeners })
		await use(wrapper)
		expect(first).toMatchObject(events)
		expect(methods.filter((method) => typeof wrapper.vm[method] !== 'function')).toEqual([])
	})

	if (Object.keys(slots).length > 0) {
		it('fills its slots', async () => {
			const given = {}
			const scopedSlots = Object.fromEntries(Object.keys(slots).map((slot) => [slot, (scope = {}) => { given[slot] = Object.keys(scope) }]))
			await use(mountInPage(lib[name], { propsData, scopedSlots, listeners: { error() {}, stop() {}, 'mass-stop'() {} } }))
			expect(given).toEqual(Object.fromEntries(Object.entries(slots).map(([slot, scope]) => [slot, expect.arrayContaining(scope)])))
		})
	}
})

test('the style sheets read the CSS properties that an app sets', () => {
	const styles = readdirSync(src, { recursive: true }).filter((file) => /\.(scss|vue)$/.test(file)).map((file) => readFileSync(join(src, file), 'utf8')).join()
	expect(released.cssProperties.read.filter((property) => !new RegExp(`var\\(${property}[,)]`).test(styles))).toEqual([])
})

test('an open menu writes the CSS properties that an app reads', async () => {
	lib.showContextMenu({ actions, x: 30, y: 40 })
	await settle()
	expect(released.cssProperties.written.filter((property) => !document.documentElement.style.getPropertyValue(property))).toEqual([])
	lib.hideContextMenu()
})
