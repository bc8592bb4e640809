import type { Toast } from './types'
import { watch } from 'vue'
import { TEXT_FIELD } from '../../menu/dom/elements'
import { shortcutKey } from '../../menu/dom/shortcuts'
import { areShortcutsOff } from '../../nextcloud/areShortcutsOff'

/** Lets Ctrl+Z undo what the latest toast tells of. In a text field, a dialog or a menu, that key is not about the toast. */
export function useUndoKey(getToast: () => Toast | undefined, undo: (toast: Toast) => void): void {
	function onKeydown(event: KeyboardEvent): void {
		const toast = getToast()
		const isUndoKey = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && !event.repeat && shortcutKey(event) === 'z'
		const isTaken = event.target instanceof Element && event.target.closest(`${TEXT_FIELD}, [role="dialog"], [role="menu"]`)
		if (toast && isUndoKey && !isTaken && !event.defaultPrevented && !areShortcutsOff()) {
			event.preventDefault()
			undo(toast)
		}
	}

	watch(() => getToast() !== undefined, (isOffered, _, onCleanup) => {
		if (isOffered) {
			addEventListener('keydown', onKeydown)
			onCleanup(() => removeEventListener('keydown', onKeydown))
		}
	}, { immediate: true })
}
