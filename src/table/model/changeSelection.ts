import type { RowId } from '../../records/types'
import { keyOfId } from '../../records/keyRows'

/** The selection with `ids` added or removed. Other ids stay, also those of rows on other pages. */
export function changeSelection(selection: readonly RowId[], ids: readonly RowId[], isSelected: boolean): RowId[] {
	if (isSelected) {
		const present = new Set(selection.map(keyOfId))
		return selection.concat(present.size > 0 ? ids.filter((id) => !present.has(keyOfId(id))) : ids)
	}
	const removed = new Set(ids.map(keyOfId))
	return selection.filter((id) => !removed.has(keyOfId(id)))
}
