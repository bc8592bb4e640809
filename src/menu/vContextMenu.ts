import type Vue from 'vue'
import type { DirectiveBinding, ObjectDirective, VNode } from 'vue'
import type { DetachedMenu, MenuOptions } from './openDetachedMenu'
import type { AnyItem } from './entries/types'
import { openDetachedMenu } from './openDetachedMenu'
import { leaveToBrowser } from './dom/browserMenu'
import { closest, targetOf, TEXT_FIELD } from './dom/elements'
import { isOnSelectedText, notePress } from './dom/selectedText'
import { isSameItem } from './entries/selection'

type Value = MenuOptions<AnyItem> | null | undefined

const targets = new WeakMap<EventTarget, { value: Value, owner?: Vue }>()

/** The menu that a directive opened last, which may have closed since. */
let latest: { element: EventTarget, item: unknown, menu: DetachedMenu<unknown> } | undefined

function onContextMenu(event: MouseEvent): void {
	const element = event.currentTarget!
	const { value, owner } = targets.get(element)!
	if (!value || closest(targetOf(event), TEXT_FIELD) || isOnSelectedText(event)) {
		leaveToBrowser(event)
		return
	}
	const menu = openDetachedMenu({ ...value, event }, owner)
	if (menu) {
		latest = { element, item: value.item, menu }
	}
}

function setValue(element: HTMLElement, value: Value, vnode: VNode): void {
	if (Boolean(value) !== Boolean(targets.get(element)?.value)) {
		// iOS would show its own preview of a link or an image beside the menu.
		element.style.setProperty('-webkit-touch-callout', value ? 'none' : '')
	}
	targets.set(element, { value, owner: vnode.context as Vue | undefined })
	if (latest?.element !== element) {
		return
	}
	if (!value) {
		latest.menu.close()
		latest = undefined
	} else if (isSameItem(value.item, latest.item)) {
		// Only for the same item: Vue reuses the elements of a list without keys, and an open menu must not change rows.
		latest.menu.update(value)
	}
}

/** `v-context-menu="{ actions, item }"`. `null` gives an element and its descendants the browser's menu. */
export const vContextMenu: ObjectDirective<HTMLElement, Value> = {
	bind(element, { value }: DirectiveBinding<Value>, vnode) {
		setValue(element, value, vnode)
		element.addEventListener('mousedown', notePress)
		element.addEventListener('contextmenu', onContextMenu)
	},
	update(element, { value }, vnode) {
		setValue(element, value, vnode)
	},
	unbind(element, _, vnode) {
		setValue(element, null, vnode)
		element.removeEventListener('mousedown', notePress)
		element.removeEventListener('contextmenu', onContextMenu)
	},
}
