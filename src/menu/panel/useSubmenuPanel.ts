import type { Ref } from 'vue'
import type { Teardown } from '../dom/listen'
import type { MenuLevel } from '../dom/MenuLevel'
import type { LevelContext } from './context'
import { nextTick, onBeforeUnmount, onMounted, shallowRef, watch } from 'vue'
import { focusItem, itemsOf } from '../dom/focus'
import { combine, listen } from '../dom/listen'
import { endSide, placeBeside, placeOver, sideWithRoom, watchSize } from '../dom/placement'

/**
 * Places a submenu beside its parent or, without room, over it, and gives it the focus when it should have it.
 * Returns the width that covers the parent, once the submenu has taken its place.
 */
export function useSubmenuPanel(level: MenuLevel, parent: LevelContext): Ref<number | undefined> {
	const stackedWidth = shallowRef<number>()
	const { key } = parent.submenu.value!
	let stopWatching: Teardown | undefined

	function takeFocus(): void {
		const { panel } = level
		const isByKey = parent.submenu.value?.input === 'keyboard'
		if (panel && (isByKey || stackedWidth.value)) {
			// By key, the first entry, after Back if there is one.
			focusItem(panel, isByKey ? itemsOf(panel)[stackedWidth.value ? 1 : 0] : undefined)
		}
	}

	async function place(): Promise<void> {
		const { panel } = level
		const opening = parent.submenu.value
		if (!panel || !opening) {
			return
		}
		const beside = parent.panel.getBoundingClientRect()
		// Without layout, as in jsdom, there is nothing to make room for.
		const windowWidth = document.documentElement.clientWidth || Infinity
		const side = sideWithRoom(beside, panel.offsetWidth, windowWidth, level.side ?? parent.side ?? endSide(panel))

		if (side && !stackedWidth.value) {
			level.side = side
			placeBeside(panel, beside, opening.trigger, side)
		} else if (opening.input === 'hover' && !level.side) {
			// Passing over an entry must not swap the menu under the pointer.
			parent.closeSubmenu()
		} else {
			const isNew = !stackedWidth.value
			stackedWidth.value = beside.width
			parent.visibility.value = 'hidden'
			await nextTick()
			if (isNew) {
				takeFocus()
			}
			placeOver(panel, beside)
		}
	}

	// A submenu that hovering opened is entered by a key.
	watch(parent.submenu, takeFocus, { flush: 'post' })

	onMounted(() => {
		parent.child = level
		stopWatching = combine(watchSize(level.panel, place), listen(parent.panel, { scroll: place }))
		takeFocus()
		place()
	})

	onBeforeUnmount(() => {
		stopWatching?.()
		// Its entry was hidden or disabled, and must not come back open.
		if (parent.submenu.value?.key === key) {
			parent.closeSubmenu()
		}
		if (parent.child === level) {
			parent.child = undefined
			parent.visibility.value = 'visible'
		}
	})

	return stackedWidth
}
