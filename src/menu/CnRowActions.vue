<script setup lang="ts">
import type { PropType } from 'vue'
import type { AnyItem, AnyMenuEntry, MenuActionEvent, MenuErrorEvent } from './entries/types'
import NcButton from '@nextcloud/vue/components/NcButton'
import { computed, getCurrentInstance, shallowRef } from 'vue'
import { useContextMenu } from './useContextMenu'
import { t } from '../l10n/menu'
import { isSameItem } from './entries/selection'
import CnContextMenu from './CnContextMenu'
import { useForwardedEvents } from './useForwardedEvents'

const props = defineProps({
	actions: { type: null as unknown as PropType<readonly AnyMenuEntry[]>, default: () => [] },
	/** What the entries act on. */
	row: { type: null as unknown as PropType<AnyItem>, default: null },
	/** A text beside the three dots. */
	menuName: { type: String, default: undefined },
	/** The button's name for a screen reader when it has no text, and the menu's. */
	menuLabel: { type: String, default: undefined },
	primary: Boolean,
	backLabel: { type: String, default: undefined },
	loadingText: { type: String, default: undefined },
	emptyText: { type: String, default: undefined },
	errorText: { type: String, default: undefined },
})

// A string handler names a further event of its own.
defineEmits<{
	(event: 'action', payload: MenuActionEvent<AnyItem>): void
	(event: 'error', payload: MenuErrorEvent<AnyItem>): void
}>()

const vm = getCurrentInstance()!.proxy
const { isOpen, targetItem, open, close } = useContextMenu()
/** The menu stays after its first opening, since a slow handler reports its failure through it. */
const wasOpened = shallowRef(false)
/** Vue reuses the components of a list without keys, and an open menu must not change rows. */
const target = computed(() => isSameItem(props.row, targetItem.value) ? props.row : targetItem.value)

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

const panelSlots = () => Object.keys(vm.$scopedSlots).filter((name) => name.startsWith('panel:'))

const getMenuListeners = useForwardedEvents(['action'], ({ name, row }) => vm.$emit(name, row))
</script>

<script lang="ts">
export default { name: 'CnRowActions' }
</script>

<template>
	<div class="cn-row-actions">
		<NcButton :variant="primary ? 'primary' : menuName ? 'secondary' : 'tertiary'"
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
			:actions="actions"
			:target-item="target"
			:menu-label="menuLabel || menuName"
			:back-label="backLabel"
			:loading-text="loadingText"
			:empty-text="emptyText"
			:error-text="errorText"
			v-on="getMenuListeners()"
			@update:open="close">
			<template v-for="name in panelSlots()" #[name]="scope">
				<!-- @slot `#panel:NAME`, as on CnContextMenu. -->
				<slot :name="name" v-bind="scope" />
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
