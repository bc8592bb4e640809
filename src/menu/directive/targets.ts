import type { DirectiveUse } from '../adapterTypes'
import type { MenuOptions } from '../detached/MenuOptions'
import type { AnyItem } from '../entries/types'

export type DirectiveOptions = MenuOptions<AnyItem> & {
	/** An entry's `shortcut` runs it while the focus is in the element. */
	bindShortcuts?: boolean
}

export type DirectiveValue = DirectiveOptions | null | undefined

/** Every element that has the directive, as it was last rendered. */
export const targets = new WeakMap<EventTarget, DirectiveUse<DirectiveValue>>()
