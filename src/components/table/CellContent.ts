import type { CreateElement, RenderContext, VNode } from 'vue'
import type { CellFormatter } from '../../table/createCellFormatter'
import type { Row } from '../../table/types'
import type { ColumnView } from './types'
import { getValue } from '../../table/getValue'

/** The app's slot for a cell, else its value as text. Functional, so that a cell costs no component instance. */
export const CellContent = {
	functional: true,
	render(h: CreateElement, { data }: RenderContext): VNode | VNode[] {
		// Declared props would be validated for every cell.
		const { row, column, format } = data.attrs as { row: Row, column: ColumnView, format: CellFormatter }
		const value = getValue(row, column.key)
		return column.cellSlot?.({ row, value }) ?? h('bdi', { staticClass: 'cn-table-row__text' }, format(value, column))
	},
}
