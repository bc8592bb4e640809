import type { Ref } from 'vue'
import type { RowId } from '../../records/types'
import type { TableProps } from '../tableProps'
import type { RowView } from './types'
import { computed, shallowRef, watch } from 'vue'
import { changeSelection } from '../model/changeSelection'
import { keyOfId } from '../../records/keyRows'

const idsOf = (views: readonly RowView[]) => views.flatMap(({ id }) => id ?? [])

/** With `selectedIds` bound the selection is the app's, and the table only asks for another. Without, the table keeps it. */
export function useSelection(props: TableProps & { selectable: boolean }, views: Readonly<Ref<readonly RowView[]>>, onSelect: (ids: RowId[]) => void) {
	const ownIds = shallowRef<readonly RowId[]>([])
	const selected = shallowRef<readonly RowView[]>([])
	const allIds = computed(() => idsOf(views.value))
	const isAllSelected = computed(() => selected.value.length > 0 && selected.value.length === allIds.value.length)
	const currentIds = () => props.selectedIds ?? ownIds.value
	/** Where the next range starts, and where the last one ended. */
	let range: { startKey: string, endKey: string } | undefined

	watch(() => {
		const keys = new Set(props.selectable ? currentIds().map(keyOfId) : [])
		return { keys, list: views.value, isAwaitingRows: props.loading && views.value.length === 0 }
	}, ({ keys, list, isAwaitingRows }) => {
		list.forEach(({ key, state }) => { state.isSelected = keys.has(key) })
		selected.value = list.filter(({ key }) => keys.has(key))
		// An app that does not hold the selection has no way to take deleted rows out of it.
		if (!props.selectedIds && !isAwaitingRows && selected.value.length < ownIds.value.length) {
			request(idsOf(selected.value))
		}
	}, { immediate: true })

	function request(ids: RowId[]): void {
		ownIds.value = props.selectedIds ? [] : [...ids]
		onSelect(ids)
	}

	/** The ids from one row to another. None when either row has left the list. */
	function idsBetween(...keys: [string, string]): RowId[] {
		const [from, to] = keys.map((wanted) => views.value.findIndex(({ key }) => key === wanted)).sort((a, b) => a - b)
		return from < 0 ? [] : idsOf(views.value.slice(from, to + 1))
	}

	function toggle({ id, key, state }: RowView): void {
		if (id !== undefined) {
			range = { startKey: key, endKey: key }
			request(changeSelection(currentIds(), [id], !state.isSelected))
		}
	}

	/** Gives the rows from the last toggled one to `view` the state that a toggle would give `view`. */
	function toggleRange(view: RowView): void {
		const ids = range ? idsBetween(range.startKey, view.key) : []
		if (range && ids.length > 0) {
			range.endKey = view.key
			request(changeSelection(currentIds(), ids, !view.state.isSelected))
		} else {
			toggle(view)
		}
	}

	/** Follows the focus from one row to another: the range grows, and shrinks again on the way back. */
	function extend(from: RowView, to: RowView): void {
		const startKey = range?.endKey === from.key && idsBetween(range.startKey, from.key).length > 0 ? range.startKey : from.key
		range = { startKey, endKey: to.key }
		const others = changeSelection(currentIds(), idsBetween(startKey, from.key), false)
		request(changeSelection(others, idsBetween(startKey, to.key), true))
	}

	function setAll(isSelected: boolean): void {
		range = undefined
		request(changeSelection(currentIds(), allIds.value, isSelected))
	}

	return { selected, isAllSelected, toggle, toggleRange, extend, setAll }
}

export type Selection = ReturnType<typeof useSelection>

/** What the keyboard and the pointer act on. */
export interface RowInput {
	views: Readonly<Ref<readonly RowView[]>>
	table: Ref<HTMLTableElement | undefined>
	selection: Selection
	isSelectable: () => boolean
	activate: (view: RowView) => void
}
