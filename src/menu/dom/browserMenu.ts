import type { Teardown } from './listen'
import { pageWide } from '../../nextcloud/pageWide'
import { hasRightClickMenus } from '../../nextcloud/settings'
import { combine, delay, FIRST, listen } from './listen'

/** Says that no menu of ours will open for this event. */
export function leaveToBrowser(event: Event): void {
	pageWide.answers.set(event, true)
}

export const isLeftToBrowser = (event: Event): boolean => pageWide.answers.get(event) === true

/**
 * `@contextmenu.prevent` runs before the menu can decline, which would leave a user who prefers the
 * browser's menu with none at all. For that user, `preventDefault` waits until an element's listeners
 * have run, and only takes effect if they did not ask for one of our menus.
 */
export function protectBrowserMenu(): Teardown {
	return listen(window, {
		contextmenu(event) {
			if (hasRightClickMenus()) {
				return
			}
			let isWanted = false
			event.preventDefault = () => { isWanted = true }
			const settle = () => {
				if (isWanted && !isLeftToBrowser(event)) {
					Event.prototype.preventDefault.call(event)
				}
			}
			delay(combine(...event.composedPath().map((target) => listen(target, { contextmenu: settle }))), 0)
		},
	}, FIRST)
}
