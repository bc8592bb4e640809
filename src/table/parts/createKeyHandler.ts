import type { KeyedRow } from '../../records/keyRows'
import type { RowInput } from './useSelection'
import { nextTick } from 'vue'
import { shortcutKey } from '../../menu/dom/shortcuts'
import { isComposing } from '../../nextcloud/isComposing'
import { CHECKBOX, MENU_BUTTON } from './rowElements'

interface KeyOptions extends RowInput {
	isCards: () => boolean
	/** Puts a row in the tab order, and so in the document. */
	setCurrent: (index: number) => void
	reveal: (index: number) => void
	runShortcut: (keyed: KeyedRow, event: KeyboardEvent) => boolean | undefined
}

const PAGE_STEP_ROWS = 10
const PAGE_STEP_CARD_LINES = 3

/** Makes the table's one `keydown` listener. What an app puts in a cell keeps its own keys. */
export function createKeyHandler(options: KeyOptions) {
	const { list, elements, selection, isSelectable, isCards, activate, setCurrent, reveal, runShortcut } = options
	/** The index that a key leads to, if it is one that moves. */
	function findDestination(key: string, from: number, row: Element): number | undefined {
		const last = list.value.length - 1
		const line = isCards() ? elements.countPerLine() : 1
		const page = isCards() ? PAGE_STEP_CARD_LINES * line : PAGE_STEP_ROWS
		const right = isCards() && (getComputedStyle(row).direction === 'rtl' ? -1 : 1)
		const steps: Record<string, number | undefined> = {
			// On the first or the last line of cards, these do not turn sideways.
			ArrowDown: from - from % line + line > last ? 0 : line,
			ArrowUp: from < line ? 0 : -line,
			PageDown: page,
			PageUp: -page,
			End: Infinity,
			Home: -Infinity,
			...right && { ArrowRight: right, ArrowLeft: -right },
		}
		const step = steps[key]
		return step === undefined ? undefined : Math.max(0, Math.min(from + step, last))
	}

	function focusRow(index: number, control?: string): void {
		const row = elements.at(index)
		const next = (control ? row?.querySelector<HTMLElement>(`${control}:enabled`) : null) ?? row
		// focus() alone would put the row in the middle of the list.
		next?.focus({ preventScroll: true })
		reveal(index)
	}

	function move(from: number, to: number, control: string | undefined, extendsSelection: boolean): void {
		if (elements.at(to)) {
			focusRow(to, control)
		} else {
			setCurrent(to)
			nextTick(() => focusRow(to, control))
		}
		if (extendsSelection) {
			selection.extend(list.value.at(from)!, list.value.at(to)!)
		}
	}

	function commandFor(event: KeyboardEvent, index: number, keyed: KeyedRow): (() => void) | undefined {
		const target = event.target as Element
		const isOnRow = target === elements.at(index)
		const control = [CHECKBOX, MENU_BUTTON].find((selector) => target.matches(selector))
		if (!(isOnRow || control) || event.altKey || event.defaultPrevented) {
			return undefined
		}
		if (event.ctrlKey || event.metaKey) {
			return shortcutKey(event) === 'a' && isSelectable() ? () => selection.setAll(true) : undefined
		}
		const destination = findDestination(event.key, index, target)
		if (destination !== undefined) {
			return () => move(index, destination, control, event.shiftKey && isSelectable())
		}
		if (event.key === 'Enter' && isOnRow) {
			return () => activate(keyed)
		}
		if (event.key === ' ' && isOnRow && isSelectable()) {
			return () => event.shiftKey ? selection.toggleRange(keyed) : selection.toggle(keyed)
		}
		return event.key === 'Escape' && selection.selected.value.length > 0 ? () => selection.setAll(false) : undefined
	}

	return (event: KeyboardEvent): void => {
		if (isComposing(event)) {
			return
		}
		const index = elements.indexOf(event.target)
		const keyed = list.value.at(index)
		if (!keyed) {
			// "Select all" keeps the focus, and the next key is meant for what it has selected.
			const first = (event.target as Element).matches(CHECKBOX) && selection.findFirst()
			if (first) {
				runShortcut(first, event)
			}
			return
		}
		const command = runShortcut(keyed, event) ? undefined : commandFor(event, index, keyed)
		if (command) {
			event.preventDefault()
			// A dialog around the table would close on the Escape that clears the selection.
			event.stopPropagation()
			command()
		}
	}
}
