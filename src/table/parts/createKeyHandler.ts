import type { RowInput } from './useSelection'
import { shortcutKey } from '../../menu/dom/shortcuts'
import { CHECKBOX, getRowElement, getRowIndex, MENU_BUTTON } from './rowElements'

const PAGE_STEP_ROWS = 10

const STEPS: Record<string, number | undefined> = {
	ArrowDown: 1,
	ArrowUp: -1,
	PageDown: PAGE_STEP_ROWS,
	PageUp: -PAGE_STEP_ROWS,
	End: Infinity,
	Home: -Infinity,
}

/** Makes the table's one `keydown` listener. What an app puts in a cell keeps its own keys. */
export function createKeyHandler({ views, table, selection, isSelectable, activate }: RowInput) {
	function move(from: number, step: number, control: string | undefined, extendsSelection: boolean): void {
		const to = Math.max(0, Math.min(from + step, views.value.length - 1))
		const row = getRowElement(table.value, to)
		const next = (control ? row?.querySelector<HTMLElement>(`${control}:enabled`) : null) ?? row
		// focus() alone would put the row in the middle of the list.
		next?.focus({ preventScroll: true })
		row?.scrollIntoView?.({ block: 'nearest' })
		if (extendsSelection) {
			selection.extend(views.value[from], views.value[to])
		}
	}

	function commandFor(event: KeyboardEvent): (() => void) | undefined {
		const target = event.target as Element
		const index = getRowIndex(table.value, target)
		const view = views.value[index]
		const isOnRow = target === getRowElement(table.value, index)
		const control = [CHECKBOX, MENU_BUTTON].find((selector) => target.matches(selector))
		if (!view || !(isOnRow || control) || event.altKey || event.defaultPrevented) {
			return undefined
		}
		const step = STEPS[event.key]
		if (event.ctrlKey || event.metaKey) {
			return shortcutKey(event) === 'a' && isSelectable() ? () => selection.setAll(true) : undefined
		}
		if (step) {
			return () => move(index, step, control, event.shiftKey && isSelectable())
		}
		if (event.key === 'Enter' && isOnRow) {
			return () => activate(view)
		}
		if (event.key === ' ' && isOnRow && isSelectable()) {
			return () => event.shiftKey ? selection.toggleRange(view) : selection.toggle(view)
		}
		return event.key === 'Escape' && selection.selected.value.length > 0 ? () => selection.setAll(false) : undefined
	}

	return (event: KeyboardEvent): void => {
		const command = commandFor(event)
		if (command) {
			event.preventDefault()
			// A dialog around the table would close on the Escape that clears the selection.
			event.stopPropagation()
			command()
		}
	}
}
