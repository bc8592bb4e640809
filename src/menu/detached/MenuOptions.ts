import type { MenuEntry } from '../entries/types'

/** `CnContextMenu`'s props, for a menu that stands in no template. */
export interface MenuOptions<T = unknown> {
	actions: readonly MenuEntry<T>[]
	item?: T
	selection?: readonly T[]
	closeOnClick?: boolean
	closeOnScroll?: boolean
	menuLabel?: string
	backLabel?: string
	loadingText?: string
	emptyText?: string
	errorText?: string
	selectionText?: string
}
