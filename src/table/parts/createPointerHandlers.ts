import type { RowInput } from './useSelection'
import type { RowView } from './types'
import { leaveToBrowser } from '../../menu/dom/browserMenu'
import { TEXT_FIELD } from '../../menu/dom/elements'
import { isOnSelectedText, notePress } from '../../menu/dom/selectedText'
import { CHECKBOX, getRowIndex, MENU_BUTTON } from './rowElements'

interface PointerOptions extends RowInput {
	onContextMenu: (view: RowView, event: MouseEvent) => void
	onMenuButton: (view: RowView, event: MouseEvent, button: HTMLElement) => void
}

const CONTROLS = 'a[href], button, input, label, select, summary, textarea, [contenteditable], [role="button"]'

function hasSelectedText(element: Element): boolean {
	const text = getSelection()
	return Boolean(text && !text.isCollapsed && element.contains(text.anchorNode))
}

/** Makes the table's pointer listeners. They are delegated, so a row has none of its own. */
export function createPointerHandlers({ views, table, selection, isSelectable, activate, onContextMenu, onMenuButton }: PointerOptions) {
	/** A checkbox's `change` does not tell, so the click before it does. */
	let isShiftHeld = false

	const inRow = <E extends Event>(listener: (event: E, view: RowView, target: HTMLElement) => void) => (event: E) => {
		const view = views.value[getRowIndex(table.value, event.target)]
		if (view) {
			listener(event, view, event.target as HTMLElement)
		}
	}

	function controlAt(target: Element): HTMLElement | null {
		const control = target.closest<HTMLElement>(CONTROLS)
		return table.value?.contains(control) ? control : null
	}

	return {
		click: inRow((event: MouseEvent, view, target) => {
			isShiftHeld = event.shiftKey
			const control = controlAt(target)
			if (control?.matches(MENU_BUTTON)) {
				onMenuButton(view, event, control)
			} else if (control) {
				// It is the control's click.
			} else if (isSelectable() && event.shiftKey) {
				selection.toggleRange(view)
			} else if (isSelectable() && (event.ctrlKey || event.metaKey)) {
				selection.toggle(view)
			} else if (!hasSelectedText(target)) {
				activate(view)
			}
		}),

		change: inRow((_event, view, target) => {
			if (target instanceof HTMLInputElement && target.matches(CHECKBOX)) {
				// The app may refuse the change, and then no render would undo the browser's tick.
				target.checked = view.state.isSelected
				selection[isShiftHeld ? 'toggleRange' : 'toggle'](view)
				isShiftHeld = false
			}
		}),

		mousedown: inRow((event: MouseEvent, _view, target) => {
			notePress(event)
			// Shift and a click would select the text between the two rows as well.
			if (event.shiftKey && event.button === 0 && isSelectable() && !target.closest(TEXT_FIELD)) {
				getSelection()?.removeAllRanges()
			}
		}),

		contextmenu: inRow((event: MouseEvent, view, target) => {
			if (isOnSelectedText(event)) {
				leaveToBrowser(event)
			} else if (!target.closest(TEXT_FIELD)) {
				onContextMenu(view, event)
			}
		}),

		mouseover({ target }: MouseEvent) {
			if (target instanceof HTMLElement && target.matches('.cn-table-row__text, .cn-table-head__label')) {
				target.title = target.scrollWidth > target.clientWidth ? target.textContent?.trim() ?? '' : ''
			}
		},
	}
}
