import type { TableColumn } from '../../table/types'
import type { CellSlot } from './types'
import { getCurrentInstance } from 'vue'

/**
 * Makes a function, for use while rendering, that puts each `#column-KEY` slot on its column.
 *
 * Slots that are passed on in a template are new at every render, which would render every row again.
 * As data they stay the same function for as long as Vue knows that the app's slots have not changed.
 */
export function useCellSlots() {
	const owner = getCurrentInstance()!.proxy
	return <C extends TableColumn & { cellSlot?: CellSlot }>(columns: readonly C[]): (C & { cellSlot?: CellSlot })[] =>
		columns.map((column) => ({ ...column, cellSlot: owner.$scopedSlots[`column-${column.key}`] ?? column.cellSlot }))
}
