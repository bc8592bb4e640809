import type { Ref } from 'vue'
import type { MenuLevel } from '../dom/MenuLevel'
import type { LevelContext } from './context'
import { provide, shallowRef } from 'vue'
import { LEVEL_CONTEXT } from './context'

/** Makes the component's panel a level: a list of entries, of which one at a time has its submenu open. */
export function provideLevel(panel: Ref<HTMLElement | undefined>, own: Pick<LevelContext, 'parents' | 'isMenu'>): LevelContext {
	const submenu: LevelContext['submenu'] = shallowRef(null)
	const level: MenuLevel = {
		get panel() {
			return panel.value!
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
	}
	const context = { ...own, level, submenu, isCovered: shallowRef(false) }
	provide(LEVEL_CONTEXT, context)
	return context
}
