import type { MenuAction, MenuEntry } from '../../menu/entries/types'
import type { Caller } from './createCaller'
import type { RegisteredAction } from './registry'
import { listedExAppNames } from '../exApps/readExAppActions'
import { entryId } from './createCaller'
import { isDeadHere, isStatement } from './knownActions'

type Condition<T> = (items: readonly T[]) => boolean

function toEntry<T>(action: RegisteredAction, caller: Caller<T>, isShown: Condition<T>, children?: MenuEntry<T>[]): MenuAction<T> {
	/** An icon may depend on the nodes, which an entry's `icon` is not given. The menu reads `visible` just before it. */
	let lastItems: readonly T[] | undefined
	const entry: MenuAction<T> = {
		id: entryId(action),
		destructive: action.isDestructive,
		visible(item, items = [item]) {
			lastItems = items
			return isShown(items)
		},
		label: (item, items = [item]) => caller.label(action, items),
		title: (item, items = [item]) => caller.title(action, items),
		disabled: (item) => isStatement(action) || caller.isRunning(action, item),
		get icon() {
			return caller.icon(action, lastItems)
		},
	}
	return Object.assign(entry, children
		? { children }
		: {
			handler: (item: T) => caller.run(action, 'exec', [item]),
			bulkHandler: action.has('execBatch') ? (items: T[]) => caller.run(action, 'execBatch', items) : undefined,
		})
}

/** None where the parent is not registered, or the parents form a circle. */
function findParent(action: RegisteredAction, byId: Map<unknown, RegisteredAction>): RegisteredAction | undefined {
	const ancestors = new Set<RegisteredAction>()
	for (let next = byId.get(action.parent); next && !ancestors.has(next); next = byId.get(next.parent)) {
		ancestors.add(next)
	}
	return ancestors.has(action) ? undefined : byId.get(action.parent)
}

/**
 * Orders and nests the actions as Files does. Where one stands depends on the nodes: first if it is inline, by itself if its parent
 * is not enabled, and without a submenu if no child is. So it has an entry for each place that it can take, of which one is visible.
 */
export function arrange<T>(actions: readonly RegisteredAction[], caller: Caller<T>): MenuEntry<T>[] {
	const byId = new Map<unknown, RegisteredAction>(actions.map((action) => [action.id, action]))
	const parents = new Map(actions.map((action) => [action, findParent(action, byId)]))
	const children = new Map(actions.map((action) => [action, actions.filter((other) => parents.get(other) === action)]))

	function leadsOn(action: RegisteredAction, items: readonly T[]): boolean {
		return children.get(action)!.some((child) => isOffered(child, items))
	}

	/** It asks the action last, so that a large selection is made into nodes only if something can run on it. */
	function isOffered(action: RegisteredAction, items: readonly T[]): boolean {
		const isOfUse = action.has(items.length > 1 ? 'execBatch' : 'exec') || leadsOn(action, items)
		if (!isOfUse || isDeadHere(action) || listedExAppNames.has(action.id)) {
			return false
		}
		return (!action.isOnlyInline || caller.isInline(action, items)) && caller.isEnabled(action, items)
	}

	function entriesOf(action: RegisteredAction, isInPlace: Condition<T>): MenuEntry<T>[] {
		const isShown: Condition<T> = (items) => isOffered(action, items) && isInPlace(items)
		const plain = toEntry(action, caller, (items) => isShown(items) && !leadsOn(action, items))
		const own = children.get(action)!
		if (own.length === 0) {
			return [plain]
		}
		return [toEntry(action, caller, (items) => leadsOn(action, items) && isShown(items), listOf(own, () => true)), plain]
	}

	function listOf(
		members: readonly RegisteredAction[],
		belongs: (action: RegisteredAction, items: readonly T[]) => boolean,
	): MenuEntry<T>[] {
		const placed = (part: RegisteredAction[], isInline: boolean) => part
			.filter((action) => !isInline || action.has('inline'))
			.flatMap((action) => entriesOf(action, (items) => belongs(action, items) && caller.isInline(action, items) === isInline))
		const [harmless, destructive] = [false, true]
			.map((wanted) => members.filter(({ isDestructive }) => isDestructive === wanted))
			.map((part) => [...placed(part, true), ...placed(part, false)])
		return destructive.length > 0 ? [...harmless, { type: 'separator' }, ...destructive] : harmless
	}

	return listOf(actions, (action, items) => {
		const parent = parents.get(action)
		return !parent || !isOffered(parent, items)
	})
}
