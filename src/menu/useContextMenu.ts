import type { Ref } from 'vue'
import type { MenuPosition } from './dom/describeRequest'
import type { MenuAction, MenuActionEvent } from './entries/types'
import { getCurrentInstance, getCurrentScope, onScopeDispose, shallowRef, watch } from 'vue'
import { emitEvent } from './adapter'
import { createWarn, entryName } from './entries/faults'
import { readEntry } from './entries/resolveEntry'
import { requestMenu, withdrawRequest } from './currentRequest'

export interface OpenMenuOptions<T> extends MenuPosition {
	item?: T
}

export interface ContextMenu<T> {
	isOpen: Ref<boolean>
	targetItem: Ref<T | null>
	/** Returns `false` when the event is left to the browser's menu, or an inner target has taken it. */
	open(options: OpenMenuOptions<T>): boolean
	close(): void
	isActionDisabled(action: MenuAction<T>): boolean
	/** Runs the action on the current target, unless it is disabled. */
	triggerAction(action: MenuAction<T>): MenuActionEvent<T | null>
}

/** The state of one `CnContextMenu`: whether it is open, and for which item. */
export function useContextMenu<T = unknown>(): ContextMenu<T> {
	const owner = getCurrentInstance()?.proxy
	const warn = createWarn()
	const isOpen = shallowRef(false)
	// Shallow, or Vue would rewrite the caller's item to observe it.
	const targetItem = shallowRef(null) as Ref<T | null>

	function close(): void {
		withdrawRequest(close)
		isOpen.value = false
		targetItem.value = null
	}

	function open({ item, ...position }: OpenMenuOptions<T> = {}): boolean {
		const isAccepted = requestMenu(position, close)
		if (isAccepted) {
			targetItem.value = item ?? null
			isOpen.value = true
		}
		return isAccepted
	}

	function read(action: MenuAction<T>) {
		return readEntry(action as MenuAction, targetItem.value, (problem, cause) => warn(`${entryName(action, 0)}: ${problem}.`, cause))
	}

	function isActionDisabled(action: MenuAction<T>): boolean {
		const hasTarget = isOpen.value || targetItem.value !== null
		return (hasTarget || typeof action.disabled !== 'function') && read(action).disabled()
	}

	function run(handler: NonNullable<MenuAction<T>['handler']>, row: T): void {
		if (typeof handler !== 'string') {
			handler(row)
		} else if (owner) {
			emitEvent(owner, handler, row)
		}
	}

	function triggerAction(action: MenuAction<T>): MenuActionEvent<T | null> {
		const { handler } = action
		const payload = { action: read(action).label(), row: targetItem.value }
		if (handler && !isActionDisabled(action)) {
			run(handler, payload.row as T)
		}
		return payload
	}

	// `.sync` writes to the ref without calling `close`.
	watch(isOpen, (value) => {
		if (!value) {
			withdrawRequest(close)
		}
	}, { flush: 'sync' })
	if (getCurrentScope()) {
		onScopeDispose(close)
	}

	return { isOpen, targetItem, open, close, isActionDisabled, triggerAction }
}
