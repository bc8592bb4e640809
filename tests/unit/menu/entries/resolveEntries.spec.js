import fc from 'fast-check'
import { MAX_DEPTH, MAX_ENTRIES, resolveEntries } from '../../../../src/menu/entries/resolveEntries.ts'

const SEED = { seed: 20261221, numRuns: 300 }
const separator = { type: 'separator' }
const caption = (label) => ({ type: 'caption', label })

function resolve(list, { parents, ...context } = {}) {
	const warnings = []
	const entries = resolveEntries(list, { item: { id: 1 }, isAllowed: () => true, warn: (problem) => warnings.push(problem), ...context }, parents)
	return { entries, warnings, outline: entries && outline(entries) }
}

function outline(entries) {
	return entries.map((entry) => ({ action: () => entry.label, separator: () => '-', group: () => ({ [entry.label]: outline(entry.entries) }) })[entry.kind]())
}

function boom() {
	throw new Error('boom')
}

describe('fields', () => {
	test('are values or functions of the item', () => {
		const field = (name) => (item) => `${name} ${item.id}`
		const { entries } = resolve([{ type: 'radio', label: field('Label'), title: field('Title'), description: field('More'), checked: (item) => item.id === 1, disabled: () => 1 }])
		expect(entries[0]).toMatchObject({ label: 'Label 1', title: 'Title 1', description: 'More 1', checked: true, disabled: true })
	})

	test.each([
		['visible', []],
		['label', []],
		['disabled', [{ disabled: true }]],
		['title', [{ title: undefined, disabled: false }]],
		['description', [{ description: undefined, disabled: false }]],
		['checked', [{ checked: false }]],
		['href', [{ href: undefined, disabled: true }]],
	])('a throwing %s costs one warning and spares the rest', (field, expected) => {
		const { entries, warnings } = resolve([{ id: 'Odd', label: 'Odd', type: 'checkbox', [field]: boom }, { label: 'Fine' }])
		expect(entries).toMatchObject([...expected, { label: 'Fine' }])
		expect(warnings).toEqual([`Entry "Odd": its ${field} threw.`])
	})
})

describe('malformed input', () => {
	test.each([
		[null, 'Entry 1: it is null, not an entry object.'],
		[false, 'Entry 1: it is false, not an entry object.'],
		[[{ label: 'Nested' }], 'Entry 1: it is an array, not an entry object.'],
		[{}, 'Entry 1: its label is no text.'],
		[{ label: {}, id: 'x' }, 'Entry "x": its label is no text.'],
		[{ label: 'A', type: 'slider' }, 'Entry "A": its type "slider" is unknown.'],
		[{ label: 'A', handler: 5 }, 'Entry "A": its handler is neither a function nor an event name.'],
		[{ label: 'A', bulkHandler: 'b' }, 'Entry "A": its bulkHandler is no function.'],
		[{ label: 'A', children: {} }, 'Entry "A": its children are no array, promise or function.'],
		[{ label: 'A', get icon() { return boom() } }, 'Entry "A": reading it threw.'],
	])('case %# is left out with a warning', (entry, warning) => {
		expect(resolve([entry, { label: 'Fine' }])).toMatchObject({ outline: ['Fine'], warnings: [warning] })
	})

	test('a list that is no array is empty', () => {
		expect(resolve('Open')).toMatchObject({ entries: [], warnings: ['actions must be an array, not string.'] })
	})

	test('a cycle is cut where it closes', () => {
		const loop = { label: 'Loop', children: [{ label: 'Leaf' }] }
		loop.children.push(loop)
		expect(resolve([loop]).outline).toEqual(['Loop'])
		expect(resolve(loop.children, { parents: [loop] })).toMatchObject({ outline: ['Leaf'], warnings: ['Entry "Loop" of "Loop": it is among its own children.'] })
		loop.children.shift()
		expect(resolve([loop]).outline).toEqual([])
	})

	test('lists that parents share are looked through once', () => {
		const visible = jest.fn(() => false)
		let list = [{ label: 'Hidden', visible }]
		for (let level = 0; level < 50; level++) {
			list = [{ label: 'A', children: list }, { label: 'B', children: list }]
		}
		expect(resolve(list).outline).toEqual([])
		expect(visible).toHaveBeenCalledTimes(1)
	})

	test('a list past the limit of entries is refused before any is read', () => {
		const label = jest.fn(() => 'Entry')
		expect(resolve(Array(MAX_ENTRIES + 1).fill({ label }))).toMatchObject({ entries: null, warnings: ['The menu has 5001 entries; the limit is 5000.'] })
		expect(label).not.toHaveBeenCalled()
		expect(resolve(Array(MAX_ENTRIES).fill({ label })).entries).toHaveLength(MAX_ENTRIES)
	})

	test('nesting past the limit is refused', () => {
		const nest = (depth) => Array.from({ length: depth }).reduce((children) => [{ label: 'Down', children }], [{ label: 'Leaf' }])
		expect(resolve(nest(MAX_DEPTH)).warnings).toEqual([])
		expect(resolve(nest(100_000)).warnings).toEqual(['Entry "Down": its submenu is nested past the limit of 64 submenus.'])
	})
})

