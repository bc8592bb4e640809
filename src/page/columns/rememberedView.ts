import type { ListSort } from '../../collection/types'
import type { ViewMode } from '../../table/model/types'
import { getCurrentUser } from '@nextcloud/auth'
import { getBuilder } from '@nextcloud/browser-storage'
import { isRecord, isText } from '../../nextcloud/values'
import { MAX_LIMIT } from '../list/viewInQuery'

/** What a user has chosen. It is stored as JSON, with `version` beside it. */
export interface RememberedView {
	/** By key, whether a column shows. A column that is not named is as the app has it. */
	columns?: Record<string, boolean>
	sort?: ListSort
	limit?: number
	viewMode?: ViewMode
}

const VERSION = 1

const openStorage = () => getBuilder('context_menu').persist().build()

/** Several people may share a browser. */
const toItemKey = (key: string) => `view:${JSON.stringify([getCurrentUser()?.uid ?? '', key])}`

function readStored(key: string): Record<string, unknown> {
	try {
		const stored: unknown = JSON.parse(openStorage().getItem(toItemKey(key)) ?? '{}')
		return isRecord(stored) ? stored : {}
	} catch {
		// The storage is forbidden, or its text is damaged.
		return {}
	}
}

/** Each part that can be used. The rest is ignored. */
export function loadView(key: string): RememberedView {
	const { version, columns, sort, limit, viewMode } = readStored(key)
	const view: RememberedView = {}
	if (version !== VERSION) {
		return view
	}
	if (isRecord(columns)) {
		view.columns = Object.fromEntries(Object.entries(columns).filter((entry): entry is [string, boolean] => typeof entry[1] === 'boolean'))
	}
	if (isRecord(sort) && isText(sort.key) && (sort.order === 'asc' || sort.order === 'desc')) {
		view.sort = { key: sort.key, order: sort.order }
	}
	if (typeof limit === 'number' && Number.isInteger(limit) && limit >= 1 && limit <= MAX_LIMIT) {
		view.limit = limit
	}
	if (viewMode === 'table' || viewMode === 'cards') {
		view.viewMode = viewMode
	}
	return view
}

/** Lays a choice over what is stored, which another tab may have changed. What a later version has stored stays untouched. */
export function storeChoice(key: string, choice: RememberedView): void {
	if (Number(readStored(key).version) > VERSION) {
		return
	}
	const stored = loadView(key)
	const columns = choice.columns ? { ...stored.columns, ...choice.columns } : stored.columns
	try {
		openStorage().setItem(toItemKey(key), JSON.stringify({ version: VERSION, ...stored, ...choice, columns }))
	} catch {
		// The storage is full or forbidden. The choice then holds until the page is left.
	}
}
