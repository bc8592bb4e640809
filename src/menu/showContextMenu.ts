import type { MenuOptions } from './detached/MenuOptions'
import type { MenuPosition } from './dom/describeRequest'
import type { MenuActionEvent } from './entries/types'
import { openDetachedMenu } from './detached/openDetachedMenu'

/** Shows a menu with no component in a template. Resolves to the chosen action, or to `null` when there was none. */
export async function showContextMenu<T = unknown>(options: MenuOptions<T> & MenuPosition): Promise<MenuActionEvent<T> | null> {
	if (typeof options !== 'object' || !options) {
		throw new TypeError('showContextMenu needs { actions, item, event } or { actions, item, x, y }.')
	}
	const { event, x, y, anchor, ...menuOptions } = options
	return new Promise((resolve) => {
		const menu = openDetachedMenu({ event, x, y, anchor }, {
			options: menuOptions as MenuOptions,
			onAction: (payload) => resolve(payload as MenuActionEvent<T>),
			onEnd: () => resolve(null),
		})
		if (!menu) {
			resolve(null)
		}
	})
}
