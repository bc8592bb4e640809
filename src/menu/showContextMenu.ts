import type { MenuOptions } from './openDetachedMenu'
import type { MenuPosition } from './dom/describeRequest'
import type { MenuActionEvent } from './entries/types'
import { openDetachedMenu } from './openDetachedMenu'

/** Shows a menu with no component in a template. Resolves to the chosen action, or to `null` when there was none. */
export async function showContextMenu<T = unknown>(options: MenuOptions<T> & MenuPosition): Promise<MenuActionEvent<T> | null> {
	if (typeof options !== 'object' || !options) {
		throw new TypeError('showContextMenu needs { actions, item, event } or { actions, item, x, y }.')
	}
	return openDetachedMenu(options)?.result ?? null
}
