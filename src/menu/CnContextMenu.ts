// Not a single-file component, whose compiled form the menu's size limit has no room for.
import type { PropType } from 'vue'
import type { AnyItem, AnyMenuEntry, MenuActionEvent, MenuErrorEvent } from './entries/types'
import { defineComponent, h } from 'vue'
import MenuHost from './panel/MenuHost'
import { useMenuModel } from './panel/useMenuModel'
import './panel/menu.scss'

/** A string handler names a further event of its own. */
type Events = {
	'update:open': (open: boolean) => true
	'update:activePanel': (name: string | null) => true
	action: (payload: MenuActionEvent<AnyItem>) => true
	/** Follows the event that a string handler names. */
	'named-action': (payload: { name: string, row: AnyItem }) => true
	error: (payload: MenuErrorEvent<AnyItem>) => true
	/** The user has dismissed the menu. */
	close: () => true
	opened: () => true
	closed: () => true
}

/* eslint-disable vue/require-default-prop -- the texts' defaults are translated when they are shown */
export default defineComponent({
	name: 'CnContextMenu',
	props: {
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
		menuLabel: String,
		backLabel: String,
		loadingText: String,
		emptyText: String,
		errorText: String,
		/** Takes `{count}`. */
		selectionText: String,
	},
	// Vue 2 reads it for types only.
	...{} as { emits: Events },
	setup(props, { slots }) {
		const model = useMenuModel(props)
		// The default slot takes `NcAction*` components, shown after `actions`. `#panel:NAME` takes any markup.
		const renderSlot = () => slots[model.panel() ?? 'default']?.({ targetItem: props.targetItem, back: model.back, close: model.dismiss })
		// Between openings, the host waits outside the document.
		return () => h('keep-alive', [model.showing.value && h(MenuHost, { props: { model } }, model.isReal() ? renderSlot() : undefined)])
	},
})
