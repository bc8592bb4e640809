import type { VNode } from 'vue'
import type { ContextMenu, OpenMenuOptions } from './useContextMenu'
import type { MenuActionEvent, MenuEntry } from './entries/types'
import Vue, { shallowRef } from 'vue'
import { useContextMenu } from './useContextMenu'
import { closest } from './dom/elements'
import CnContextMenu from './CnContextMenu.vue'

/** `CnContextMenu`'s props, for a menu that stands in no template. */
export interface MenuOptions<T = unknown> {
	actions: readonly MenuEntry<T>[]
	item?: T
	selection?: readonly T[]
	closeOnClick?: boolean
	closeOnScroll?: boolean
	menuLabel?: string
	backLabel?: string
	loadingText?: string
	emptyText?: string
	errorText?: string
	selectionText?: string
}

interface Setting {
	/** Emits the string handlers. */
	owner?: Vue
	/** Provides what the slot injects, and its `errorCaptured` hook hears of failures. */
	parent?: Vue
	slot?: () => VNode[]
	/** Called when a menu that had opened is gone. */
	onEnd?: () => void
}

export interface DetachedMenu<T> {
	/** The first action, or `null` when the menu ends without one. */
	result: Promise<MenuActionEvent<T> | null>
	update(options: MenuOptions<T>): void
	/** Renders the slot again. */
	refresh(): void
	close(): void
}

/**
 * Mounts a `CnContextMenu` for one opening, and destroys it afterwards. Gives nothing for an event that opens no menu.
 */
export function openDetachedMenu<T>({ event, x, y, anchor, ...initial }: MenuOptions<T> & OpenMenuOptions<T>, { owner, parent = owner, slot, onEnd }: Setting = {}): DetachedMenu<T> | undefined {
	const options = shallowRef<MenuOptions<T>>(initial)
	let settle: (outcome: MenuActionEvent<T> | null) => void
	const result = new Promise<MenuActionEvent<T> | null>((resolve) => { settle = resolve })
	let menu!: ContextMenu<T>

	const vm: Vue = new Vue({
		parent,
		name: 'DetachedMenu',
		setup() {
			menu = useContextMenu<T>()
		},
		updated() {
			if (!menu.isOpen.value) {
				vm.$nextTick(() => vm.$destroy())
			}
		},
		destroyed() {
			vm.$el?.remove()
			settle(null)
			if (vm.$el) {
				onEnd?.()
			}
		},
		render(h) {
			const { item, ...props } = options.value
			return h(CnContextMenu, {
				props: { ...props, open: menu.isOpen.value, targetItem: item },
				on: {
					'update:open': menu.close,
					action: settle,
					'named-action': ({ name, row }: { name: string, row: T }) => owner?.$emit(name, row),
				},
				scopedSlots: slot && { default: slot },
			})
		},
	})

	if (!menu.open({ item: initial.item, event, x, y, anchor })) {
		vm.$destroy()
		return undefined
	}
	// Inside a landmark, where a screen reader's user expects the page's content.
	const place = [closest(anchor ?? event?.target, 'main,[role=main]')].find((main) => document.contains(main)) ?? document.body
	vm.$mount(place.appendChild(document.createElement('div')))

	return { result, update: (next) => { options.value = next }, refresh: () => vm.$forceUpdate(), close: menu.close }
}
