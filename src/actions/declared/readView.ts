import type { DeclaredView } from './format'
import { isSafeHref } from '../../menu/entries/isSafeHref'
import { isRecord, isText } from '../../nextcloud/values'
import { toServerPath } from '../../nextcloud/toServerPath'

const HAS_SCHEME = /^\s*[a-z][a-z\d+.-]*:/i

const records = (list: unknown) => Array.isArray(list) ? list.filter(isRecord) : []

function readCell({ element, text, url }: Record<string, unknown>): DeclaredView['rows'][number] {
	const address = element === 'URL' && isText(url) ? url : undefined
	const shown = isText(text) || typeof text === 'number' ? String(text) : address
	if (shown === undefined) {
		return []
	}
	if (!address || !isSafeHref(address)) {
		return [{ text: shown }]
	}
	return [{ text: shown, href: HAS_SCHEME.test(address) ? address : toServerPath(address) ?? address }]
}

/** The `root` of a declarative reply, or `null` if there is nothing to show in it. An unknown element keeps its text. */
export function readView(root: unknown): DeclaredView | null {
	if (!isRecord(root)) {
		return null
	}
	const rows = records(root.rows).map((row) => records(row.children).flatMap(readCell)).filter((cells) => cells.length > 0)
	return rows.length > 0 ? { isHorizontal: root.orientation === 'horizontal', rows } : null
}
