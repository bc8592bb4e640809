<script setup lang="ts">
import type { ResolvedAction } from '../entries/resolved'
import { inject, shallowRef } from 'vue'
import { LEVEL_CONTEXT, MENU_CONTEXT } from './context'
import MenuStatus from './MenuStatus.vue'
import { provideLevel } from './provideLevel'
import { useChildren } from './useChildren'
import { useSubmenuPanel } from './useSubmenuPanel'

const props = defineProps<{ entry: ResolvedAction }>()

const menu = inject(MENU_CONTEXT)!
const parent = inject(LEVEL_CONTEXT)!
const panel = shallowRef<HTMLElement>()
const parents = () => [...parent.parents(), props.entry.source]
const { level, isCovered } = provideLevel(panel, { parents, isMenu: () => true })
const content = useChildren(menu, parents)
const stackedWidth = useSubmenuPanel(level, parent)

function goBack(event: MouseEvent): void {
	// Back can appear under a double click on the parent entry.
	if (event.detail < 2) {
		parent.level.closeSubmenu()
	}
}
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
