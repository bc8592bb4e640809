import type { LevelContext, MenuContext } from './context'
import { getCurrentInstance, nextTick, onMounted, onUpdated, shallowRef } from 'vue'
import { afterPaint } from '../dom/listen'

/** No entry is lower. */
const MIN_ENTRY_PX = 30

/** Without a screen, as in jsdom, there are no frames to wait for. */
export const firstLimit = (): number => screen.height / MIN_ENTRY_PX || Infinity

/**
 * Makes the component's `panel` ref a level: a list of entries, of which one at a time has its submenu open.
 * A long list paints what fits the screen first, and gets the rest in the next frames or when a key needs it.
 */
export function useLevel(menu: MenuContext, parents: LevelContext['parents']): LevelContext {
	const vm = getCurrentInstance()!.proxy
	const submenu: LevelContext['submenu'] = shallowRef(null)
	const limit = shallowRef(firstLimit())

	const level: LevelContext = {
		menu,
		parents,
		submenu,
		limit,
		visibility: shallowRef('visible'),
		get panel() {
			return vm.$refs.panel as HTMLElement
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
		/** By how much the rendered part of a long list grows after each frame. */
		const GROWTH = 3
		if (level.isPartial) {
			afterPaint(() => { limit.value *= menu.showing.value ? GROWTH : 1 })
		}
	}
	onMounted(grow)
	onUpdated(grow)

	return level
}
