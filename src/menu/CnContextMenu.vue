<script setup lang="ts">
import type { PropType } from 'vue'
import type { ResolvedAction } from './entries/resolved'
import type { AnyItem, AnyMenuEntry, MenuActionEvent, MenuErrorEvent } from './entries/types'
import type { MenuModel } from './panel/MenuHost'
import { computed, markRaw, onMounted, onUnmounted, watch } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { n } from '../l10n/menu'
import { createWarn } from './entries/faults'
import { bulkItems } from './entries/selection'
import MenuHost from './panel/MenuHost'
import { planRehearsals } from './panel/rehearse'
import { createTexts } from './panel/texts'
import { usePanel } from './panel/usePanel'
import { useHandlers } from './panel/useHandlers'
import { useShowing } from './panel/useShowing'
import { prefetchGroups } from './panel/useVisibility'

const props = defineProps({
	/** Bind with `.sync`. */
	open: Boolean,
	/** Vue checks no type here, since the menu's own warning says more. */
	actions: { type: null as unknown as PropType<readonly AnyMenuEntry[]>, default: () => [] },
	/** What the entries act on: an object, a string or a number. */
	targetItem: { type: null as unknown as PropType<AnyItem>, default: null },
	/** With the target and more in it, the menu offers the bulk actions. */
	selection: { type: Array as PropType<readonly unknown[]>, default: () => [] },
	/** The `#panel:NAME` slot that shows in the list's place. Bind with `.sync`. */
	activePanel: { type: String as PropType<string | null>, default: null },
	closeOnClick: { type: Boolean, default: true },
	closeOnScroll: { type: Boolean, default: true },
	/** The menu's name for a screen reader. */
	menuLabel: { type: String, default: undefined },
	backLabel: { type: String, default: undefined },
	loadingText: { type: String, default: undefined },
	emptyText: { type: String, default: undefined },
	errorText: { type: String, default: undefined },
	/** Takes `{count}`. */
	selectionText: { type: String, default: undefined },
})

// A string handler names a further event of its own.
const emit = defineEmits<{
	(event: 'update:open', open: boolean): void
	(event: 'update:activePanel', name: string | null): void
	(event: 'action', payload: MenuActionEvent<AnyItem>): void
	/** Follows the event that a string handler names. */
	(event: 'named-action', payload: { name: string, row: AnyItem }): void
	(event: 'error', payload: MenuErrorEvent<AnyItem>): void
	/** The user has dismissed the menu. */
	(event: 'close'): void
	(event: 'opened'): void
	(event: 'closed'): void
}>()

const warn = createWarn()
let isOnScreen = false

const { showing, cancel, dismiss, runAction } = useShowing(props, {
	closing: () => emit('update:open', false),
	dismissed: () => emit('close'),
})

const bulk = computed(() => {
	const items = showing.value && bulkItems(props.targetItem, props.selection)
	if (!items) {
		return undefined
	}
	const count = items.length
	const caption = props.selectionText === undefined
		? n('{count} item selected', '{count} items selected', count)
		: fillPlaceholders(props.selectionText, { count })
	return { items, caption }
})

const invoke = useHandlers(warn)

const { panelName, setPanel } = usePanel(props, showing, warn)
const texts = createTexts(props)
/** The entry that led to a panel names it. */
let panelEntry: ResolvedAction | undefined

const model: MenuModel = markRaw({
	get actions() { return props.actions },
	get item() { return props.targetItem },
	get closeOnScroll() { return props.closeOnScroll },
	get bulk() { return bulk.value },
	get panel() {
		const name = panelName.value
		return name ? { name, label: panelEntry?.source.panel === name ? panelEntry.label : texts.menu() } : undefined
	},
	texts,
	warn,
	activate(entry: ResolvedAction) {
		if (entry.source.panel) {
			panelEntry = entry
			setPanel(entry.source.panel)
		} else {
			runAction(() => invoke(entry, props.targetItem, bulk.value?.items), entry.source.closeOnClick ?? props.closeOnClick)
		}
	},
	back: () => setPanel(),
	shown: () => setOnScreen(Boolean(showing.value)),
	dismiss,
	gone: cancel,
})

function setOnScreen(value: boolean): void {
	if (isOnScreen !== value) {
		isOnScreen = value
		value ? emit('opened') : emit('closed')
	}
}

watch(showing, (value) => value || setOnScreen(false), { flush: 'post' })

onMounted(() => {
	prefetchGroups(props.actions)
	planRehearsals()
})

onUnmounted(() => setOnScreen(false))
</script>

<script lang="ts">
export default { name: 'CnContextMenu' }
</script>

<template>
	<MenuHost v-if="showing"
		:key="showing.id"
		:request="showing.request"
		:model="model">
		<!-- @slot `#panel:NAME`: any markup, in the list's place. -->
		<slot v-if="panelName"
			:name="`panel:${panelName}`"
			:target-item="targetItem"
			:back="model.back"
			:close="dismiss" />
		<!-- @slot `NcAction*` components, shown after `actions`. -->
		<slot v-else :target-item="targetItem" :close="dismiss" />
	</MenuHost>
</template>

<style lang="scss">
@use './panel/panel';
@use './panel/entries';
</style>
