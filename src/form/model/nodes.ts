import type { TextName } from '../texts'
import type { Field, FieldKind } from './fields'
import type { Path } from '../../records/values'
import { shallowReactive } from 'vue'
import { isHollow, startingObject, startingValue } from './defaults'
import { chooseKind, emptyValue, isTicked, readText, showValue } from './typing'
import { copyValue, getAt, isBlank, isEqual, isPlainObject, withValueAt } from '../../records/values'

/**
 * A field in an open form. It keeps the value that it started with, and gives that back for as long as it shows the same.
 * So a value is converted only where the user has changed it.
 */
export interface FormNode {
	readonly id: string
	readonly field: Field
	/** It is part of a new record or a new entry, so defaults apply and nothing in it is old. */
	readonly isNew: boolean
	readonly isLocked: boolean
	kind: FieldKind
	start: unknown
	/** Of a node without nodes in it. Read any node with `valueOf`. */
	value: unknown
	text: string
	/** Why `text` has no meaning. */
	problem?: TextName
	/** A group's fields, or a list's entries. */
	children: FormNode[]
	/** An entry that the user has added. */
	isAdded: boolean
}

/** Two apps on one page each have their copy of this counter. */
let idPrefix: string | undefined
let lastId = 0

/** The object that a group's changes are laid over. */
const baseOf = ({ start, field, isNew }: FormNode) => isPlainObject(start) ? start : startingObject(field, isNew)

/** Makes a node show a value as if it had started with it. */
export function restart(node: FormNode, value: unknown): void {
	const { field, isNew, isLocked } = node
	const kind = chooseKind(field, value)
	const fields = node.kind === 'group' ? node.children : []
	Object.assign(node, { kind, start: value, value, text: showValue(kind, value), problem: undefined })

	if (kind === 'group') {
		const base = baseOf(node)
		node.children = field.children.flatMap((child) => {
			const inner = getAt(base, [child.key])
			const known = fields.find((other) => other.field.key === child.key)
			if (known) {
				restart(known, inner)
				return known
			}
			return child.isShown && !(child.isReadOnly && (isNew || isBlank(inner))) ? createNode(child, inner, { isNew, isLocked }) : []
		})
	} else {
		node.children = kind === 'list' && Array.isArray(value) ? value.map((entry) => createNode(field.entry!, entry, { isNew, isLocked })) : []
	}
}

export function createNode(field: Field, value: unknown, { isNew = false, isLocked = false } = {}): FormNode {
	const isSettled = !isBlank(value) && ((field.isImmutable && !isNew) || isEqual(field.keywords.const, value))
	idPrefix ??= `cn-field-${Math.random().toString(36).slice(2, 8)}`
	const node = shallowReactive<FormNode>({
		id: `${idPrefix}-${++lastId}`,
		field,
		isNew,
		isLocked: isLocked || field.isReadOnly || isSettled,
		kind: 'json',
		start: undefined,
		value: undefined,
		text: '',
		problem: undefined,
		children: [],
		isAdded: false,
	})
	restart(node, value)
	if (node.kind === 'list' && isNew && field.isRequired && !node.isLocked && node.children.length === 0) {
		addEntry(node)
	}
	return node
}

export function addEntry(list: FormNode): FormNode {
	const field = list.field.entry!
	const entry = createNode(field, startingValue({ ...field, isRequired: true }), { isNew: true })
	entry.isAdded = true
	list.children = [...list.children, entry]
	return entry
}

export function removeEntry(list: FormNode, entry: FormNode): void {
	list.children = list.children.filter((other) => other !== entry)
}

const emptied = ({ start, field }: FormNode) => isBlank(start) ? start : emptyValue(field)

/** For a choice or a checkbox. */
export function setValue(node: FormNode, value: unknown): void {
	if (node.kind === 'boolean' && value === isTicked(node.start)) {
		node.value = node.start
	} else {
		node.value = isBlank(value) ? emptied(node) : value
	}
}

/** For the app's own control, whose value is taken as it is. */
export function setCustomValue(node: FormNode, value: unknown): void {
	node.value = copyValue(value)
}

/** `isIncomplete` is for a date that has been typed in part, of which the browser gives no text. */
export function setText(node: FormNode, text: string, isIncomplete = false): void {
	const { field, kind, start } = node
	node.text = text
	if (isIncomplete) {
		Object.assign(node, { value: emptied(node), problem: kind })
	} else if (text === showValue(kind, start)) {
		Object.assign(node, { value: start, problem: undefined })
	} else {
		const { value, problem } = readText(field, kind, text, start)
		Object.assign(node, { value: value === undefined ? emptied(node) : value, problem })
	}
}

/** The entries that a list's value holds: not those that the user has emptied, or has added and left empty. */
function keptEntries(list: FormNode): FormNode[] {
	return list.children.filter((entry) => {
		const value = valueOf(entry)
		if (isEqual(value, entry.start)) {
			return !entry.isAdded || entry.kind === 'boolean' || !isHollow(value)
		}
		return !isBlank(value)
	})
}

function valueOfGroup(node: FormNode): unknown {
	const base = baseOf(node)
	let object = base
	for (const child of node.children) {
		const value = valueOf(child)
		if (!isEqual(value, getAt(base, [child.field.key]))) {
			object = withValueAt(object, [child.field.key], value) as typeof base
		}
	}
	if (object === base) {
		return node.start
	}
	// Its required fields would otherwise make it impossible to take an optional object away.
	const isTakenAway = !node.field.isRequired && node.field.children.some(({ isRequired }) => isRequired) && Object.values(object).every(isBlank)
	return isTakenAway ? emptied(node) : object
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

/** The innermost node on a path through `node`'s value, and what is left of the path. */
export function findNode(node: FormNode, path: Path): { node: FormNode, rest: Path } {
	const [key, ...rest] = path
	const child = node.kind === 'list' ? keptEntries(node)[Number(key)] : node.children.find(({ field }) => field.key === key)
	return child ? findNode(child, rest) : { node, rest: path }
}
