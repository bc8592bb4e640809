import type { RegisteredAction } from './registry'

/** These use the router of the Files app, its sidebar or its list. */
const IDS = ['open-folder', 'view-in-folder', 'view', 'convert', 'details', 'sharing-status', 'comments-unread', 'rename']

/** Several apps have an `open-in-files`, and a conversion is named after its two MIME types. */
const ID_PATTERN = /open-in-files|^convert-.+\//

const isInFilesApp = () => Boolean((window as { OCP?: { Files?: { Router?: unknown } } }).OCP?.Files?.Router)

/** Whether an action would fail, or do nothing, on this page. */
export function needsFilesApp({ id, parent }: RegisteredAction): boolean {
	return !isInFilesApp() && (IDS.includes(id) || ID_PATTERN.test(id) || parent === 'convert')
}
