import type { Path } from '../../records/values'
import type { FormNode } from './types'
import { getAt, isBlank, isEqual, withValueAt } from '../../records/values'
import { isHollow } from './defaults'
import { emptyValue } from './typing'

/** What a node holds once the user has emptied it. */
export function emptied({ start, field }: FormNode): unknown {
	return isBlank(start) ? start : emptyValue(field)
}

/** The entries that a list's value holds: not those that the user has emptied, or has added and left empty. */
export function keptEntries(list: FormNode): FormNode[] {
	return list.children.filter((entry) => {
		const value = valueOf(entry)
		if (isEqual(value, entry.start)) {
			return !entry.isAdded || entry.kind === 'boolean' || !isHollow(value)
		}
		return !isBlank(value)
	})
}

/** A group's base with its fields' values, and without those of the branches that have ceased to apply. */
export function assemble({ children, group, field: { children: certain } }: FormNode): Record<string, unknown> {
	const { base, known } = group!
	let object = base
	function set(key: string, value: unknown): void {
		if (!isEqual(value, getAt(object, [key]))) {
			object = withValueAt(object, [key], value) as typeof base
		}
	}
	for (const [key, node] of known) {
		const value = children.includes(node) ? valueOf(node) : undefined
		const isSwitchedOff = node.field.isTrigger && (value === false || isBlank(value)) && !isEqual(value, getAt(base, [key]))
		set(key, isSwitchedOff ? undefined : value)
	}
	if (object !== base) {
		// An unticked box is an answer, also to a branch that has just come to require it.
		const boxes = children.filter(({ kind, field }) => kind === 'boolean' && field.isRequired && !field.isTrigger)
		boxes.map(({ field }) => field.key)
			.filter((key) => getAt(object, [key]) === undefined && !certain.some((field) => field.key === key && field.isRequired))
			.forEach((key) => set(key, false))
	}
	return object
}

function valueOfGroup(node: FormNode): unknown {
	const object = assemble(node)
	if (object === node.group!.base) {
		return node.value
	}
	// Its required fields would otherwise make it impossible to take an optional object away by emptying it.
	const lacksRequired = node.group!.fields.some(({ key, isRequired }) => isRequired && isBlank(getAt(object, [key])))
	return !node.field.isRequired && lacksRequired && isHollow(object) ? emptied(node) : object
}

export function valueOf(node: FormNode): unknown {
	if (node.kind === 'list') {
		const entries = keptEntries(node).map(valueOf)
		return entries.length > 0 ? entries : emptied(node)
	}
	return node.kind === 'group' ? valueOfGroup(node) : node.value
}

export const isTouched = (node: FormNode): boolean => !isEqual(valueOf(node), node.start)

/** A node and those in it, in the form's order. */
export const allNodes = (node: FormNode): FormNode[] => [node, ...node.children.flatMap(allNodes)]

const pickersOf = ({ group }: FormNode): FormNode[] => group?.applying.flatMap(({ picker }) => picker ?? []) ?? []

/** Whether it is the control by which the user picks among a group's branches. */
export const isPicker = (node: FormNode): boolean => node.parent !== undefined && pickersOf(node.parent).includes(node)

/** A group's fields, with its pickers before the first field that a branch has brought up. */
export function listControls(node: FormNode): FormNode[] {
	const first = node.children.findIndex(({ field }) => field.isConditional)
	const place = first < 0 ? node.children.length : first
	return [...node.children.slice(0, place), ...pickersOf(node), ...node.children.slice(place)]
}

/** The innermost node on a path through `node`'s value, and what is left of the path. */
export function findNode(node: FormNode, path: Path): { node: FormNode, rest: Path } {
	const [key, ...rest] = path
	const child = node.kind === 'list' ? keptEntries(node)[Number(key)] : node.children.find(({ field }) => field.key === key)
	return child ? findNode(child, rest) : { node, rest: path }
}
