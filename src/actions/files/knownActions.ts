// What is known of single apps' actions, since an action does not say what it needs, or that it does nothing.
import type { RegisteredAction } from './registry'

interface PageGlobals {
	OCP?: { Files?: { Router?: unknown } }
	OCA?: { Viewer?: unknown }
}

/** These use the router of the Files app, its sidebar or its list. */
const FOR_FILES_APP = ['open-folder', 'view-in-folder', 'view', 'convert', 'details', 'sharing-status', 'comments-unread', 'rename']

/** Several apps have an `open-in-files`, and a conversion is named after its two MIME types. */
const FOR_FILES_APP_PATTERN = /open-in-files|^convert-.+\//

/** Office's "Edit with …". */
const FOR_VIEWER_PATTERN = /^office-open-/

/** Both say who has locked a file. The first is the icon in a row of Files, and older versions of files_lock have only that. */
const [LOCK_ICON, LOCK_INFO] = ['lock_inline', 'lock_info']

/** Whether an action would fail, or do nothing, on this page. Ask when a menu opens: the Viewer's script may run late. */
export function isDeadHere({ id, parent }: RegisteredAction): boolean {
	const { OCP, OCA } = window as PageGlobals
	if (FOR_FILES_APP.includes(id) || FOR_FILES_APP_PATTERN.test(id) || parent === 'convert') {
		return !OCP?.Files?.Router
	}
	return FOR_VIEWER_PATTERN.test(id) && !OCA?.Viewer
}

/** Whether an action's name is all that it has to offer, as "Locked by Ada". */
export const isStatement = ({ id }: RegisteredAction): boolean => id === LOCK_ICON || id === LOCK_INFO

export function repeatsAnother({ id }: RegisteredAction, registered: readonly RegisteredAction[]): boolean {
	return id === LOCK_ICON && registered.some((other) => other.id === LOCK_INFO)
}
