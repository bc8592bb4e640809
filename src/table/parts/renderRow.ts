import type { CreateElement, VNode } from 'vue'
import type { Row } from '../../records/types'
import type { ColumnView, RowSettings, RowView } from './types'
import { mdiDotsHorizontal } from '@mdi/js'
import { fillPlaceholders } from '../../l10n/catalogue'
import { getRowName, getValue } from '../../records/fields'

function renderCell(h: CreateElement, row: Row, column: ColumnView, isFirst: boolean, { format }: RowSettings): VNode {
	const value = getValue(row, column.key)
	let staticClass = column.isNumeric ? 'cn-table-row__cell cn-table-row__cell--numeric' : 'cn-table-row__cell'
	if (isFirst) {
		staticClass = 'cn-table-row__cell cn-table-row__cell--first'
	}
	return h(
		'td',
		{ staticClass, attrs: { role: 'cell', 'data-label': column.label } },
		column.cellSlot?.({ row, value }) ?? [h('bdi', { staticClass: 'cn-table-row__text' }, format(value, column))],
	)
}

function renderCheckbox(h: CreateElement, { id, state }: RowView, label: string): VNode {
	return h('td', { staticClass: 'cn-table-row__select', attrs: { role: 'cell' } }, [
		h('label', [
			h('input', {
				staticClass: 'cn-table-checkbox',
				attrs: { type: 'checkbox', tabindex: -1, disabled: id === undefined, 'aria-label': label },
				domProps: { checked: state.isSelected },
			}),
		]),
	])
}

function renderMenuButton(h: CreateElement, { state }: RowView, label: string): VNode {
	return h('td', { staticClass: 'cn-table-row__actions', attrs: { role: 'cell' } }, [
		h('button', {
			staticClass: 'cn-table-row__menu-button button-vue',
			attrs: { type: 'button', tabindex: -1, 'aria-haspopup': 'menu', 'aria-expanded': String(state.hasMenu), 'aria-label': label },
		}, [
			h('svg', { attrs: { viewBox: '0 0 24 24', 'aria-hidden': 'true' } }, [h('path', { attrs: { d: mdiDotsHorizontal } })]),
		]),
	])
}

/** Not a template, which cannot call a slot that it is given as data without a component in every cell. */
export function renderRow(h: CreateElement, view: RowView, settings: RowSettings): VNode {
	const { row, state } = view
	const { columns } = settings
	const name = getRowName(row, settings.nameField, settings.nameFallbacks)
	const cells = columns.map((column, index) => renderCell(h, row, column, index === 0, settings))
	if (settings.selectable) {
		cells.unshift(renderCheckbox(h, view, fillPlaceholders(settings.selectLabel, { name })))
	}
	if (settings.hasActions) {
		cells.push(renderMenuButton(h, view, fillPlaceholders(settings.actionsLabel, { name })))
	}
	return h('tr', {
		staticClass: 'cn-table-row',
		class: { 'cn-table-row--selected': state.isSelected, 'cn-table-row--menu-open': state.hasMenu },
		// The roles are spelled out because Safari drops them from a table that is not displayed as one.
		attrs: { role: 'row', tabindex: -1 },
	}, cells)
}
