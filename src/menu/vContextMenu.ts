import type { ObjectDirective } from 'vue'
import type { DirectiveUse } from './adapterTypes'
import type { DirectiveValue } from './directive/targets'
import { defineDirective } from './adapter'
import { findHolder } from './borrowed/findHolder'
import { prepareStage } from './detached/spareStage'
import { followValue, openActions, openEntries } from './directive/openForElement'
import { runShortcut } from './directive/runShortcut'
import { targets } from './directive/targets'
import { isLeftToBrowser, leaveToBrowser } from './dom/browserMenu'
import { closest, MENU, targetOf, TEXT_FIELD } from './dom/elements'
import { isOnSelectedText, notePress } from './dom/selectedText'
import { prefetchGroups } from './model/useVisibility'

function onKeydown(event: KeyboardEvent): void {
	// As with a right-click, the innermost target decides. An open menu has its own listener.
	const innermost = event.composedPath().find((each) => targets.has(each))
	if (innermost === event.currentTarget && !closest(targetOf(event), MENU)) {
		const { value, owner } = targets.get(innermost!)!
		runShortcut(event, value, owner)
	}
}

function onContextMenu(event: MouseEvent): void {
	const element = event.currentTarget as Element
	const use = targets.get(element)!
	if (!use.value || isLeftToBrowser(event) || closest(targetOf(event), TEXT_FIELD) || isOnSelectedText(event)) {
		leaveToBrowser(event)
		return
	}
	const holder = use.modifiers.actions ? findHolder(element, use.node, event.target as Node) : undefined
	if (holder) {
		openActions(event, element, use, holder)
	} else if (use.modifiers.actions && !use.value.actions?.length) {
		leaveToBrowser(event)
	} else {
		openEntries(event, element, use)
	}
}

function update(element: HTMLElement, use: DirectiveUse<DirectiveValue>): void {
	const value = use.modifiers.actions && use.value === undefined ? { actions: [] } : use.value
	if (Boolean(value) !== Boolean(targets.get(element)?.value)) {
		// iOS would show its own preview of a link or an image beside the menu.
		element.style.setProperty('-webkit-touch-callout', value ? 'none' : '')
	}
	targets.set(element, { ...use, value })
	followValue(element, value)
}

// The same functions for every element, since a list may have ten thousand.
const LISTENERS = Object.entries({ mousedown: notePress, contextmenu: onContextMenu, keydown: onKeydown }) as [string, EventListener][]

function attach(element: HTMLElement, use: DirectiveUse<DirectiveValue>): void {
	update(element, use)
	LISTENERS.forEach(([type, listener]) => element.addEventListener(type, listener))
	prepareStage(use.owner)
	if (use.value?.bindShortcuts) {
		prefetchGroups(use.value.actions)
	}
}

function detach(element: HTMLElement): void {
	followValue(element, null)
	targets.delete(element)
	element.style.removeProperty('-webkit-touch-callout')
	LISTENERS.forEach(([type, listener]) => element.removeEventListener(type, listener))
}

/**
 * `v-context-menu="{ actions, item }"`. `null` gives an element and its descendants the browser's menu.
 * `v-context-menu.actions` shows the actions of the NcActions that the element holds.
 */
export const vContextMenu: ObjectDirective<HTMLElement, DirectiveValue> = defineDirective({ attach, update, detach })
