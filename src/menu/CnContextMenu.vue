<script setup lang="ts">
import type { PropType } from 'vue'
import type { AnyItem, AnyMenuEntry, MenuActionEvent, MenuErrorEvent } from './entries/types'
import { getCurrentInstance } from 'vue'
import { plainAttributes, slotNames } from './adapter'
import { useMenuModel } from './model/useMenuModel'
import MenuHost from './panel/MenuHost'

const props = defineProps({
	/** Whether the menu shows. Bind it with `.sync`; with nothing to show, it goes back to `false`. */
	open: Boolean,
	// Vue checks no type here, since the menu's own warning says more.
	/** The entries. */
	actions: { type: null as unknown as PropType<readonly AnyMenuEntry[]>, default: () => [] },
	/** What the entries act on: any value, also `0` or `''`. Clearing it closes the menu. */
	targetItem: { type: null as unknown as PropType<AnyItem>, default: null },
	/** The selected items. With the target and at least one more among them, the menu offers the bulk actions. */
	selection: { type: Array as PropType<readonly unknown[]>, default: () => [] },
	/** The name of the `#panel:NAME` slot that shows in the list's place. Bind it with `.sync`. */
	activePanel: { type: String as PropType<string | null>, default: null },
	/** Whether choosing one of `actions` closes the menu. */
	// eslint-disable-next-line vue/no-boolean-default -- as released
	closeOnClick: { type: Boolean, default: true },
	/** Whether the menu closes when the user scrolls its row away. */
	// eslint-disable-next-line vue/no-boolean-default -- as released
	closeOnScroll: { type: Boolean, default: true },
	/** The menu's name for a screen reader, in place of "Actions". */
	menuLabel: { type: String, default: undefined },
	/** The entry that leaves a submenu on a narrow screen, in place of "Back". */
	backLabel: { type: String, default: undefined },
	/** What a submenu shows while its entries load, in place of "Loading …". */
	loadingText: { type: String, default: undefined },
	/** What a submenu without entries shows, in place of "No actions available". */
	emptyText: { type: String, default: undefined },
	/** What a submenu shows when its entries failed to load, in place of "Could not load the actions". */
	errorText: { type: String, default: undefined },
	/** The caption of a menu for several items, in place of "{count} items selected". */
	selectionText: { type: String, default: undefined },
})

// A string handler names a further event of its own.
defineEmits<{
	/** The menu closes itself. */
	(event: 'update:open', open: boolean): void
	/** An entry has led to a panel, or the list is back. */
	(event: 'update:activePanel', name: string | null): void
	/** An entry's handler has been called. `action` is the entry's label. */
	(event: 'action', payload: MenuActionEvent<AnyItem>): void
	/** Follows the event that a string handler names, for wrappers that pass those on. */
	(event: 'named-action', payload: { name: string, row: AnyItem }): void
	/** A handler threw or rejected. Without a listener, the error goes to Vue's error handling. */
	(event: 'error', payload: MenuErrorEvent<AnyItem>): void
	/** The user has chosen an entry or dismissed the menu. Moving it to another row is neither. */
	(event: 'close'): void
	/** The menu is on screen. */
	(event: 'opened'): void
	/** The menu is gone. */
	(event: 'closed'): void
}>()

const instance = getCurrentInstance()!.proxy!
const model = useMenuModel(props)
const { showing, back, dismiss, panelSlot } = model

const hasSlots = () => slotNames(instance).length > 0
const attributes = () => plainAttributes(instance)
</script>

<script lang="ts">
export default { name: 'CnContextMenu', inheritAttrs: false }
</script>

<template>
	<!-- Between openings, the host waits outside the document. -->
	<KeepAlive>
		<MenuHost v-if="showing" :model="model" v-bind="attributes()">
			<template v-if="hasSlots()" #default>
				<!-- @slot `panel:NAME`, with `{ targetItem, back, close }`: any markup, which an entry with that `panel` shows. -->
				<slot v-if="panelSlot()"
					:name="panelSlot()"
					:target-item="targetItem"
					:back="back"
					:close="dismiss" />
				<!-- @slot `default`, with `{ targetItem, back, close }`: `NcAction*` components, which are shown after `actions`. -->
				<slot v-else
					:target-item="targetItem"
					:back="back"
					:close="dismiss" />
			</template>
		</MenuHost>
	</KeepAlive>
</template>
