import type { ColumnFields } from '../model/types'
import type { Slot as CellSlot } from './types'
import { getCurrentInstance } from 'vue'

/**
 * Makes a function, for use while rendering, that puts each `#column-KEY` slot on its column.
 *
 * Vue makes new slot functions at every render, which would render every row again.
 * Here the first ones are kept for as long as Vue's compiler marks the app's slots as unchanged.
 */
export function useCellSlots() {
	const owner = getCurrentInstance()!.proxy
	const kept = new Map<string, CellSlot | undefined>()
	let contentHash: unknown

	function getSlot(name: string): CellSlot | undefined {
		const compiled: Record<string, unknown> = owner.$vnode?.data?.scopedSlots ?? {}
		if (compiled.$key !== contentHash) {
			contentHash = compiled.$key
			kept.clear()
		}
		if (!compiled.$stable || !compiled[name] || !kept.get(name)) {
			kept.set(name, owner.$scopedSlots[name])
		}
		return kept.get(name)
	}

	return <C extends ColumnFields & { cellSlot?: CellSlot }>(columns: readonly C[]): (C & { cellSlot?: CellSlot })[] =>
		columns.map((column) => ({ ...column, cellSlot: getSlot(`column-${column.key}`) ?? column.cellSlot }))
}
