// Not templates, which cannot call a slot that they are given as data without a component in every cell.
import type { CreateElement, VNode } from 'vue'
import type { Row } from '../../records/types'
import type { ColumnView, RowSettings, RowView } from './types'
import { mdiDotsHorizontal } from '@mdi/js'
import { fillPlaceholders } from '../../l10n/catalogue'
import { getRowName, getValue, isMissing } from '../../records/fields'

export const cellRole = ({ isGrid }: RowSettings): string => isGrid ? 'gridcell' : 'cell'

function renderCell(h: CreateElement, row: Row, column: ColumnView, isFirst: boolean, settings: RowSettings): VNode {
	const value = getValue(row, column.key)
	let staticClass = column.isNumeric ? 'cn-table-row__cell cn-table-row__cell--numeric' : 'cn-table-row__cell'
	if (isFirst) {
		staticClass = 'cn-table-row__cell cn-table-row__cell--first'
	}
	return h(
		'td',
		{ staticClass, attrs: { role: cellRole(settings), 'data-label': column.label } },
		column.cellSlot?.({ row, value }) ?? [h('bdi', { staticClass: 'cn-table-row__text' }, settings.format(value, column))],
	)
}

function renderCheckbox(h: CreateElement, { id, state }: RowView, label: string): VNode {
	return h('label', [
		h('input', {
			staticClass: 'cn-table-checkbox',
			attrs: { type: 'checkbox', tabindex: -1, disabled: id === undefined, 'aria-label': label },
			domProps: { checked: state.isSelected },
		}),
	])
}

function renderMenuButton(h: CreateElement, { state }: RowView, label: string): VNode {
	return h('button', {
		key: 'cn-menu-button',
		staticClass: 'cn-table-row__menu-button button-vue',
		attrs: { type: 'button', tabindex: -1, 'aria-haspopup': 'menu', 'aria-expanded': String(state.hasMenu), 'aria-label': label },
	}, [
		h('svg', { attrs: { viewBox: '0 0 24 24', 'aria-hidden': 'true' } }, [h('path', { attrs: { d: mdiDotsHorizontal } })]),
	])
}

/** What a row and a card both have, where the table has it: a checkbox, and the app's buttons with the menu's. */
function renderControls(h: CreateElement, view: RowView, settings: RowSettings): { checkbox?: VNode, buttons?: VNode[] } {
	const { selectable, hasActions, actionsSlot } = settings
	const name = getRowName(view.row, settings.nameField, settings.nameFallbacks)
	const menuButton = hasActions ? [renderMenuButton(h, view, fillPlaceholders(settings.actionsLabel, { name }))] : undefined
	return {
		checkbox: selectable ? renderCheckbox(h, view, fillPlaceholders(settings.selectLabel, { name })) : undefined,
		buttons: actionsSlot ? [...actionsSlot({ row: view.row }) ?? [], ...menuButton ?? []] : menuButton,
	}
}

export function renderRow(h: CreateElement, view: RowView, settings: RowSettings, classes: string): VNode {
	const { row, state } = view
	const { checkbox, buttons } = renderControls(h, view, settings)
	const role = cellRole(settings)
	const cells = settings.columns.map((column, index) => renderCell(h, row, column, index === 0, settings))
	if (checkbox) {
		cells.unshift(h('td', { staticClass: 'cn-table-row__select', attrs: { role } }, [checkbox]))
	}
	if (buttons) {
		const staticClass = settings.actionsSlot ? 'cn-table-row__actions cn-table-row__actions--slot' : 'cn-table-row__actions'
		const content = settings.actionsSlot ? [h('div', { staticClass: 'cn-table-row__buttons' }, buttons)] : buttons
		cells.push(h('td', { staticClass, attrs: { role } }, content))
	}
	return h('tr', {
		staticClass: classes ? `cn-table-row ${classes}` : 'cn-table-row',
		class: { 'cn-table-row--selected': state.isSelected, 'cn-table-row--menu-open': state.hasMenu },
		// The roles are spelled out because Safari drops them from a table that is not displayed as one.
		attrs: { role: 'row', tabindex: -1, 'aria-selected': settings.isGrid && settings.selectable && String(state.isSelected) },
	}, cells)
}

/** The first column as a title, over the others that have something to show. */
function renderFields(h: CreateElement, row: Row, { columns, format }: RowSettings): VNode[] {
	const [title, ...others] = columns.map((column, index) => {
		const value = getValue(row, column.key)
		const isLeftOut = index > 0 && isMissing(value)
		const renderText = () => [h('span', { staticClass: 'cn-table-card__text' }, [h('bdi', format(value, column))])]
		return column.cellSlot?.({ row, value }) ?? (isLeftOut ? undefined : renderText())
	})
	const fields = others.flatMap((content, index) => content
		? [h('dt', { key: `label ${index}` }, columns[index + 1].label), h('dd', { key: `value ${index}` }, content)]
		: [])
	const heading = h('div', { staticClass: 'cn-table-card__title' }, title)
	return fields.length > 0 ? [heading, h('dl', { staticClass: 'cn-table-card__fields' }, fields)] : [heading]
}

export function renderCard(h: CreateElement, view: RowView, settings: RowSettings, classes: string): VNode {
	const { row, state } = view
	const { checkbox, buttons } = renderControls(h, view, settings)
	const content = settings.cardSlot?.({ row, selected: state.isSelected })
	return h('div', {
		staticClass: classes ? `cn-table-card ${classes}` : 'cn-table-card',
		class: { 'cn-table-card--selected': state.isSelected, 'cn-table-card--menu-open': state.hasMenu },
		attrs: { role: 'listitem', tabindex: -1 },
	}, [
		checkbox && h('div', { key: 'select', staticClass: 'cn-table-card__select' }, [checkbox]),
		content ? h('div', { staticClass: 'cn-table-card__content' }, content) : renderFields(h, row, settings),
		buttons && h('div', { key: 'actions', staticClass: 'cn-table-card__actions' }, buttons),
	])
}
