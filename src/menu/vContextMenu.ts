import type { DirectiveBinding, ObjectDirective, VNode } from 'vue'
import type { AnyItem } from './entries/types'
import type { DetachedMenu, MenuOptions } from './openDetachedMenu'
import Vue from 'vue'
import { copyActions, findHolder, followHolder } from './borrowActions'
import { isLeftToBrowser, leaveToBrowser } from './dom/browserMenu'
import { closest, MENU, targetOf, TEXT_FIELD } from './dom/elements'
import { listen } from './dom/listen'
import { isOnSelectedText, notePress } from './dom/selectedText'
import { isSameItem } from './entries/selection'
import { openDetachedMenu, prepareDetachedMenu } from './openDetachedMenu'
import { prefetchGroups } from './panel/useVisibility'
import { useShortcuts, withBoundHints } from './useShortcuts'

type Options = MenuOptions<AnyItem> & {
	/** An entry's `shortcut` runs it while the focus is in the element. */
	bindShortcuts?: boolean
}

interface Target {
	value?: Options | null
	owner?: Vue
	/** `.actions`: it shows the actions of the NcActions in the element. */
	borrows?: boolean
}

const targets = new WeakMap<EventTarget, Target>()

/** The menu that a directive has open. */
let latest: { element: EventTarget, value: Options, menuLabel?: string, menu: DetachedMenu<unknown> } | undefined

const menuOptions = ({ bindShortcuts, ...options }: Options): MenuOptions => bindShortcuts ? { ...options, actions: withBoundHints(options.actions) } : options

/** A component per owner that runs shortcuts, and passes their string handlers and failures on to it. */
const runners = new WeakMap<Vue, ReturnType<typeof useShortcuts>>()

function runShortcut(event: KeyboardEvent, { value, owner }: Target): void {
	if (value?.bindShortcuts && owner) {
		if (!runners.has(owner)) {
			new Vue({ parent: owner, setup: () => { runners.set(owner, useShortcuts()) } })
				.$on('named-action', ({ name, row }: { name: string, row: unknown }) => owner.$emit(name, row))
		}
		runners.get(owner)!(event, value)
	}
}

function onKeydown(event: KeyboardEvent): void {
	// As with a right-click, the innermost target decides. An open menu has its own listener.
	if (event.composedPath().find((each) => targets.has(each)) === event.currentTarget && !closest(targetOf(event), MENU)) {
		runShortcut(event, targets.get(event.currentTarget!)!)
	}
}

function onContextMenu(event: MouseEvent): void {
	const element = event.currentTarget as Element
	const { value, owner, borrows } = targets.get(element)!
	const holder = value && borrows && !isLeftToBrowser(event) ? findHolder(element, event.target as Node) : undefined
	if (!value || (borrows && !holder && !value.actions?.length) || closest(targetOf(event), TEXT_FIELD) || isOnSelectedText(event)) {
		leaveToBrowser(event)
		return
	}
	const menuLabel = holder?.actionsAriaLabel || holder?.ariaLabel
	const menu = openDetachedMenu({ menuLabel, ...menuOptions(value), event }, {
		owner,
		parent: holder ?? owner,
		slot: holder && copyActions(holder),
		onEnd() {
			untie?.()
			stopKeys()
			latest = latest === own ? undefined : latest
		},
	})
	if (!menu) {
		return
	}
	const own = latest = { element, value, menuLabel, menu }
	const untie = holder && followHolder(holder, menu)
	const stopKeys = listen(document, { keydown: (key) => closest(targetOf(key), MENU) && runShortcut(key, { value: own.value, owner }) }, { capture: true })
}

function setValue(element: HTMLElement, { value: given, modifiers }: Pick<DirectiveBinding<Options | null | undefined>, 'value' | 'modifiers'>, vnode: VNode): void {
	const borrows = modifiers?.actions
	const value = borrows && given === undefined ? { actions: [] } : given
	if (Boolean(value) !== Boolean(targets.get(element)?.value)) {
		// iOS would show its own preview of a link or an image beside the menu.
		element.style.setProperty('-webkit-touch-callout', value ? 'none' : '')
	}
	targets.set(element, { value, borrows, owner: vnode.context as Vue | undefined })
	if (latest?.element !== element) {
		return
	}
	if (!value) {
		latest.menu.close()
	} else if (isSameItem(value.item, latest.value.item)) {
		// Only for the same item: Vue reuses the elements of a list without keys, and an open menu must not change rows.
		latest.value = value
		latest.menu.update({ menuLabel: latest.menuLabel, ...menuOptions(value) })
	}
}

const LISTENERS = Object.entries({ mousedown: notePress, contextmenu: onContextMenu, keydown: onKeydown }) as [string, EventListener][]

/**
 * `v-context-menu="{ actions, item }"`. `null` gives an element and its descendants the browser's menu.
 * `v-context-menu.actions` shows the actions of the NcActions that the element holds.
 */
export const vContextMenu: ObjectDirective<HTMLElement, Options | null | undefined> = {
	bind(element, binding, vnode) {
		setValue(element, binding, vnode)
		LISTENERS.forEach(([type, listener]) => element.addEventListener(type, listener))
		prepareDetachedMenu(vnode.context as Vue | undefined)
		if (binding.value?.bindShortcuts) {
			prefetchGroups(binding.value.actions)
		}
	},
	update: setValue,
	unbind(element, _, vnode) {
		setValue(element, { value: null, modifiers: {} }, vnode)
		targets.delete(element)
		LISTENERS.forEach(([type, listener]) => element.removeEventListener(type, listener))
	},
}