describe('links', () => {
	test.each(['/f/1', 'docs/a:b', '?q=1', '#top', 'https://example.org', 'HTTP://example.org', 'mailto:info@example.org', 'tel:+31201234567'])('%s is one', (href) => {
		expect(resolve([{ label: 'Go', href }]).entries[0]).toMatchObject({ href, disabled: false })
	})

	test.each(['javascript:alert(1)', ' JaVaScRiPt:alert(1)', 'java\tscr\nipt:alert(1)', '\u0001javascript:alert(1)', 'data:text/html,x', 'vbscript:x', 'blob:https://example.org/1', 'file:///etc', 'http://['])('%j is none', (href) => {
		const { entries, warnings } = resolve([{ label: 'Go', href }, { label: 'Run', href: () => href, handler() {} }])
		expect(entries).toMatchObject([{ href: undefined, disabled: true }, { href: undefined, disabled: false }])
		expect(warnings).toHaveLength(2)
	})
})

test('hidden entries leave no stray separator, caption or parent', () => {
	const hidden = { label: 'Hidden', visible: false }
	expect(resolve([
		separator, caption('Nothing'), hidden, separator, { label: 'A' }, separator, hidden, separator,
		caption('Skipped'), caption('Kept'), { label: 'B' }, { label: 'Parent', children: [separator, { label: 'Inner', children: [hidden] }] },
		separator, { label: 'Lazy', children: boom }, separator, caption('Last'),
	]).outline).toEqual(['A', '-', { Kept: ['B'] }, '-', 'Lazy'])
})

test('a bulk menu holds what every selected item allows', () => {
	const bulkHandler = () => {}
	const items = [{ id: 1, isOn: true }, { id: 2, isOn: false }]
	const isOn = (item) => item.isOn
	expect(resolve([
		{ label: 'Single', handler() {} },
		{ label: 'Some see it', visible: isOn, bulkHandler },
		{ label: 'Some cannot', disabled: isOn, bulkHandler },
		{ label: 'Mixed', type: 'checkbox', checked: isOn, bulkHandler, href: '/one' },
		{ label: 'No bulk below', children: [{ label: 'Single' }] },
		{ label: 'Bulk below', children: [{ label: 'All', bulkHandler }] },
	], { items }).entries).toMatchObject([{ label: 'Some cannot', disabled: true }, { checked: 'mixed', href: undefined }, { label: 'Bulk below' }])
})

describe('for any list', () => {
	const freeze = Object.freeze
	const flag = fc.boolean().chain((value) => fc.constantFrom(value, () => value))
	const label = fc.constantFrom('A', 'B', '1:A', '<b>')
	const { list: lists } = fc.letrec((tie) => ({
		list: fc.array(fc.oneof(
			{ maxDepth: 3 },
			fc.record({ label, id: fc.constantFrom(undefined, 'A', 1), visible: flag }),
			fc.record({ type: fc.constant('separator'), visible: flag }),
			fc.record({ type: fc.constant('caption'), label, visible: flag }),
			fc.record({ label, visible: flag, children: tie('list') }),
		).map(freeze), { maxLength: 8 }).map(freeze),
	}))
	const flatten = (entries) => entries.flatMap((entry) => [entry, ...flatten(entry.entries ?? [])])
	const isShown = ({ type, visible, children }) => !type && (visible.call ? visible() : visible) && (children?.some(isShown) ?? true)

	test('exactly the visible actions show, in order, and frozen entries are no obstacle', () => {
		fc.assert(fc.property(lists, (list) => {
			const { entries, warnings } = resolve(list)
			expect(flatten(entries).filter(({ kind }) => kind === 'action').map(({ source }) => source)).toEqual(list.filter(isShown))
			expect(warnings).toEqual([])
		}), SEED)
	})

	test('separators stand between entries, captions above one, and keys differ', () => {
		fc.assert(fc.property(lists, (list) => {
			const all = flatten(resolve(list).entries)
			expect(all.map(({ kind }) => kind[0]).join('')).toMatch(/^(g?a(s?g?a)*)?$/)
			expect(new Set(all.map(({ key }) => key)).size).toBe(all.length)
		}), SEED)
	})

	test('junk never throws, and never costs a sound entry', () => {
		const fields = Object.fromEntries(['id', 'type', 'label', 'icon', 'handler', 'visible', 'href', 'children', 'shortcut'].map((name) => [name, fc.anything({ withNullPrototype: true })]))
		fc.assert(fc.property(fc.array(fc.oneof(fc.anything(), fc.record(fields, { requiredKeys: [] }), fc.record({ label, id: fields.id }))), (junk) => {
			expect(flatten(resolve([...junk, { label: 'Sound' }]).entries).at(-1).label).toBe('Sound')
		}), SEED)
	})
})
