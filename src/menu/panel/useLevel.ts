import type { MenuLevel } from '../dom/MenuLevel'
import type { LevelContext, MenuContext } from './context'
import { getCurrentInstance, nextTick, onBeforeUnmount, onMounted, onUpdated, shallowRef } from 'vue'

/** No entry is lower. */
const MIN_ENTRY_PX = 30
/** By how much the rendered part of a long list grows after each frame. */
const GROWTH = 3

/**
 * Makes the component's `panel` ref a level: a list of entries, of which one at a time has its submenu open.
 * A long list paints what fits the screen first, and gets the rest in the next frames or when a key needs it.
 */
export function useLevel(menu: MenuContext, parents: LevelContext['parents']): LevelContext {
	const vm = getCurrentInstance()!.proxy
	const submenu: LevelContext['submenu'] = shallowRef(null)
	// Without a screen, as in jsdom, there are no frames to wait for.
	const limit = shallowRef(screen.height / MIN_ENTRY_PX || Infinity)
	let frame = 0

	const level: MenuLevel = {
		get panel() {
			return vm.$refs.panel as HTMLElement
		},
		openSubmenu(trigger, cause) {
			const isOpen = submenu.value?.trigger === trigger
			if (!isOpen || cause !== 'hover') {
				submenu.value = { key: trigger.dataset.submenu!, trigger, cause }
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
		cancelAnimationFrame(frame)
		if (level.isPartial) {
			// The second callback is the first after a paint.
			frame = requestAnimationFrame(() => { frame = requestAnimationFrame(() => { limit.value *= GROWTH }) })
		}
	}
	onMounted(grow)
	onUpdated(grow)
	onBeforeUnmount(() => cancelAnimationFrame(frame))

	return { menu, level, parents, submenu, limit, isCovered: shallowRef(false) }
}
