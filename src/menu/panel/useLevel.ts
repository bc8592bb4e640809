import type { LevelContext, MenuContext } from './context'
import { nextTick, onMounted, onUpdated, shallowRef } from 'vue'
import { afterPaint, hasScreen } from '../dom/screen'

/** No entry is lower. */
const MIN_ENTRY_PX = 30
/** By how much the rendered part of a long list grows after each frame. */
const GROWTH = 3

/** How many entries the first frame shows. */
export const firstLimit = (): number => hasScreen() ? screen.height / MIN_ENTRY_PX : Infinity

/**
 * A level is a list of entries, of which one at a time has its submenu open.
 * A long list paints what fits the screen first, and gets the rest in the next frames or when a key needs it.
 */
export function useLevel(menu: MenuContext, parents: LevelContext['parents']): LevelContext {
	const panelRef = shallowRef<HTMLElement>()
	const submenu: LevelContext['submenu'] = shallowRef(null)
	const limit = shallowRef(firstLimit())

	const level: LevelContext = {
		menu,
		parents,
		panelRef,
		submenu,
		limit,
		visibility: shallowRef('visible'),
		get panel() {
			return panelRef.value!
		},
		openSubmenu(trigger, input) {
			const isOpen = submenu.value?.trigger === trigger
			if (!isOpen || input !== 'hover') {
				submenu.value = { key: trigger.dataset.submenu!, trigger, input }
			}
		},
		closeSubmenu() {
			submenu.value = null
		},
		complete() {
			limit.value = Infinity
			return nextTick()
		},
	}

	function grow(): void {
		if (menu.showing.value) {
			limit.value *= GROWTH
		}
	}

	function planGrowth(): void {
		if (level.isPartial) {
			afterPaint(grow)
		}
	}
	onMounted(planGrowth)
	onUpdated(planGrowth)

	return level
}
