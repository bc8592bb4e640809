import type { Teardown } from './listen'
import { hasRightClickMenus } from '../../nextcloud/settings'
import { closest, targetOf, TEXT_FIELD } from './elements'
import { listen } from './listen'

export function isMenuKey({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
	return !ctrlKey && !altKey && !metaKey && (key === 'ContextMenu' || (key === 'F10' && shiftKey))
}

/**
 * Turns Shift+F10 and the Menu key into a `contextmenu` event without a position.
 * macOS sends none for them, and elsewhere it can look like a right-click with Shift held.
 */
export function listenForMenuKey(): Teardown {
	return listen(window, {
		keydown(event) {
			if (isMenuKey(event) && !event.defaultPrevented && !closest(targetOf(event), TEXT_FIELD) && hasRightClickMenus()) {
				const request = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, composed: true })
				if (targetOf(event)?.dispatchEvent(request) === false) {
					event.preventDefault()
				}
			}
		},
	})
}
