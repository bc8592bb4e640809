import type { Ref } from 'vue'
import type { KeyedRow, RowKey } from '../../records/keyRows'
import type { Row, RowId } from '../../records/types'
import type { RowList } from '../model/RowList'
import type { TableProps } from '../tableProps'
import type { RowElements } from './rowElements'
import { shallowRef, watch } from 'vue'
import { changeSelection } from '../model/changeSelection'
import { keyOfId } from '../../records/keyRows'

/** With `selectedIds` bound the selection is the app's, and the table only asks for another. Without, the table keeps it. */
export function useSelection(props: TableProps & { selectable: boolean }, list: Readonly<Ref<RowList>>, onSelect: (ids: RowId[]) => void) {
	const ownIds = shallowRef<readonly RowId[]>([])
	/** Those of rows on other pages too. */
	const selectedKeys = shallowRef<ReadonlySet<RowKey>>(new Set())
	/** In the order on screen. */
	const selected = shallowRef<readonly Row[]>([])
	const isAllSelected = shallowRef(false)
	const currentIds = () => props.selectedIds ?? ownIds.value
	const isSelected = ({ key }: KeyedRow) => selectedKeys.value.has(key)
	/** Where the next range starts, and where the last one ended. */
	let range: { startKey: RowKey, endKey: RowKey } | undefined

	watch(() => new Set(props.selectable ? currentIds().map(keyOfId) : []), (keys) => { selectedKeys.value = keys }, { immediate: true })

	watch([selectedKeys, list, () => props.loading && list.value.length === 0], ([keys, rows, isAwaitingRows]) => {
		selected.value = rows.pick(keys)
		isAllSelected.value = selected.value.length > 0 && selected.value.length === rows.keys.check().idCount
		// An app that does not hold the selection has no way to take deleted rows out of it.
		if (!props.selectedIds && !isAwaitingRows && selected.value.length < ownIds.value.length) {
			request(rows.ids().filter((id) => keys.has(keyOfId(id))))
		}
	}, { immediate: true })

	function request(ids: RowId[]): void {
		ownIds.value = props.selectedIds ? [] : ids.slice()
		onSelect(ids)
	}

	/** The ids from one row to another. None when either row has left the list. */
	function idsBetween(...keys: [RowKey, RowKey]): RowId[] {
		const [from, to] = keys.map((key) => list.value.indexOf(key)).sort((a, b) => a - b)
		return from < 0 ? [] : list.value.ids(from, to + 1)
	}

	function toggle(keyed: KeyedRow): void {
		if (keyed.id !== undefined) {
			range = { startKey: keyed.key, endKey: keyed.key }
			request(changeSelection(currentIds(), [keyed.id], !isSelected(keyed)))
		}
	}

	/** Gives the rows from the last toggled one to `keyed` the state that a toggle would give `keyed`. */
	function toggleRange(keyed: KeyedRow): void {
		const ids = range ? idsBetween(range.startKey, keyed.key) : []
		if (range && ids.length > 0) {
			range.endKey = keyed.key
			request(changeSelection(currentIds(), ids, !isSelected(keyed)))
		} else {
			toggle(keyed)
		}
	}

	/** Follows the focus from one row to another: the range grows, and shrinks again on the way back. */
	function extend(from: KeyedRow, to: KeyedRow): void {
		const startKey = range?.endKey === from.key && idsBetween(range.startKey, from.key).length > 0 ? range.startKey : from.key
		range = { startKey, endKey: to.key }
		const others = changeSelection(currentIds(), idsBetween(startKey, from.key), false)
		request(changeSelection(others, idsBetween(startKey, to.key), true))
	}

	function setAll(isOn: boolean): void {
		range = undefined
		request(changeSelection(currentIds(), list.value.ids(), isOn))
	}

	const findFirst = () => list.value.at(list.value.findIndex((key) => selectedKeys.value.has(key)))

	return { selectedKeys, selected, isAllSelected, isSelected, findFirst, toggle, toggleRange, extend, setAll }
}

export type Selection = ReturnType<typeof useSelection>

/** What the keyboard and the pointer act on. */
export interface RowInput {
	list: Readonly<Ref<RowList>>
	elements: RowElements
	selection: Selection
	isSelectable: () => boolean
	activate: (keyed: KeyedRow) => void
}
