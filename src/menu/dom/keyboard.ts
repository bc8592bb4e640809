import type { Teardown } from './listen'
import type { MenuLevel } from './MenuLevel'
import { isComposing } from '../../nextcloud/isComposing'
import { createTypeahead } from './createTypeahead'
import { closest, POPUP, targetOf, TEXT_FIELD } from './elements'
import { itemsOf, revealItem } from './focus'
import { conceal, consume, FIRST, listen } from './listen'
import { isMenuKey } from './menuKey'
import { canOpenSubmenu, levelOf, openLevels } from './MenuLevel'
import { endSide } from './placement'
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
const labelOf = (item: HTMLElement): string => (item.querySelector('.cn-context-menu__label') ?? item.closest('label') ?? item).textContent ?? ''

const isCharacter = (key: string): boolean => [...key].length === 1

function isShortcut(event: KeyboardEvent): boolean {
	// Windows reports AltGr, which types letters such as ł, as Ctrl+Alt.
	return (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState?.('AltGraph')
}

interface Menu {
	/** An app's panel has its own keys, but for Escape. */
	panelSlot(): unknown
	back(): void
	dismiss(): void
}

/** The WAI-ARIA menu pattern. With a text field in the slot the menu is a dialog, where Tab moves too. */
export function listenForKeys(root: MenuLevel, isDialog: { value: boolean }, { panelSlot: isPanel, back, dismiss }: Menu): Teardown {
	let typeahead = createTypeahead()

	/** Returns whether the key was the menu's. */
	function handle(event: KeyboardEvent, target: EventTarget | null, level: MenuLevel): boolean {
		const { key } = event
		const levels = openLevels(root)
		const items = itemsOf(level.panel)
		const current = items.indexOf(target as HTMLElement)
		const item: HTMLElement | undefined = items[current]
		const move = MOVES[key === 'Tab' && isDialog.value ? (event.shiftKey ? 'ArrowUp' : 'ArrowDown') : key]
		const moveTo = (index: number) => {
			const next = items.at(index % items.length)
			if (next !== item) {
				level.closeSubmenu()
			}
			revealItem(level.panel, next)
		}

		if (!isCharacter(key) && key !== 'Shift' && key !== 'Dead') {
			typeahead = createTypeahead()
		}
		if (key === 'Escape') {
			swallowRelease(key)
			const close = levels.at(-2)?.closeSubmenu ?? (isPanel() ? back : dismiss)
			close()
		} else if (isPanel()) {
			// A focus trap that the menu stands outside of would take over.
			if (key === 'Tab') {
				conceal(event)
			}
			return isMenuKey(event)
		} else if (key !== 'Tab' && closest(target, `${TEXT_FIELD},select`) && item) {
			return false
		} else if (move) {
			moveTo(move(current))
		} else if (key === 'Tab') {
			dismiss()
		} else if (key.toLowerCase() === `arrow${endSide(level.panel)}`) {
			// The arrow towards where submenus open enters one, and the other leaves it.
			if (canOpenSubmenu(item)) {
				level.openSubmenu(item, 'keyboard')
			}
		} else if (key.startsWith('Arrow')) {
			const parent = level.child ? level : levels.at(-2)
			parent?.closeSubmenu()
		} else if (key === 'Enter' || isCharacter(key)) {
			const match = key === 'Enter' ? -1 : typeahead(key, items.map(labelOf), current, event.timeStamp)
			if (match >= 0) {
				moveTo(match)
			} else if ((key === 'Enter' || key === ' ') && !event.repeat) {
				// Not on a repeat: the key that opened the menu may still be down.
				swallowRelease(key)
				typeahead = createTypeahead()
				item?.click()
			}
		} else {
			return isMenuKey(event)
		}
		return true
	}

	return listen(window, {
		keydown(event) {
			const target = targetOf(event)
			// Autofill sends key events without a key.
			if (!event.key || isComposing(event) || isShortcut(event) || closest(target, event.key === 'Escape' ? `${POPUP},${OPEN_SELECT}` : POPUP)) {
				return
			}
			const level = levelOf(root, target) ?? openLevels(root).at(-1)!
			if (level.isPartial && !isPanel() && !closest(target, TEXT_FIELD) && (MOVES[event.key] || isCharacter(event.key))) {
				// The key may lead to an entry that is not there yet. It is, before the next key can come.
				consume(event)
				level.complete().then(() => handle(event, target, level))
			} else if (handle(event, target, level)) {
				consume(event)
			}
		},
	}, FIRST)
}
