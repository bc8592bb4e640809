<script setup lang="ts">
import type { Teardown } from '../../dom/listen'
import type { ResolvedAction } from '../../menu/resolved'
import { inject, nextTick, onBeforeUnmount, onMounted, shallowRef, watch } from 'vue'
import { focusItem, itemsOf } from '../../dom/focus'
import { combine, listen } from '../../dom/listen'
import { endSide, placeBeside, placeOver, sideWithRoom, watchSize } from '../../dom/placement'
import { LEVEL_CONTEXT, MENU_CONTEXT } from './context'
import MenuStatus from './MenuStatus.vue'
import { provideLevel } from './provideLevel'
import { useChildren } from './useChildren'

const props = defineProps<{ entry: ResolvedAction }>()

const menu = inject(MENU_CONTEXT)!
const parent = inject(LEVEL_CONTEXT)!
const panel = shallowRef<HTMLElement>()
const parents = () => [...parent.parents(), props.entry.source]
const { level, isCovered } = provideLevel(panel, { parents, isMenu: () => true })
const content = useChildren(menu, parents)
/** Set once the submenu has taken its parent's place, to the width that covers it. */
const stackedWidth = shallowRef<number>()
let stopWatching: Teardown | undefined

async function place(): Promise<void> {
	const element = panel.value
	const opening = parent.submenu.value
	if (!element || !opening) {
		return
	}
	const beside = parent.level.panel.getBoundingClientRect()
	// Without layout, as in jsdom, there is nothing to make room for.
	const windowWidth = document.documentElement.clientWidth || Infinity
	const side = sideWithRoom(beside, element.offsetWidth, windowWidth, level.side ?? parent.level.side ?? endSide(element))

	if (side && !stackedWidth.value) {
		level.side = side
		await placeBeside(element, beside, opening.trigger, side)
	} else if (opening.cause === 'hover' && !level.side) {
		// Passing over an entry must not swap the menu under the pointer.
		parent.level.closeSubmenu()
	} else {
		const isNew = !stackedWidth.value
		stackedWidth.value = beside.width
		parent.isCovered.value = true
		await nextTick()
		if (isNew) {
			takeFocus()
		}
		await placeOver(element, beside)
	}
}

function takeFocus(): void {
	if (panel.value && parent.submenu.value?.cause === 'keyboard') {
		// The first entry, after Back if there is one.
		focusItem(panel.value, itemsOf(panel.value)[stackedWidth.value ? 1 : 0])
	} else if (panel.value && stackedWidth.value) {
		focusItem(panel.value)
	}
}

function goBack(event: MouseEvent): void {
	// Back can appear under a double click on the parent entry.
	if (event.detail < 2) {
		parent.level.closeSubmenu()
	}
}

// A submenu that hovering opened is entered by a key.
watch(parent.submenu, takeFocus, { flush: 'post' })

onMounted(() => {
	parent.level.child = level
	stopWatching = combine(watchSize(level.panel, place), listen(parent.level.panel, { scroll: place }))
	takeFocus()
	place()
})

onBeforeUnmount(() => {
	stopWatching?.()
	if (parent.level.child === level) {
		parent.level.child = undefined
		parent.isCovered.value = false
	}
})
</script>

<template>
	<div ref="panel"
		class="cn-context-menu__panel"
		:class="{ 'cn-context-menu__panel--covered': isCovered }"
		:style="{ minWidth: stackedWidth && `${stackedWidth}px` }">
		<ul role="menu"
			tabindex="-1"
			:aria-label="entry.label"
			:aria-busy="content === 'loading'">
			<li v-if="stackedWidth" key="back" role="presentation">
				<button class="cn-context-menu__item cn-context-menu__item--back button-vue"
					type="button"
					role="menuitem"
					@click="goBack">
					<span class="cn-context-menu__icon" />
					<span class="cn-context-menu__text" v-text="menu.texts().back" />
				</button>
			</li>
			<MenuStatus v-if="typeof content === 'string'" key="status" :status="content" />
			<template v-else>
				<slot v-for="child in content" :child="child" />
			</template>
		</ul>
	</div>
</template>
