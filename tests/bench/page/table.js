import { mdiDotsHorizontal } from '@mdi/js'
import Vue from 'vue'
import { DynamicScroller, DynamicScrollerItem, RecycleScroller } from 'vue-virtual-scroller'
import { CnIndexPage } from '../../../src/index.ts'
import { paintedFrame, time } from './frames.js'
import 'vue-virtual-scroller/dist/vue-virtual-scroller.css'
import '../../../demo/theme.css'
import '../../../demo/base.css'

const BOX = '#app { position: relative; z-index: 1000; height: 100vh; overflow: auto }'
const SELECTION_RULE = '::selection { background-color: var(--color-primary-element) }'
const ROW_HEIGHT = 44

const COLUMNS = ['name', 'city', 'revenue'].map((key) => ({ key, label: key, sortable: true }))
const ACTIONS = [{ label: 'Archive', handler() {}, bulkHandler() {} }]
const NAMES = ['Bakker', 'de Vries', 'Émond', 'García', 'Jansen', 'Müller', 'O\'Brien', 'Smit', 'van Dijk', 'Yılmaz']

/** The same names in every run: in no order, or numbered from the last to the first. */
function createRows(length, isInOrder) {
	let seed = 1
	const random = (limit) => (seed = seed * 48271 % 2147483647) % limit
	const nameOf = (id) => isInOrder ? `Client ${length - id}` : `${NAMES[random(NAMES.length)]} ${random(1_000_000)}`
	return Array.from({ length }, (_, id) => ({ id, name: nameOf(id), city: 'Utrecht', revenue: id * 10 }))
}

const numbers = new Intl.NumberFormat()

/** A row of the table's, in the table's styles. */
function renderCells(h, row) {
	const cell = (text) => h('td', { class: 'cn-table-row__cell', attrs: { role: 'cell' } }, [h('bdi', { class: 'cn-table-row__text' }, text)])
	return h('tr', { class: 'cn-table-row', attrs: { role: 'row', tabindex: -1 } }, [
		h('td', { class: 'cn-table-row__select' }, [h('label', [h('input', { class: 'cn-table-checkbox', attrs: { type: 'checkbox', 'aria-label': `Select ${row.name}` } })])]),
		cell(row.name),
		cell(row.city),
		cell(numbers.format(row.revenue)),
		h('td', { class: 'cn-table-row__actions' }, [h('button', { class: 'cn-table-row__menu-button', attrs: { 'aria-label': `Actions for ${row.name}` } }, [
			h('svg', { attrs: { viewBox: '0 0 24 24' } }, [h('path', { attrs: { d: mdiDotsHorizontal } })]),
		])]),
	])
}

const peer = (h, component, props, slot) => h('div', { class: 'cn-data-table', style: 'height: 100%; --cn-table-tracks: 48px 4fr 3fr 1fr 52px' }, [
	h(component, { class: 'cn-table-body', style: 'height: 100%; content-visibility: visible', props, scopedSlots: { default: slot } }),
])

const contenders = {
	page: (h, objects, virtual = false) => h(CnIndexPage, { props: { title: 'Clients', objects, columns: COLUMNS, actions: ACTIONS, virtual } }),
	virtual: (h, objects) => contenders.page(h, objects, true),
	recycleScroller: (h, items) => peer(h, RecycleScroller, { items, itemSize: ROW_HEIGHT }, ({ item }) => renderCells(h, item)),
	dynamicScroller: (h, items) => peer(h, DynamicScroller, { items, minItemSize: ROW_HEIGHT }, ({ item, active }) => h(DynamicScrollerItem, { props: { item, active } }, [renderCells(h, item)])),
}

const find = (selector) => document.querySelector(selector)

let rows

window.bench = {
	prepare({ count, isInOrder, hasSelectionRule }) {
		document.head.append(Object.assign(document.createElement('style'), { textContent: BOX + (hasSelectionRule ? SELECTION_RULE : '') }))
		rows = createRows(count, isInOrder)
	},

	mount: (contender) => time(
		() => new Vue({ render: (h) => contenders[contender](h, rows) }).$mount(find('#app').appendChild(document.createElement('div'))),
		() => find('.cn-table-row'),
	),

	selectAll: () => time(() => find('thead input').click(), () => find('tbody input').checked && find('thead input').checked),

	sort() {
		const firstName = () => find('.cn-table-row__text').textContent
		const before = firstName()
		return time(() => find('thead button').click(), () => firstName() !== before)
	},

	sortBare() {
		const start = performance.now()
		rows.map(({ name }) => name).sort(new Intl.Collator().compare)
		return performance.now() - start
	},

	/** For each step, the time from the scroll event to the painted frame. */
	async scroll({ steps, pixels }) {
		const box = find('.cn-data-table__scroller, .vue-recycle-scroller')
		const times = []
		for (let step = 0; step < steps; step++) {
			const started = new Promise((resolve) => window.addEventListener('scroll', () => resolve(performance.now()), { capture: true, once: true }))
			box.scrollTop += pixels
			const start = await started
			times.push(await paintedFrame() - start)
		}
		return times
	},
}
