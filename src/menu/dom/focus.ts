import type { Teardown } from './listen'
import type { MenuLevel } from './MenuLevel'
import { activeElement, closest, CUSTOM, MENU, PANEL, targetOf } from './elements'
import { consume, listenAround } from './listen'
import { levelOf, openLevels } from './MenuLevel'
import { pointOut } from './pointOut'
import { mayHaveOrca, relayFocus } from './relayFocus'

export const CONTROL = 'a[href],button,input,select,textarea,[tabindex="0"]'

const WITHOUT_SCROLLING = { preventScroll: true }

/** What the arrow keys reach in one panel, slot content included. */
export function itemsOf(panel: HTMLElement): HTMLElement[] {
	return [...panel.querySelectorAll<HTMLElement>(CONTROL)]
		.filter((item) => item.closest(PANEL) === panel && !item.matches(':disabled') && item.checkVisibility?.() !== false)
}

/** What Tab reaches in an app's panel, without the guards at its ends. */
export const panelControls = (panel: HTMLElement): HTMLElement[] => itemsOf(panel).slice(1, -1).filter(({ tabIndex }) => tabIndex >= 0)

/** Without an item, focuses the list itself, so that no entry is marked. */
export function focusItem(panel: HTMLElement, item?: HTMLElement): void {
	const element = item ?? panel.querySelector<HTMLElement>(`ul,${CUSTOM}`)
	element?.focus(WITHOUT_SCROLLING)
}

/**
 * Focuses the list of a menu that has just appeared. Orca misses that, and would keep the arrow keys for reading the page
 * behind the menu. It hands them over once it has been on an entry.
 */
export function focusListAloud(panel: HTMLElement): Teardown | undefined {
	focusItem(panel)
	const first = mayHaveOrca() && activeElement()?.matches('[role=menu]') && panel.querySelector(CONTROL)
	return first ? pointOut(first) : undefined
}

/** Also scrolls the item into view. `scrollIntoView` would move the page too. */
export function revealItem(panel: HTMLElement, item?: HTMLElement): void {
	/** The height of the mark that says there is more to scroll to. */
	const HINT_PX = 24
	focusItem(panel, item)
	if (item) {
		const outer = panel.getBoundingClientRect()
		const inner = (item.closest('li') ?? item).getBoundingClientRect()
		panel.scrollTop += Math.min(inner.top - outer.top - HINT_PX, 0) || Math.max(inner.bottom - outer.bottom + HINT_PX, 0)
	}
}

export const isFocusLost = (): boolean => !document.activeElement || document.activeElement === document.body

/** Gives the focus back, unless something has taken it out of the menu. */
export function returnFocus(target: Element | null | undefined): void {
	if (isFocusLost() || closest(activeElement(), MENU)) {
		(target as HTMLElement | undefined)?.focus?.(WITHOUT_SCROLLING)
	}
}

/** Leaves the focus with nothing, and Orca where the user had clicked. */
function leaveRelay(relay: HTMLElement, origin: Element): void {
	relay.setAttribute('role', 'group')
	pointOut(origin, () => relay.blur())
}

/** The same, such that a screen reader says where the user is. That takes a moment, which a handler that opens a dialog has not got. */
export function returnFocusAloud(target: Element | null | undefined, origin: Element): void {
	const place = target ?? origin
	if (!place.isConnected || !closest(activeElement(), MENU)) {
		returnFocus(target)
		return
	}
	relayFocus(closest(place, 'dialog,[role=dialog]') ?? document.body, (relay) => {
		if (target) {
			(target as HTMLElement).focus?.(WITHOUT_SCROLLING)
		} else if (relay) {
			leaveRelay(relay, origin)
		}
	})
}

/** Puts the focus where it last was in the innermost level or, if that entry is gone, on the one in its place. */
export function refocus(root: MenuLevel): void {
	const { panel, focused } = openLevels(root).at(-1)!
	const items = itemsOf(panel)
	revealItem(panel, items.find((item) => item === focused?.element) ?? items[Math.min(focused?.index ?? -1, items.length - 1)])
}

/** The same, after the focused element has been removed, such that a screen reader says where the focus is. */
export function refocusAloud(root: MenuLevel): void {
	const level = openLevels(root).at(-1)!
	const { focused } = level
	relayFocus(level.panel, () => {
		level.focused = focused
		refocus(root)
	})
}

export function trackFocus(root: MenuLevel): Teardown {
	return listenAround(root.panel, {
		focusin(event) {
			const element = targetOf(event) as HTMLElement
			const level = levelOf(root, element)
			if (level) {
				level.focused = { element, index: element.matches(CONTROL) ? itemsOf(level.panel).indexOf(element) : -1 }
				// A focus trap that the menu stands outside of, such as the sidebar's on a phone, would pull the focus back.
				consume(event)
			}
		},
	})
}
