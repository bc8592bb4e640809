import type { VNode } from 'vue'
import type { DetachedRoot, Instance } from '../adapterTypes'
import type { MenuPosition } from '../dom/describeRequest'
import type { MenuActionEvent } from '../entries/types'
import type { MenuOptions } from './MenuOptions'
import { nextTick, provide, shallowRef } from 'vue'
import { emitEvent, h, mountDetached } from '../adapter'
import CnContextMenu from '../CnContextMenu.vue'
import { requestMenu, withdrawRequest } from '../currentRequest'
import { closest } from '../dom/elements'
import { KEEPS_CONTENT } from '../model/useMenuModel'

/** One opening of a stage. */
export interface StageUse {
	options: MenuOptions
	/** Emits the string handlers. */
	owner?: Instance
	onAction?: (payload: MenuActionEvent) => void
	onOpened?: () => void
	/** The menu is closing, and is still on screen. */
	onClose?: () => void
	/** The menu is gone. */
	onEnd?: () => void
}

/** Inside a landmark, where a screen reader's user expects the page's content. */
function placeFor({ anchor, event }: MenuPosition): Element {
	const main = closest(anchor ?? event?.target, 'main,[role=main]')
	return main && document.contains(main) ? main : document.body
}

/**
 * A `CnContextMenu` outside any template, which serves one opening after another.
 * `slot` renders content for its default slot, which lives for as long as the stage.
 */
export function createStage(parent?: Instance, slot?: () => VNode[]) {
	let use: StageUse | undefined
	let isOpen = false
	/** Only the render reads this. A directive's hook that did would have Vue render the app's list for each change. */
	const shown = shallowRef<MenuOptions>()
	let root: DetachedRoot | undefined

	const on = {
		'update:open': close,
		opened: () => use?.onOpened?.(),
		action: (payload: MenuActionEvent) => use?.onAction?.(payload),
		'named-action'({ name, row }: { name: string, row: unknown }) {
			if (use?.owner) {
				emitEvent(use.owner, name, row)
			}
		},
	}

	function setup() {
		provide(KEEPS_CONTENT, Boolean(slot))
		return () => {
			const { item = null, ...options } = shown.value ?? {}
			const props = { ...options, open: Boolean(shown.value), targetItem: item }
			return h(CnContextMenu, { props, on: { ...on }, scopedSlots: slot && { default: slot } })
		}
	}

	function moveTo(place: Element): void {
		if (root) {
			place.append(root.element)
		} else {
			root = mountDetached({ name: 'DetachedMenu', parent, place, setup })
		}
	}

	/** Returns `false` for an event that opens no menu. */
	function open(position: MenuPosition, next: StageUse): boolean {
		if (!requestMenu(position, close)) {
			return false
		}
		use = next
		isOpen = true
		shown.value = next.options
		moveTo(placeFor(position))
		return true
	}

	function update(options: MenuOptions): void {
		if (isOpen) {
			shown.value = options
		}
	}

	async function close(): Promise<void> {
		if (!isOpen) {
			return
		}
		withdrawRequest(close)
		isOpen = false
		shown.value = undefined
		use?.onClose?.()
		await nextTick()
		const ended = use
		use = undefined
		root?.element.remove()
		ended?.onEnd?.()
	}

	return { parent, open, update, close, moveTo, root: () => root, destroy: () => root?.destroy() }
}

export type Stage = ReturnType<typeof createStage>
