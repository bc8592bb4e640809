import type { KeyedRow } from '../../records/keyRows'
import type { RowInput } from './useSelection'
import { leaveToBrowser } from '../../menu/dom/browserMenu'
import { TEXT_FIELD } from '../../menu/dom/elements'
import { isOnSelectedText, notePress } from '../../menu/dom/selectedText'
import { CHECKBOX, MENU_BUTTON } from './rowElements'

interface PointerOptions extends RowInput {
	onContextMenu: (keyed: KeyedRow, event: MouseEvent) => void
	onMenuButton: (keyed: KeyedRow, event: MouseEvent, button: HTMLElement) => void
}

const CONTROLS = 'a[href], button, input, label, select, summary, textarea, [contenteditable], [role="button"]'

/** Chromium keeps a shadow root's selection to that root. */
const getSelectionAt = (element: Element) => (element.getRootNode() as Partial<Document>).getSelection?.() ?? getSelection()

function hasSelectedText(element: Element): boolean {
	const text = getSelectionAt(element)
	return Boolean(text?.toString() && element.contains(text.anchorNode))
}

/** Makes the table's pointer listeners. They are delegated, so a row has none of its own. */
export function createPointerHandlers({ list, elements, selection, isSelectable, activate, onContextMenu, onMenuButton }: PointerOptions) {
	/** A checkbox's `change` does not tell, so the click before it does. */
	let isShiftHeld = false

	const inRow = <E extends Event>(listener: (event: E, keyed: KeyedRow, target: HTMLElement) => void) => (event: E) => {
		const keyed = list.value.at(elements.indexOf(event.target))
		if (keyed) {
			listener(event, keyed, event.target as HTMLElement)
		}
	}

	function controlAt(target: Element): HTMLElement | null {
		const control = target.closest<HTMLElement>(CONTROLS)
		return elements.indexOf(control) >= 0 ? control : null
	}

	return {
		click: inRow((event: MouseEvent, keyed, target) => {
			isShiftHeld = event.shiftKey
			const control = controlAt(target)
			if (control?.matches(MENU_BUTTON)) {
				onMenuButton(keyed, event, control)
			} else if (control) {
				// It is the control's click.
			} else if (isSelectable() && event.shiftKey) {
				selection.toggleRange(keyed)
			} else if (isSelectable() && (event.ctrlKey || event.metaKey)) {
				selection.toggle(keyed)
			} else if (!hasSelectedText(target)) {
				activate(keyed)
			}
		}),

		change: inRow((_event, keyed, target) => {
			if (target instanceof HTMLInputElement && target.matches(CHECKBOX)) {
				// The app may refuse the change, and then no render would undo the browser's tick.
				target.checked = selection.isSelected(keyed)
				selection[isShiftHeld ? 'toggleRange' : 'toggle'](keyed)
				isShiftHeld = false
			}
		}),

		mousedown: inRow((event: MouseEvent, _keyed, target) => {
			notePress(event)
			// Shift and a click would select the text between the two rows as well.
			if (event.shiftKey && event.button === 0 && isSelectable() && !target.closest(TEXT_FIELD)) {
				getSelectionAt(target)?.removeAllRanges()
			}
		}),

		contextmenu: inRow((event: MouseEvent, keyed, target) => {
			if (isOnSelectedText(event)) {
				leaveToBrowser(event)
			} else if (!target.closest(TEXT_FIELD)) {
				onContextMenu(keyed, event)
			}
		}),

		mouseover({ target }: MouseEvent) {
			if (target instanceof HTMLElement && target.matches('.cn-table-row__text, .cn-table-head__label')) {
				target.title = target.scrollWidth > target.clientWidth ? target.textContent?.trim() ?? '' : ''
			}
		},
	}
}
