import { createTable, getCoreRowModel, getFilteredRowModel, getPaginationRowModel, getSortedRowModel } from '@tanstack/table-core'
import Vue from 'vue'
import { CnIndexPage } from '../../../src/index.ts'
import { paintedFrame, time } from './frames.js'
import '../../../demo/theme.css'
import '../../../demo/base.css'

const BOX = '#app { position: relative; z-index: 1000; height: 100vh; overflow: auto } ::selection { background-color: gray }'
const NAMES = ['Bakker', 'de Vries', 'Émond', 'García', 'Jansen', 'Müller', 'O\'Brien', 'Smit', 'van Dijk', 'Yılmaz']
const CITIES = ['Amsterdam', 'Berlin', 'Cairo', 'Ghent', 'Lyon', 'Málaga', 'Utrecht']
const PLANS = ['Basic', 'Plus', 'Premium']

const schema = {
	properties: {
		name: { type: 'string' },
		email: { type: 'string', format: 'email' },
		city: { type: 'string' },
		plan: { type: 'string', enum: PLANS },
		active: { type: 'boolean' },
		revenue: { type: 'number' },
		created: { type: 'string', format: 'date-time' },
	},
}

/** The same records in every run, parsed from JSON as a server's would be. */
function createRecords(length) {
	let seed = 1
	const random = (limit) => (seed = seed * 48271 % 2147483647) % limit
	const records = Array.from({ length }, (_, id) => ({
		id,
		name: `${NAMES[random(NAMES.length)]} ${random(1_000_000)}`,
		email: `client${id}@company.example`,
		city: CITIES[random(CITIES.length)],
		plan: PLANS[random(PLANS.length)],
		active: random(5) > 0,
		revenue: random(1_000_000),
		created: new Date(1.6e12 + random(1e8) * 1000).toISOString(),
	}))
	return JSON.parse(JSON.stringify(records))
}

const find = (selector) => document.querySelector(selector)
const shownRows = () => find('tbody')?.textContent
const isSettled = () => !find('[aria-busy="true"]')

let records, peer

function type(text, isEntered) {
	const field = find('input[type="search"]')
	field.focus()
	field.value = text
	field.dispatchEvent(new Event('input'))
	if (isEntered) {
		field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }))
	}
}

function timePeer(change) {
	const start = performance.now()
	peer.setOptions((options) => ({ ...options, state: { ...options.state, ...change } }))
	peer.getRowModel()
	return performance.now() - start
}

window.bench = {
	prepare(count) {
		document.head.append(Object.assign(document.createElement('style'), { textContent: BOX }))
		records = createRecords(count)
	},

	mount(props) {
		const collection = { list: () => records, create() {}, update() {}, remove() {} }
		new Vue({ render: (h) => h(CnIndexPage, { props: { title: 'Clients', collection, schema, ...props } }) })
			.$mount(find('#app').appendChild(document.createElement('div')))
		return paintedFrame(() => find('tbody tr') && isSettled())
	},

	search(text) {
		const total = () => find('.cn-pagination__total')?.textContent
		const before = total()
		return time(() => type(text, true), () => total() !== before && isSettled())
	},

	sort() {
		const before = shownRows()
		return time(() => find('thead button').click(), () => shownRows() !== before)
	},

	/** The longest gap in a 1 ms timer while a search is typed, with a pause after each word. */
	async freezeWhileTyping(text) {
		let last = performance.now()
		let longest = 0
		const timer = setInterval(() => {
			longest = Math.max(longest, performance.now() - last)
			last = performance.now()
		}, 1)
		for (let length = 1; length <= text.length; length++) {
			type(text.slice(0, length))
			await new Promise((resolve) => setTimeout(resolve, /^ ?$/.test(text.charAt(length)) ? 500 : 120))
		}
		await paintedFrame(isSettled)
		clearInterval(timer)
		return longest
	},

	/** The peer has shown its first page too, so the rows that it wraps records in are not timed. */
	mountPeer() {
		peer = createTable({
			data: records,
			columns: Object.keys(schema.properties).map((accessorKey) => ({ accessorKey })),
			state: {},
			onStateChange() {},
			autoResetAll: false,
			getCoreRowModel: getCoreRowModel(),
			getFilteredRowModel: getFilteredRowModel(),
			getSortedRowModel: getSortedRowModel(),
			getPaginationRowModel: getPaginationRowModel(),
		})
		return timePeer(peer.initialState)
	},
	searchPeer: (globalFilter) => timePeer({ globalFilter }),
	sortPeer: () => timePeer({ sorting: [{ id: 'name', desc: false }] }),

	/** Times the next right-click, to the frame that shows the menu's last entry. */
	arm() {
		this.result = new Promise((resolve) => addEventListener('contextmenu', () => {
			const isShown = () => [...document.querySelectorAll('.cn-context-menu [role=menuitem]')].at(-1)?.textContent.includes('Delete')
			resolve(time(() => {}, isShown))
		}, { capture: true, once: true }))
	},
}
