import type { PropType, Ref } from 'vue'
import type { AnyMenuEntry } from '../../menu/entries/types'
import type { KeyedRow, RowKey } from '../../records/keyRows'
import type { Row } from '../../records/types'
import type { RowList } from '../model/RowList'
import type { PageHooks } from './pageHooks'
import type { Slots } from './types'
import type { Selection } from './useSelection'
import { computed, defineComponent, getCurrentInstance, h, nextTick, onBeforeUnmount, shallowRef, watch } from 'vue'
import CnContextMenu from '../../menu/CnContextMenu.vue'
import { useContextMenu } from '../../menu/useContextMenu'
import { useShortcuts, withBoundHints } from '../../menu/useShortcuts'

export interface RowMenuMethods {
	show(keyed: KeyedRow, event: MouseEvent, anchor?: HTMLElement, columnKey?: string): void
	/** Runs the entry of that row's menu whose shortcut was pressed, and says whether there was one. */
	runShortcut(keyed: KeyedRow, event: KeyboardEvent): boolean
}

/**
 * The one menu of a table. It is a component of its own so that opening it does not render the table,
 * and has no template so that it can hand on slots.
 */
export default defineComponent({
	name: 'RowMenu',
	props: {
		actions: { type: Array as PropType<readonly AnyMenuEntry[]>, required: true },
		list: { type: Object as PropType<RowList>, required: true },
		selection: { type: Object as PropType<Selection>, required: true },
		/** The table's. Those for panels go to the menu. */
		slots: { type: Object as PropType<Slots>, required: true },
		hooks: { type: Object as PropType<PageHooks>, default: undefined },
		bindShortcuts: Boolean,
		labelMenu: { type: Function as PropType<(row: Row) => string>, required: true },
		menuProps: { type: Object as PropType<Record<string, unknown>>, default: undefined },
		/** Hears which row has the menu. */
		onTarget: { type: Function as PropType<(key?: RowKey) => void>, required: true },
		/** Called once the menu has gone, in case it had nowhere to return the focus to. */
		afterClose: { type: Function as PropType<() => void>, required: true },
	},
	setup(props, { expose }) {
		// Vue's entry for Node, which Vitest loads, lacks the composable that gives the listeners.
		const owner = getCurrentInstance()!.proxy
		const { isOpen, targetItem, open, close } = useContextMenu<Row>()
		const target: Ref<KeyedRow | undefined> = shallowRef()
		const nothing: readonly Row[] = []
		const columnKey = shallowRef<string>()

		const getSelected = () => props.hooks?.getSelection() ?? props.selection.selected.value
		const selectionFor = (keyed?: KeyedRow) => keyed && props.selection.isSelected(keyed) ? getSelected() : nothing
		const describe = (keyed: KeyedRow) => ({ actions: props.actions, item: keyed.row, selection: selectionFor(keyed) })
		const run = useShortcuts(() => props.bindShortcuts && isOpen.value && target.value ? describe(target.value) : undefined)

		function setTarget(keyed?: KeyedRow): void {
			target.value = keyed
			props.onTarget(keyed?.key)
		}

		watch(isOpen, (value) => {
			if (!value) {
				setTarget()
				nextTick(props.afterClose)
			}
		})

		watch(() => props.list, (list) => {
			if (target.value && isOpen.value) {
				const fresh = list.at(list.indexOf(target.value.key))
				if (fresh) {
					target.value = fresh
					targetItem.value = fresh.row
				} else {
					close()
				}
			}
		})

		let panel: { key: RowKey, name: string } | undefined

		/** A panel also ends when the menu closes or moves to another row, which is not going back. */
		async function onPanelChange(name: string | null): Promise<void> {
			const left = panel
			panel = name && target.value ? { key: target.value.key, name } : undefined
			await nextTick()
			if (left && isOpen.value && target.value?.key === left.key) {
				props.hooks?.leavePanel(target.value.row, left.name)
			}
		}

		onBeforeUnmount(() => setTarget())

		const methods: RowMenuMethods = {
			show(keyed, event, anchor, pointedKey) {
				if (anchor && keyed.key === target.value?.key) {
					close()
				} else if (open({ item: keyed.row, event, anchor })) {
					columnKey.value = pointedKey
					setTarget(keyed)
				}
			},
			runShortcut: (keyed, event) => props.bindShortcuts && run(event, describe(keyed)),
		}
		expose(methods)

		const actions = computed(() => {
			const entries = (target.value && props.hooks?.getEntries?.(target.value.row, columnKey.value)) ?? props.actions
			return props.bindShortcuts ? withBoundHints(entries) : entries
		})

		/** A menu for several rows goes by their count, which the menu says itself. */
		const label = computed(() => target.value && selectionFor(target.value).length < 2 ? props.labelMenu(target.value.row) : undefined)

		return () => h(CnContextMenu, {
			attrs: { ...props.menuProps, menuLabel: props.menuProps?.menuLabel ?? props.menuProps?.['menu-label'] ?? label.value },
			props: { open: isOpen.value, actions: actions.value, targetItem: targetItem.value, selection: selectionFor(target.value) },
			on: { ...owner.$listeners, 'update:open': (value: boolean) => { isOpen.value = value }, 'update:activePanel': onPanelChange, close },
			scopedSlots: Object.fromEntries(Object.entries(props.slots).filter(([name]) => name.startsWith('panel:'))),
		})
	},
})
