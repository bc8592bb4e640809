import type { VNode } from 'vue'
import type { Instance } from '../adapterTypes'
import { nextTick } from 'vue'
import { actionsOf, componentsIn } from '../adapter'
import { closest, MENU } from '../dom/elements'
import { rowAround } from '../dom/rows'

/** The roots of NcActions, in its three forms, and of NcListItem, whose NcActions exists only under the pointer. */
const HOLDER_ROOT = '.action-item,.action-items,.list-item__wrapper'

/** An app's own NcActions, with the members that @nextcloud/vue 8 and 9 have in common. */
export type Holder = Instance & {
	opened: boolean
	disabled: boolean
	forceMenu: boolean
	inline: number
	ariaLabel?: string
	openMenu(): void
}

type ListItem = Instance & { showActions(): void }

const isListItem = (instance: Instance): instance is ListItem => instance.$options.name === 'NcListItem'

function hasActions(instance: Instance): boolean {
	if (isListItem(instance)) {
		return actionsOf(instance, 'actions').length > 0
	}
	return instance.$options.name === 'NcActions' && !(instance as Holder).disabled && actionsOf(instance, 'default').length > 0
}

/** How many steps up from `target` an element holds both. */
function distanceBetween(target: Node | null, root: Element): number {
	return !target || target.contains(root) ? 0 : 1 + distanceBetween(target.parentNode, root)
}

/**
 * The NcActions or NcListItem that a right-click on `target` means: of those in the same row, the nearest that has actions.
 * `element` has the directive, and `node` is its node.
 */
export function findHolder(element: Element, node: VNode, target: Node): Instance | undefined {
	const row = rowAround(target, element)
	const inRow = [...row.querySelectorAll(HOLDER_ROOT)]
		.filter((root) => rowAround(root, element) === row && !closest(root, MENU))
		.sort((one, other) => distanceBetween(target, one) - distanceBetween(target, other))
	return [row, ...inRow].flatMap(componentsIn(node)).find(hasActions)
}

/** The NcActions itself, which an NcListItem is asked to render first. */
export async function revealHolder(found: Instance): Promise<Holder | undefined> {
	if (!isListItem(found)) {
		return found as Holder
	}
	if (!found.$refs.actions) {
		found.showActions()
		await nextTick()
	}
	return found.$refs.actions as Holder | undefined
}
