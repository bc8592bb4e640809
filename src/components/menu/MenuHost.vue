<script setup lang="ts">
import type { MenuRequest } from '../../dom/describeRequest'
import type { Teardown } from '../../dom/listen'
import type { ResolvedAction, Warn } from '../../menu/resolved'
import type { MenuAction } from '../../menu/types'
import type { ListContent, MenuTexts } from './context'
import { computed, onBeforeUnmount, onMounted, provide, shallowRef, watch } from 'vue'
import { containEvents } from '../../dom/containEvents'
import { listenForDismissal } from '../../dom/dismissal'
import { TEXT_FIELD } from '../../dom/elements'
import { focusItem, itemsOf, refocus, rescueFocus, trackFocus } from '../../dom/focus'
import { followPointer } from '../../dom/hover'
import { listenForKeys } from '../../dom/keyboard'
import { combine } from '../../dom/listen'
import { placeMenu, watchSize } from '../../dom/placement'
import { writePosition } from '../../dom/positionProperties'
import { raiseToTopLayer } from '../../dom/topLayer'
import { resolveEntries } from '../../menu/resolveEntries'
import { isSameItem } from '../../menu/selection'
import { MENU_CONTEXT } from './context'
import HostedActions from './HostedActions'
import MenuItem from './MenuItem.vue'
import MenuStatus from './MenuStatus.vue'
import { provideLevel } from './provideLevel'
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
	(name: 'activate', entry: ResolvedAction, event: MouseEvent): void
	/** `gone`: there is nothing to show, or nowhere to show it. */
	(name: 'shown' | 'dismiss' | 'gone'): void
}>()

const panel = shallowRef<HTMLElement>()
const isDialog = shallowRef(false)
const { level, isCovered } = provideLevel(panel, { parents: () => [], isMenu: () => !isDialog.value })
const { isAllowed, isWaiting } = useVisibility()
// NcActions only measures it, and would search the whole page for its default.
const boundary = document.body
let teardown: Teardown | undefined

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
	activate: (entry, event) => emit('activate', entry, event),
	resolve,
	warn: props.warn,
})

// What a submenu loaded is about the previous item.
watch(() => props.item, (item, previous) => isSameItem(item, previous) || level.closeSubmenu())

/** Looks at the DOM, because the slot may hold wrappers that render anything or nothing. Returns whether there is content. */
function inspect(host: HTMLElement): boolean {
	const hasContent = Boolean(host.querySelector('ul > *'))
	isDialog.value = Boolean(host.querySelector(`${TEXT_FIELD},select`))
	if (!hasContent) {
		emit('gone')
	}
	return hasContent
}

onMounted(() => {
	const host = level.panel
	const { request } = props
	const dismiss = () => emit('dismiss')
	if (!inspect(host)) {
		return
	}
	// Most menus fit at the pointer, and then need one layout only.
	writePosition(host, request.point)
	const lower = raiseToTopLayer(host, request.origin)
	const changes = new MutationObserver(() => inspect(host) && rescueFocus(level))
	changes.observe(host, { childList: true, subtree: true })
	containEvents(host)
	teardown = combine(
		() => changes.disconnect(),
		trackFocus(level),
		followPointer(level),
		listenForKeys(level, () => isDialog.value, dismiss),
		listenForDismissal({ host, origin: request.origin, closesOnScroll: () => props.closeOnScroll, refocus: () => refocus(level), dismiss }),
		watchSize(host, () => host.isConnected ? placeMenu(host, request) : emit('gone')),
		lower,
	)
	focusItem(host, request.input === 'keyboard' ? itemsOf(host)[0] : undefined)
	placeMenu(host, request).then(() => emit('shown'))
})

onBeforeUnmount(() => teardown?.())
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
