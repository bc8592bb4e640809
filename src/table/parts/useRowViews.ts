import type { Ref } from 'vue'
import type { Row } from '../../records/types'
import type { RowView } from './types'
import { isReactive, shallowReactive, shallowRef, watch } from 'vue'
import { keyRows } from '../../records/keyRows'

/** Vue sees the changes to such a row. Others, with getters or private fields, are drawn again with each new list. */
const isTracked = (row: Row) => isReactive(row) && Object.getPrototypeOf(row) === Object.prototype

/** Gives each row its key and state. A row that has not changed keeps its view, and is not rendered again. */
export function useRowViews(props: { rows: readonly Row[], rowKey: string }): Readonly<Ref<readonly RowView[]>> {
	// Not a computed: in Vue 2, whatever reads one subscribes to all that it has read, which here is every row.
	const views = shallowRef<readonly RowView[]>([])
	let hasWarned = false

	watch(() => keyRows(Array.isArray(props.rows) ? props.rows : [], props.rowKey), ({ rows, problem }) => {
		if (problem && !hasWarned) {
			hasWarned = true
			console.warn(`[CnDataTable] ${problem}`)
		}
		const previous = new Map(views.value.map((view) => [view.key, view]))
		views.value = rows.map(({ row, key, id }) => {
			const view = previous.get(key)
			return view?.row === row && isTracked(row)
				? view
				: { row, key, id, state: view?.state ?? shallowReactive({ isSelected: false, hasMenu: false }) }
		})
	}, { immediate: true })

	return views
}
