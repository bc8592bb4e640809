import type { Ref } from 'vue'
import type { RowList } from '../model/RowList'
import type { RowElements } from './rowElements'
import { onMounted, onUpdated, shallowRef, watch } from 'vue'
import { activeElement, lineOf } from '../../menu/dom/elements'
import { isFocusLost } from '../../menu/dom/focus'
import { relayFocus } from '../../menu/dom/relayFocus'
import { CHECKBOX, MENU_BUTTON } from './rowElements'

interface RowFocusOptions {
	list: Readonly<Ref<RowList>>
	elements: RowElements
	/** Scrolls the rows, and takes the focus when there are none. */
	scroller: Ref<HTMLElement | undefined>
	/** When it changes, all rows get new elements. */
	getLayout: () => unknown
	/** All the rows have been replaced. `hadIds` is false where that may be so only because they have no keys. */
	onOtherList: (hadIds: boolean) => void
}

/** Keeps one row in the tab order, and the focus in the table when the focused row moves or goes. */
export function useRowFocus({ list, elements, scroller, getLayout, onOtherList }: RowFocusOptions) {
	/** The index of the row that is in the tab order. */
	const current = shallowRef(0)
	/** The index of the row that last had the focus or the menu, or -1. It differs from `current` after a rewind. */
	const lastUsed = shallowRef(-1)
	let tabStops: HTMLElement[] = []
	/** What had the focus in the table before the rows changed. */
	let focused: HTMLElement | undefined
	/** From a rewind until a row is focused, the first row is the current one, whichever that becomes. */
	let staysOnTop = true

	// Set on the elements: through a render, focusing one row would render the previous one too.
	function setCurrent(index: number): void {
		current.value = index
		const row = elements.at(index)
		const stops = row ? [row, ...row.querySelectorAll<HTMLElement>(`${CHECKBOX}, ${MENU_BUTTON}`)] : []
		tabStops.filter((element) => !stops.includes(element)).forEach((element) => { element.tabIndex = -1 })
		stops.forEach((element) => { element.tabIndex = 0 })
		tabStops = stops
	}

	function focus(options?: { preventScroll: boolean }): void {
		(elements.at(current.value) ?? scroller.value)?.focus(options)
	}

	function rewind(): void {
		staysOnTop = true
		setCurrent(0)
	}

	function noteFocus(): void {
		const element = activeElement()
		focused = scroller.value && lineOf(element).includes(scroller.value) ? element as HTMLElement : undefined
	}

	watch(list, (rows, previous) => {
		noteFocus()
		const heir = rows.findHeir(previous, current.value)
		lastUsed.value = lastUsed.value === current.value ? heir : rows.follow(previous, lastUsed.value)
		if (heir >= 0) {
			current.value = staysOnTop ? 0 : heir
		} else if (previous.length > 0) {
			// Another page or folder.
			onOtherList(previous.keys.check().idCount > 0)
		}
	}, { flush: 'sync' })

	watch(getLayout, noteFocus)

	function restoreFocus(before: HTMLElement): void {
		const focusHeir = () => focus({ preventScroll: true })
		if (before.isConnected && before !== scroller.value) {
			// An element that is moved loses the focus too.
			before.focus({ preventScroll: true })
		} else if (before.matches('.cn-table-card') && scroller.value) {
			// Orca speaks the row that follows a removed row, but not the card that follows a removed card.
			relayFocus(scroller.value, focusHeir)
		} else {
			focusHeir()
		}
	}

	onMounted(() => setCurrent(0))
	onUpdated(() => {
		setCurrent(current.value)
		if (focused && (isFocusLost() || activeElement() === scroller.value)) {
			restoreFocus(focused)
		}
		focused = undefined
	})

	function makeCurrent({ target }: Event): void {
		const index = elements.indexOf(target)
		if (index >= 0) {
			staysOnTop = false
			lastUsed.value = index
			setCurrent(index)
		}
	}

	return { current, lastUsed, focus, rewind, setCurrent, makeCurrent }
}
