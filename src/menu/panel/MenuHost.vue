<script setup lang="ts">
import type { MenuRequest } from '../dom/describeRequest'
import type { ResolvedAction, Warn } from '../entries/resolved'
import type { MenuAction } from '../entries/types'
import type { ListContent, MenuTexts } from './context'
import { computed, provide, shallowRef, watch } from 'vue'
import { resolveEntries } from '../entries/resolveEntries'
import { isSameItem } from '../entries/selection'
import { MENU_CONTEXT } from './context'
import HostedActions from './HostedActions'
import MenuItem from './MenuItem.vue'
import MenuStatus from './MenuStatus.vue'
import { provideLevel } from './provideLevel'
import { useRootPanel } from './useRootPanel'
import { useVisibility } from './useVisibility'

const props = defineProps<{
	request: MenuRequest
	actions: unknown
	item: unknown
	/** The selection and its caption, in a bulk menu. */
	bulk?: { items: unknown[], caption: string }
	texts: MenuTexts
	closeOnScroll: boolean
	warn: Warn
}>()

const emit = defineEmits<{
	(name: 'activate', entry: ResolvedAction): void
	(name: 'shown' | 'dismiss' | 'gone'): void
}>()

const panel = shallowRef<HTMLElement>()
const isDialog = shallowRef(false)
const { level, isCovered } = provideLevel(panel, { parents: () => [], isMenu: () => !isDialog.value })
const { isAllowed, isWaiting } = useVisibility()
// NcActions only measures it, and would search the whole page for its default.
const boundary = document.body

function resolve(list: unknown, parents: readonly MenuAction[]): ListContent {
	const entries = resolveEntries(list, { item: props.item, items: props.bulk?.items, isAllowed, warn: props.warn }, parents)
	return entries?.length === 0 ? (isWaiting() ? 'loading' : 'empty') : entries ?? 'error'
}

const content = computed<ListContent>(() => {
	const entries = resolve(props.actions, [])
	return props.bulk && typeof entries !== 'string' ? [{ kind: 'group', key: 'selection', label: props.bulk.caption, entries }] : entries
})

provide(MENU_CONTEXT, {
	item: () => props.item,
	texts: () => props.texts,
	activate: (entry) => emit('activate', entry),
	resolve,
	warn: props.warn,
})

// What a submenu loaded is about the previous item.
watch(() => props.item, (item, previous) => isSameItem(item, previous) || level.closeSubmenu())

useRootPanel(level, props, isDialog, emit)
</script>

<template>
	<!-- Vue keeps this element where the component stands, while the menu may move into a dialog. -->
	<div class="cn-context-menu-place">
		<div ref="panel"
			class="cn-context-menu cn-context-menu__panel"
			:class="{ 'cn-context-menu--touch': request.input === 'touch', 'cn-context-menu__panel--covered': isCovered }">
			<HostedActions open
				manual-open
				force-menu
				:container="false"
				:boundaries-element="boundary"
				:aria-label="texts.menu"
				:force-semantic-type="isDialog ? 'dialog' : 'menu'"
				@close="emit('dismiss')">
				<template v-if="typeof content !== 'string'">
					<MenuItem v-for="entry in content" :key="entry.key" :entry="entry" />
				</template>
				<MenuStatus v-else-if="content !== 'empty'" :status="content" />
				<slot />
			</HostedActions>
		</div>
	</div>
</template>

<style lang="scss">
@use './panel';
@use './entries';
</style>
