import type { Point } from './isAimingAt'
import type { Teardown } from './listen'
import type { MenuLevel } from './MenuLevel'
import { isAimingAt } from './isAimingAt'
import { activeElement, closest, CUSTOM, TEXT_FIELD } from './elements'
import { CONTROL, focusItem } from './focus'
import { combine, delay, listen } from './listen'
import { canOpenSubmenu, levelOf } from './MenuLevel'

const isOpenTrigger = (item: Element | undefined) => item?.matches('[aria-expanded=true]')

/** The focus follows the pointer, so that keys carry on from there, and submenus open and close under it. */
export function followPointer(root: MenuLevel): Teardown {
	const OPEN_MS = 100
	/** How long the pointer may rest on a sibling on its way to the submenu. */
	const GRACE_MS = 300
	let cancelTimer: Teardown | undefined
	/** The parent entry that the timer opens, or has opened. */
	let opening: HTMLElement | undefined
	/** Where the pointer last was on a parent entry. */
	let departure: { level: MenuLevel, point: Point } | undefined

	function schedule(callback?: () => void, milliseconds = 0): void {
		cancelTimer?.()
		opening = undefined
		cancelTimer = callback && delay(callback, milliseconds)
	}

	function mark(level: MenuLevel, item?: HTMLElement): void {
		// A nudge of the mouse must not take the caret from someone who is typing.
		if (!closest(activeElement(), TEXT_FIELD) && !closest(item, TEXT_FIELD)) {
			focusItem(level.panel, item)
		}
	}

	function rest(level: MenuLevel, item?: HTMLElement): void {
		schedule()
		mark(level, item)
		if (isOpenTrigger(item)) {
			level.child?.closeSubmenu()
			return
		}
		level.closeSubmenu()
		if (item && canOpenSubmenu(item)) {
			schedule(() => level.openSubmenu(item, 'hover'), OPEN_MS)
			opening = item
		}
	}

	return combine(() => schedule(), listen(root.panel, {
		pointermove(event) {
			const level = levelOf(root, event.target)
			if (!level || event.pointerType === 'touch' || closest(event.target, CUSTOM)) {
				return
			}
			const point = { x: event.clientX, y: event.clientY }
			const item = closest(event.target, CONTROL) ?? closest(event.target, 'label')?.querySelector<HTMLElement>(CONTROL) ?? undefined
			const submenu = level.child?.panel.getBoundingClientRect()

			if (submenu && !isOpenTrigger(item) && departure?.level === level && isAimingAt(departure.point, point, submenu)) {
				schedule(() => rest(level, item), GRACE_MS)
				return
			}
			// The padding between an entry and its submenu belongs to neither.
			if (event.target === level.panel) {
				return
			}
			departure = canOpenSubmenu(item) ? { level, point } : undefined
			if (item && item === opening) {
				mark(level, item)
			} else {
				rest(level, item)
			}
		},
		pointerleave(event) {
			const level = levelOf(root, activeElement())
			schedule()
			if (level && !level.child && event.pointerType !== 'touch' && !closest(activeElement(), CUSTOM)) {
				mark(level)
			}
		},
	}))
}
