<script setup lang="ts">
import type { PropType } from 'vue'
import type { AnyItem, AnyMenuEntry, MenuActionEvent, MenuErrorEvent } from './entries/types'
import NcButton from '@nextcloud/vue/components/NcButton'
import { getCurrentInstance, shallowRef, watch } from 'vue'
import { emitEvent, plainAttributes, slotNames } from './adapter'
import { onRowReuse } from './directive/onRowReuse'
import { closest } from './dom/elements'
import { useContextMenu } from './useContextMenu'
import { t } from '../l10n/menu'
import { isSameItem } from './entries/selection'
import CnContextMenu from './CnContextMenu.vue'
import { useForwardedEvents } from './useForwardedEvents'

const props = defineProps({
	/** The entries. */
	actions: { type: null as unknown as PropType<readonly AnyMenuEntry[]>, default: () => [] },
	/** What the entries act on. */
	row: { type: null as unknown as PropType<AnyItem>, default: null },
	/** A text beside the three dots. */
	menuName: { type: String, default: undefined },
	/** The button's name for a screen reader when it has no text, and the menu's. */
	menuLabel: { type: String, default: undefined },
	/** Gives the button the primary colour. */
	primary: Boolean,
	/** The entry that leaves a submenu on a narrow screen, in place of "Back". */
	backLabel: { type: String, default: undefined },
	/** What a submenu shows while its entries load, in place of "Loading …". */
	loadingText: { type: String, default: undefined },
	/** What a submenu without entries shows, in place of "No actions available". */
	emptyText: { type: String, default: undefined },
	/** What a submenu shows when its entries failed to load, in place of "Could not load the actions". */
	errorText: { type: String, default: undefined },
})

// A string handler names a further event of its own.
defineEmits<{
	/** An entry's handler has been called. `action` is the entry's label. */
	(event: 'action', payload: MenuActionEvent<AnyItem>): void
	/** A handler threw or rejected. Without a listener, the error goes to Vue's error handling. */
	(event: 'error', payload: MenuErrorEvent<AnyItem>): void
}>()

const instance = getCurrentInstance()!.proxy!
const { isOpen, targetItem, open, close } = useContextMenu()
/** The menu stays after its first opening, since a slow handler reports its failure through it. */
const wasOpened = shallowRef(false)
const entries = shallowRef(props.actions)

// Vue reuses the components of a list without keys. An open menu keeps its row, and the entries that were made for that row.
watch([() => props.row, () => props.actions, isOpen], ([row, actions]) => {
	if (isOpen.value && isSameItem(row ?? null, targetItem.value)) {
		targetItem.value = row ?? null
		entries.value = actions
	}
})

watch(isOpen, (value, _, onCleanup) => {
	const row = value && props.row === null && closest(instance.$el, 'tr,[role=row],li')
	if (row) {
		onCleanup(onRowReuse(row, { component: instance }, close))
	}
})

function toggle(event: Event): void {
	// The button usually stands in a row that opens on a click.
	event.stopPropagation()
	if (isOpen.value) {
		close()
	} else {
		wasOpened.value = true
		open({ item: props.row, event, anchor: event.currentTarget as Element })
	}
}

const plainVariant = () => props.menuName ? 'secondary' : 'tertiary'
const attributes = () => plainAttributes(instance)
const panelSlots = () => slotNames(instance).filter((name) => name.startsWith('panel:'))

const getMenuListeners = useForwardedEvents(['action'], ({ name, row }) => emitEvent(instance, name, row))
</script>

<script lang="ts">
export default { name: 'CnRowActions', inheritAttrs: false }
</script>

<template>
	<div class="cn-row-actions" v-bind="attributes()">
		<NcButton :variant="primary ? 'primary' : plainVariant()"
			:aria-label="menuName ? undefined : menuLabel || t('Actions')"
			aria-haspopup="menu"
			:aria-expanded="String(isOpen)"
			@click="toggle"
			@keydown.down.exact.prevent="toggle">
			<template #icon>
				<svg width="20"
					height="20"
					viewBox="0 0 24 24"
					fill="currentColor">
					<circle v-for="x in [6, 12, 18]"
						:key="x"
						:cx="x"
						cy="12"
						r="2" />
				</svg>
			</template>
			<template v-if="menuName" #default>
				{{ menuName }}
			</template>
		</NcButton>
		<CnContextMenu v-if="wasOpened"
			:open="isOpen"
			:actions="entries"
			:target-item="targetItem"
			:menu-label="menuLabel || menuName"
			:back-label="backLabel"
			:loading-text="loadingText"
			:empty-text="emptyText"
			:error-text="errorText"
			v-on="getMenuListeners()"
			@update:open="close">
			<template v-for="name in panelSlots()" #[name]="scope">
				<!-- @slot `panel:NAME`, with `{ targetItem, back, close }`: a panel, as on CnContextMenu. -->
				<slot :name="name"
					:target-item="scope.targetItem"
					:back="scope.back"
					:close="scope.close" />
			</template>
		</CnContextMenu>
	</div>
</template>

<style>
.cn-row-actions {
	display: inline-block;
	vertical-align: middle;
}
</style>
