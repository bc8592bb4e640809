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

export interface DetachedMenu<T> {
	/** The first action, or `null` when the menu ends without one. */
	result: Promise<MenuActionEvent<T> | null>
	update(options: MenuOptions<T>): void
	close(): void
}

/**
 * Mounts a `CnContextMenu` for one opening, and destroys it afterwards. Gives nothing for an event that opens no menu.
 * `owner` emits the string handlers, and its `errorCaptured` hook hears of failures.
 */
export function openDetachedMenu<T>({ event, x, y, anchor, ...initial }: MenuOptions<T> & OpenMenuOptions<T>, owner?: Vue): DetachedMenu<T> | undefined {
	const options = shallowRef<MenuOptions<T>>(initial)
	let settle: (outcome: MenuActionEvent<T> | null) => void
	const result = new Promise<MenuActionEvent<T> | null>((resolve) => { settle = resolve })
	let menu!: ContextMenu<T>

	const vm: Vue = new Vue({
		parent: owner,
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
			})
		},
	})

	if (!menu.open({ item: initial.item, event, x, y, anchor })) {
		vm.$destroy()
		return undefined
	}
	// Inside a landmark, where a screen reader's user expects the page's content.
	const parent = [closest(anchor ?? event?.target, 'main,[role=main]')].find((main) => document.contains(main)) ?? document.body
	vm.$mount(parent.appendChild(document.createElement('div')))

	return { result, update: (next) => { options.value = next }, close: menu.close }
}
