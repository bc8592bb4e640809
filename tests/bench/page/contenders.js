// Each contender gets the same rows and the same labels, and is used as its manual shows.
import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcActions from '@nextcloud/vue/components/NcActions'
import { CnContextMenu, CnIndexPage, useContextMenu, vContextMenu } from '../../../src/index.ts'
import VueContext from 'vue-context'
import VueSimpleContextMenu from 'vue-simple-context-menu'
import 'vue-context/dist/css/vue-context.css'
import 'vue-simple-context-menu/dist/vue-simple-context-menu.css'

const COLUMNS = ['name', 'city', 'revenue'].map((key) => ({ key, label: key, sortable: true }))

function table(h, rows, dataOf) {
	return h('table', { style: 'width: 100%' }, [h('tbody', rows.map((row) => h('tr', { key: row.id, ...dataOf(row) }, COLUMNS.map(({ key }) => h('td', row[key])))))])
}

/** A component of its own, so that no contender's state renders the rows again. */
const Rows = {
	props: ['rows', 'onMenu'],
	render(h) {
		return table(h, this.rows, (row) => ({ on: { contextmenu: (event) => this.onMenu(event, row) } }))
	},
}

function withRows(rows, { onMenu, menu, ...options }) {
	return {
		...options,
		methods: { onMenu },
		render(h) {
			return h('div', [h(Rows, { props: { rows, onMenu: this.onMenu } }), menu.call(this, h)])
		},
	}
}

const toActions = (labels) => labels.map((label) => ({ label, handler() {}, bulkHandler() {}, disabled: (row) => row.id < 0 }))

const OURS = '.cn-context-menu [role=menuitem]'

export const contenders = {
	ours: {
		entry: OURS,
		create({ rows, labels, isSelected }) {
			const [actions, selection] = [toActions(labels), isSelected ? rows : []]
			return withRows(rows, {
				setup: useContextMenu,
				onMenu(event, item) {
					this.open({ item, event })
				},
				menu(h) {
					return h(CnContextMenu, { props: { open: this.isOpen, targetItem: this.targetItem, actions, selection }, on: { close: this.close } })
				},
			})
		},
	},
	directive: {
		entry: OURS,
		create({ rows, labels }) {
			const actions = toActions(labels)
			return {
				directives: { menu: vContextMenu },
				render: (h) => table(h, rows, (item) => ({ directives: [{ name: 'menu', value: { actions, item } }] })),
			}
		},
	},
	indexPage: {
		entry: OURS,
		create({ rows, labels }) {
			const props = { title: 'Clients', objects: rows, columns: COLUMNS, actions: toActions(labels), selectable: true }
			return { render: (h) => h(CnIndexPage, { props }) }
		},
	},
	/** No menu: ten lines that are already laid out become visible. What this takes, any menu takes. */
	floor: {
		entry: '#floor p',
		create: ({ rows, labels }) => withRows(rows, {
			mounted() {
				document.addEventListener('click', () => { this.$refs.lines.style.visibility = 'hidden' })
			},
			onMenu(event) {
				event.preventDefault()
				this.$refs.lines.style.visibility = 'visible'
			},
			menu: (h) => h('div', { ref: 'lines', attrs: { id: 'floor' }, style: 'position: fixed; top: 0; left: 600px; visibility: hidden' }, labels.map((label) => h('p', label))),
		}),
	},
	ncActions: {
		entry: '.v-popper__popper [role=menuitem]',
		create: ({ rows, labels }) => withRows(rows, {
			data: () => ({ isOpen: false }),
			onMenu(event) {
				event.preventDefault()
				this.isOpen = true
			},
			menu(h) {
				return h(NcActions, {
					style: 'position: fixed; top: 60px; left: 600px',
					props: { open: this.isOpen, forceMenu: true },
					on: { 'update:open': (isOpen) => { this.isOpen = isOpen } },
				}, labels.map((label) => h(NcActionButton, label)))
			},
		}),
	},
	vueContext: {
		entry: '.v-context a',
		create: ({ rows, labels }) => withRows(rows, {
			onMenu(event, row) {
				event.preventDefault()
				this.$refs.menu.open(event, row)
			},
			menu: (h) => h(VueContext, { ref: 'menu' }, labels.map((label) => h('li', [h('a', { attrs: { href: '#' } }, label)]))),
		}),
	},
	vueSimpleContextMenu: {
		entry: '.vue-simple-context-menu__item',
		create: ({ rows, labels }) => withRows(rows, {
			onMenu(event, row) {
				event.preventDefault()
				this.$refs.menu.showMenu(event, row)
			},
			menu: (h) => h(VueSimpleContextMenu, { ref: 'menu', props: { elementId: 'menu', options: labels.map((name) => ({ name })) } }),
		}),
	},
}
