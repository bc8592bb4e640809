import type { Ref } from 'vue'
import type { RowKey } from '../../records/keyRows'
import type { Row } from '../../records/types'
import type { RowList } from '../model/RowList'
import type { RowState, RowView } from './types'
import { isReactive, watch } from 'vue'
import { markSelected } from './rowElements'

interface RowViewOptions {
	list: Readonly<Ref<RowList>>
	/** The rows to have in the document. Nothing: all. */
	indexes: Readonly<Ref<readonly number[] | undefined>>
	selectedKeys: Readonly<Ref<ReadonlySet<RowKey>>>
	menuKey: Readonly<Ref<RowKey | undefined>>
	/** Whether a slot draws the selection, so that only rendering shows it. */
	isSelectionInSlot: () => boolean
}

/** When a selection changes more rows than this, their marks are set without rendering them. */
const MAX_RENDERED_CHANGES = 50

/** Vue sees the changes to such a row. Others, with getters or private fields, are drawn again with each new list. */
const isTracked = (row: Row) => isReactive(row) && Object.getPrototypeOf(row) === Object.prototype

/** Fills `views` with the rows that are in the document. A row that has not changed keeps its view, and is not rendered again. */
export function useRowViews(views: Ref<readonly RowView[]>, options: RowViewOptions): void {
	const { list, indexes, selectedKeys, menuKey, isSelectionInSlot } = options
	let shownKeys: unknown

	watch([list, indexes], () => {
		const wanted = indexes.value ?? Array.from({ length: list.value.length }, (_, index) => index)
		const previous = new Map(views.value.map((view) => [view.key, view]))
		const isSameList = shownKeys === list.value.keys
		shownKeys = list.value.keys
		views.value = list.value.peek(wanted).map(({ row, key, id }, offset) => {
			const view = previous.get(key)
			const state = view?.state ?? { index: 0, isSelected: selectedKeys.value.has(key), hasMenu: key === menuKey.value, component: undefined }
			state.index = wanted[offset]
			return view?.row === row && (isSameList || isTracked(row)) ? view : { row, key, id, state }
		})
	}, { immediate: true })

	/** Returns the states that have changed. */
	function setFlag(flag: 'isSelected' | 'hasMenu', isOn: (key: RowKey) => boolean): RowState[] {
		const changed = views.value.filter(({ key, state }) => state[flag] !== isOn(key)).map(({ state }) => state)
		changed.forEach((state) => { state[flag] = !state[flag] })
		return changed
	}

	watch(selectedKeys, (keys) => {
		const changed = setFlag('isSelected', (key) => keys.has(key))
		const isRendered = changed.length <= MAX_RENDERED_CHANGES || isSelectionInSlot()
		for (const { component, isSelected } of changed) {
			if (isRendered) {
				component?.$forceUpdate()
			} else if (component) {
				markSelected(component.$el, isSelected)
			}
		}
	})

	watch(menuKey, (wanted) => setFlag('hasMenu', (key) => key === wanted).forEach(({ component }) => component?.$forceUpdate()))
}
