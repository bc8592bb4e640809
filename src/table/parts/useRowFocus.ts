import type { Ref } from 'vue'
import type { RowView } from './types'
import { onMounted, onUpdated, watch } from 'vue'
import { isFocusLost } from '../../menu/dom/focus'
import { CHECKBOX, getRowElement, getRowIndex, MENU_BUTTON } from './rowElements'

interface RowFocusOptions {
	views: Readonly<Ref<readonly RowView[]>>
	table: Ref<HTMLTableElement | undefined>
	/** Scrolls the rows, and takes the focus when there are none. */
	scroller: Ref<HTMLElement | undefined>
	/** Other records have replaced all the rows. */
	onOtherList: () => void
}

/** Keeps one row in the tab order, and the focus in the table when the focused row moves or goes. */
export function useRowFocus({ views, table, scroller, onOtherList }: RowFocusOptions) {
	let current = 0
	let tabStops: HTMLElement[] = []
	let hadFocus = false
	/** From a rewind until a row is focused, the first row is the current one, whichever that becomes. */
	let staysOnTop = true

	// Set on the elements: through a render, focusing one row would render the previous one too.
	function setCurrent(index: number): void {
		current = index
		const row = getRowElement(table.value, index)
		const stops = row ? [row, ...row.querySelectorAll<HTMLElement>(`${CHECKBOX}, ${MENU_BUTTON}`)] : []
		tabStops.filter((element) => !stops.includes(element)).forEach((element) => { element.tabIndex = -1 })
		stops.forEach((element) => { element.tabIndex = 0 })
		tabStops = stops
	}

	function focus(options?: { preventScroll: boolean }): void {
		(getRowElement(table.value, current) ?? scroller.value)?.focus(options)
	}

	function rewind(): void {
		staysOnTop = true
		setCurrent(0)
		if (scroller.value) {
			scroller.value.scrollTop = 0
		}
	}

	watch(views, (list, previous) => {
		hadFocus = Boolean(scroller.value?.contains(document.activeElement))
		const indexes = new Map(list.map(({ key }, index) => [key, index]))
		// The same row, else the nearest that is left, looking down first.
		const heir = [...previous.slice(current), ...previous.slice(0, current).reverse()].find(({ key }) => indexes.has(key))
		if (heir) {
			current = staysOnTop ? 0 : indexes.get(heir.key)!
		} else if (previous.length > 0) {
			// Another page or folder. Rows without a key look new after each refresh.
			rewind()
			if (previous.some(({ id }) => id !== undefined)) {
				onOtherList()
			}
		}
	}, { flush: 'sync' })

	onMounted(() => setCurrent(0))
	onUpdated(() => {
		setCurrent(current)
		if (hadFocus && (isFocusLost() || document.activeElement === scroller.value)) {
			focus({ preventScroll: true })
		}
		hadFocus = false
	})

	function makeCurrent({ target }: Event): void {
		const index = getRowIndex(table.value, target)
		if (index >= 0) {
			staysOnTop = false
			setCurrent(index)
		}
	}

	return { focus, rewind, makeCurrent }
}
