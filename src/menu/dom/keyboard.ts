import type { Teardown } from './listen'
import type { MenuLevel } from './MenuLevel'
import { isComposing } from '../../nextcloud/isComposing'
import { createTypeahead } from './createTypeahead'
import { onEarlyKey } from './earlyKeys'
import { closest, POPUP, targetOf, TEXT_FIELD } from './elements'
import { itemsOf, revealItem } from './focus'
import { conceal, consume } from './listen'
import { isMenuKey } from './menuKey'
import { canOpenSubmenu, levelOf, openLevels } from './MenuLevel'
import { endSide } from './placement'
import { isRelaying } from './relayFocus'
import { swallowRelease } from './swallowRest'

/** The index that a key moves to, counted from the end when negative. `current` is -1 while no entry has the focus. */
const MOVES: Record<string, ((current: number) => number) | undefined> = {
	ArrowDown: (current) => current + 1,
	ArrowUp: (current) => Math.max(current, 0) - 1,
	Home: () => 0,
	PageUp: () => 0,
	End: () => -1,
	PageDown: () => -1,
}

/** Escape closes its options first. */
const OPEN_SELECT = 'input[aria-expanded=true]'

/** A slot's checkbox has its text in the label around it. */
function labelOf(item: HTMLElement): string {
	const label = item.querySelector('.cn-context-menu__label') ?? item.closest('label') ?? item
	return label.textContent ?? ''
}

const isCharacter = (key: string): boolean => [...key].length === 1

function isShortcut(event: KeyboardEvent): boolean {
	// Windows reports AltGr, which types letters such as ł, as Ctrl+Alt.
	return (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState?.('AltGraph')
}

interface Menu {
	/** An app's panel has its own keys, but for Escape. */
	panelSlot(): unknown
	back(): void
	dismissByKey(): void
}

/** A key, and the list that it was pressed in. */
interface Press {
	event: KeyboardEvent
	level: MenuLevel
	items: HTMLElement[]
	/** The focused item's index, or -1. */
	current: number
}

function moveTo({ level, items, current }: Press, index: number): void {
	const next = items.at(index % items.length)
	if (next !== items[current]) {
		level.closeSubmenu()
	}
	revealItem(level.panel, next)
}

/** Whether a key is not for the menu at all. */
function isForeign(event: KeyboardEvent): boolean {
	const isInPopup = closest(targetOf(event), event.key === 'Escape' ? `${POPUP},${OPEN_SELECT}` : POPUP)
	// Autofill sends key events without a key.
	return !event.key || isComposing(event) || isShortcut(event) || Boolean(isInPopup)
}

/** The WAI-ARIA menu pattern. With a text field in the slot the menu is a dialog, where Tab moves too. */
export function listenForKeys(root: MenuLevel, isDialog: { value: boolean }, menu: Menu): Teardown {
	let typeahead = createTypeahead()

	function escape(): void {
		swallowRelease('Escape')
		const parent = openLevels(root).at(-2)
		if (parent) {
			parent.closeSubmenu()
		} else if (menu.panelSlot()) {
			menu.back()
		} else {
			menu.dismissByKey()
		}
	}

	function tab(press: Press): void {
		if (isDialog.value) {
			moveTo(press, MOVES[press.event.shiftKey ? 'ArrowUp' : 'ArrowDown']!(press.current))
		} else {
			menu.dismissByKey()
		}
	}

	/** The arrow towards where submenus open enters one, and the other leaves it. */
	function stepSideways({ event, level, items, current }: Press): void {
		if (event.key.toLowerCase() !== `arrow${endSide(level.panel)}`) {
			const parent = level.child ? level : openLevels(root).at(-2)
			parent?.closeSubmenu()
		} else if (canOpenSubmenu(items[current])) {
			level.openSubmenu(items[current], 'keyboard')
		}
	}

	function activate({ event, items, current }: Press): void {
		// Not on a repeat: the key that opened the menu may still be down.
		if (!event.repeat) {
			swallowRelease(event.key)
			typeahead = createTypeahead()
			items[current]?.click()
		}
	}

	/** A space that continues no label runs the entry. */
	function type(press: Press): void {
		const { key, timeStamp } = press.event
		const match = typeahead(key, press.items.map(labelOf), press.current, timeStamp)
		if (match >= 0) {
			moveTo(press, match)
		} else if (key === ' ') {
			activate(press)
		}
	}

	function actionFor(key: string): ((press: Press) => void) | undefined {
		const move = MOVES[key]
		if (move) {
			return (press) => moveTo(press, move(press.current))
		}
		const actions = { Tab: tab, Enter: activate, ArrowLeft: stepSideways, ArrowRight: stepSideways }
		return isCharacter(key) ? type : actions[key as keyof typeof actions]
	}

	/** Returns whether the key was the menu's. */
	function handle(event: KeyboardEvent, target: EventTarget | null, level: MenuLevel): boolean {
		const { key } = event
		if (!isCharacter(key) && key !== 'Shift' && key !== 'Dead') {
			typeahead = createTypeahead()
		}
		if (key === 'Escape') {
			escape()
			return true
		}
		if (menu.panelSlot()) {
			// A focus trap that the menu stands outside of would take over.
			if (key === 'Tab') {
				conceal(event)
			}
			return isMenuKey(event)
		}
		const items = itemsOf(level.panel)
		const current = items.indexOf(target as HTMLElement)
		if (key !== 'Tab' && current >= 0 && closest(target, `${TEXT_FIELD},select`)) {
			return false
		}
		const action = actionFor(key)
		action?.({ event, level, items, current })
		return Boolean(action) || isMenuKey(event)
	}

	return onEarlyKey((event) => {
		if (isRelaying() || isForeign(event)) {
			return
		}
		const target = targetOf(event)
		const level = levelOf(root, target) ?? openLevels(root).at(-1)!
		const findsEntry = (MOVES[event.key] || isCharacter(event.key)) && !menu.panelSlot() && !closest(target, TEXT_FIELD)
		if (level.isPartial && findsEntry) {
			// The key may lead to an entry that is not there yet. It is, before the next key can come.
			consume(event)
			level.complete().then(() => handle(event, target, level))
		} else if (handle(event, target, level)) {
			consume(event)
		}
	})
}
