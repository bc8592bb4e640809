import type { Ref, VNode } from 'vue'
import type { ContextMenu, OpenMenuOptions } from './useContextMenu'
import type { MenuActionEvent, MenuEntry } from './entries/types'
import Vue, { shallowRef } from 'vue'
import { useContextMenu } from './useContextMenu'
import { closest } from './dom/elements'
import CnContextMenu from './CnContextMenu'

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

interface Opening extends Setting {
	options: MenuOptions
	settle(outcome: MenuActionEvent | null): void
}

/** A `CnContextMenu` outside any template, which serves one opening after another. */
function createStage(parent?: Vue) {
	const opening = shallowRef<Opening>()
	let menu!: ContextMenu<unknown>

	const vm: Vue = new Vue({
		parent,
		name: 'DetachedMenu',
		setup() {
			menu = useContextMenu()
		},
		updated() {
			if (!menu.isOpen.value) {
				vm.$nextTick(end)
			}
		},
		render(h) {
			const { options: { item, ...props } = { item: null }, settle = () => {}, owner, slot } = opening.value ?? {}
			return h(CnContextMenu, {
				props: { ...props, open: menu.isOpen.value, targetItem: item },
				on: {
					'update:open': menu.close,
					action: settle,
					'named-action': ({ name, row }: { name: string, row: unknown }) => owner?.$emit(name, row),
				},
				scopedSlots: slot && { default: slot },
			})
		},
	})

	function end(): void {
		const ended = opening.value
		if (ended && !menu.isOpen.value) {
			opening.value = undefined
			vm.$el.remove()
			release()
			ended.settle(null)
			ended.onEnd?.()
		}
	}

	/** A directive's stage becomes the spare one, which is nobody's child. A call has a new one, on which it shows at once. */
	function release(): void {
		if (parent) {
			if (parent.$children.includes(vm)) {
				parent.$children.splice(parent.$children.indexOf(vm), 1)
			}
			spare?.vm.$destroy()
			spare?.vm.$el?.remove()
			spare = stage
		} else {
			vm.$destroy()
		}
	}

	const stage = { vm, menu, opening, parent, release }
	return stage
}

/** The last stage. The next menu under the same parent opens sooner on it. */
let spare: { vm: Vue, menu: ContextMenu<unknown>, opening: Ref<Opening | undefined>, parent?: Vue, release(): void } | undefined

/** Shows a `CnContextMenu` for one opening. Gives nothing for an event that opens no menu. */
export function openDetachedMenu<T>({ event, x, y, anchor, ...options }: MenuOptions<T> & OpenMenuOptions<T>, setting: Setting = {}): DetachedMenu<T> | undefined {
	const parent = setting.parent ?? setting.owner
	const { vm, menu, opening, release } = spare && spare.parent === parent ? spare : createStage(parent)
	spare = spare?.vm === vm ? undefined : spare
	if (!menu.open({ item: options.item, event, x, y, anchor })) {
		release()
		return undefined
	}
	let own!: Opening
	let isOver = false
	const onEnd = () => {
		isOver = true
		setting.onEnd?.()
	}
	const result = new Promise<MenuActionEvent | null>((resolve) => {
		opening.value = own = { ...setting, onEnd, options: options as MenuOptions, settle: resolve }
	})
	// Inside a landmark, where a screen reader's user expects the page's content.
	const place = [closest(anchor ?? event?.target, 'main,[role=main]')].find((main) => document.contains(main)) ?? document.body
	if (vm.$el) {
		place.append(vm.$el)
	} else {
		vm.$mount(place.appendChild(document.createElement('div')))
	}

	/** The stage may have gone on to another opening. */
	const whileOpen = <A extends unknown[]>(act: (...parameters: A) => void) => (...parameters: A) => isOver || act(...parameters)
	return {
		result: result as DetachedMenu<T>['result'],
		update: whileOpen((next) => { opening.value = own = { ...own, options: next as MenuOptions } }),
		refresh: whileOpen(() => vm.$forceUpdate()),
		close: whileOpen(menu.close),
	}
}

let isPrepared = false

/** Makes the page's first spare stage in idle time. Its menu then rehearses as any other does. */
export function prepareDetachedMenu(parent?: Vue): void {
	// Without a screen, as in jsdom, nobody waits for a menu.
	if (parent && screen.height && !isPrepared) {
		isPrepared = true
		;(window.requestIdleCallback ?? setTimeout)(() => {
			if (!spare) {
				const { vm, release } = createStage(parent)
				vm.$mount(document.body.appendChild(document.createElement('div')))
				release()
			}
		})
	}
}
