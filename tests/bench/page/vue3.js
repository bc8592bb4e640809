// Each contender gets the same rows and the same labels, and is used as its manual shows.
/* eslint-disable import/no-unresolved, import/named, n/no-missing-import -- these come from tests/vue3 */
import Imengyu from '@imengyu/vue3-context-menu'
import { ContextMenuContent, ContextMenuItem, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui'
import { createApp, h, withDirectives } from 'vue'
import { CnContextMenu, useContextMenu, vContextMenu } from '../../../src/vue3.ts'
import { timeMenus } from './timeMenus.js'
import '@imengyu/vue3-context-menu/lib/vue3-context-menu.css'

const COLUMNS = ['name', 'city', 'revenue']
const OURS = '.cn-context-menu [role=menuitem]'

const renderRow = (row, listeners) => h('tr', { key: row.id, ...listeners }, COLUMNS.map((key) => h('td', row[key])))
const renderTable = (rows) => h('table', { style: 'width: 100%' }, [h('tbody', rows)])

/** A component of its own, so that no contender's state renders the rows again. */
const Rows = {
	props: ['rows', 'onMenu'],
	render() {
		return renderTable(this.rows.map((row) => renderRow(row, { onContextmenu: (event) => this.onMenu?.(event, row) })))
	},
}

const toActions = (labels) => labels.map((label) => ({ label, handler() {}, disabled: (row) => row.id < 0 }))

const contenders = {
	ours: {
		entry: OURS,
		create: ({ rows, labels }) => ({
			setup() {
				const { isOpen, targetItem, open, close } = useContextMenu()
				const actions = toActions(labels)
				const onMenu = (event, item) => open({ item, event })
				return () => h('div', [
					h(Rows, { rows, onMenu }),
					h(CnContextMenu, { open: isOpen.value, targetItem: targetItem.value, actions, onClose: close }),
				])
			},
		}),
	},
	directive: {
		entry: OURS,
		create({ rows, labels }) {
			const actions = toActions(labels)
			return { render: () => renderTable(rows.map((item) => withDirectives(renderRow(item), [[vContextMenu, { actions, item }]]))) }
		},
	},
	imengyu: {
		entry: '.mx-context-menu-item',
		create({ rows, labels }) {
			function onMenu(event) {
				event.preventDefault()
				Imengyu.showContextMenu({ x: event.x, y: event.y, items: labels.map((label) => ({ label, onClick() {} })) })
			}
			return { render: () => h(Rows, { rows, onMenu }) }
		},
	},
	reka: {
		entry: '[data-reka-menu-content] [role=menuitem]',
		create({ rows, labels }) {
			// It brings no styles. One trigger around all rows is the least work for it.
			const style = 'z-index: 2000; min-width: 160px; padding: 4px; background: white; box-shadow: 0 1px 10px gray'
			const items = () => labels.map((label) => h(ContextMenuItem, { style: 'line-height: 34px' }, () => label))
			return {
				render: () => h(ContextMenuRoot, () => [
					h(ContextMenuTrigger, { asChild: true }, () => h('div', [h(Rows, { rows })])),
					h(ContextMenuPortal, () => h(ContextMenuContent, { style }, items)),
				]),
			}
		},
	},
}

window.bench = timeMenus(contenders, (options, place) => createApp(options).mount(place))
