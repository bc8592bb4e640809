import type { DirectiveUse, Instance } from '../adapterTypes'
import type { MenuOptions } from '../detached/MenuOptions'
import type { DetachedMenu } from '../detached/openDetachedMenu'
import type { Teardown } from '../dom/listen'
import type { DirectiveOptions, DirectiveValue } from './targets'
import { borrowActions } from '../borrowed/borrowActions'
import { revealHolder } from '../borrowed/findHolder'
import { claimEvent, closeOtherMenus } from '../currentRequest'
import { openDetachedMenu } from '../detached/openDetachedMenu'
import { closest, MENU, targetOf } from '../dom/elements'
import { combine, FIRST, listen } from '../dom/listen'
import { onRemoval } from '../dom/onRemoval'
import { rowAround } from '../dom/rows'
import { isSameItem } from '../entries/selection'
import { withBoundHints } from '../useShortcuts'
import { onRowReuse } from './onRowReuse'
import { runShortcut } from './runShortcut'

/** The menu that a directive has open. */
interface ElementMenu {
	element: Element
	value: DirectiveOptions
	/** The name of the NcActions whose actions it shows. */
	holderLabel?: string
	isBorrowed: boolean
	menu?: DetachedMenu
	teardowns: Teardown[]
}

let current: ElementMenu | undefined

function menuOptions({ value: { bindShortcuts, ...options }, holderLabel }: ElementMenu): MenuOptions {
	return { menuLabel: holderLabel, ...options, actions: bindShortcuts ? withBoundHints(options.actions) : options.actions }
}

function end(ended: ElementMenu): void {
	combine(...ended.teardowns)()
	if (current === ended) {
		current = undefined
	}
}

/** Binds the shortcuts in the open menu, and ties it to its row. */
function accompany(opened: ElementMenu, row: Element, { owner, node }: DirectiveUse<DirectiveValue>, holder?: Instance): void {
	current = opened
	const close = () => opened.menu?.close()

	function keydown(event: KeyboardEvent): void {
		if (closest(targetOf(event), MENU)) {
			runShortcut(event, opened.value, owner)
		}
	}
	opened.teardowns.push(listen(document, { keydown }, FIRST), onRemoval(row, close))

	if (opened.value.item === undefined) {
		const key = row === opened.element ? node.key : undefined
		opened.teardowns.push(onRowReuse(row, { component: holder ?? owner, key }, close))
	}
}

/** Shows the directive's entries. */
export function openEntries(event: Event, element: Element, use: DirectiveUse<DirectiveValue>): void {
	const opened: ElementMenu = { element, value: use.value!, isBorrowed: false, teardowns: [] }
	opened.menu = openDetachedMenu({ event }, { options: menuOptions(opened), owner: use.owner, onEnd: () => end(opened) })
	if (opened.menu) {
		accompany(opened, element, use)
	}
}

/** Shows the directive's entries, and the actions of the NcActions or NcListItem that was found in the element. */
export async function openActions(event: Event, element: Element, use: DirectiveUse<DirectiveValue>, found: Instance): Promise<void> {
	if (!claimEvent(event)) {
		return
	}
	const row = rowAround(event.target as Node, element)
	// An app may keep one state for all of its rows' menus, so the last one must close before this one opens.
	closeOtherMenus()
	const holder = await revealHolder(found)
	if (holder && row.isConnected) {
		const opened: ElementMenu = { element, value: use.value!, holderLabel: holder.ariaLabel, isBorrowed: true, teardowns: [] }
		opened.menu = borrowActions(holder, event, { options: menuOptions(opened), owner: use.owner, onEnd: () => end(opened) })
		accompany(opened, row, use, holder)
	}
}

/** Passes a changed value on to the element's open menu. */
export function followValue(element: Element, value: DirectiveValue): void {
	if (current?.element !== element) {
		return
	}
	if (value && isSameItem(value.item, current.value.item)) {
		current.value = value
		current.menu?.update(menuOptions(current))
	} else if (!value || current.isBorrowed) {
		// Entries can stay with the item that they were opened for. Borrowed actions have gone on to the new one.
		current.menu?.close()
	}
}
