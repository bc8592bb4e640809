/* What the user can do to a node. After each change, the groups around it show the fields that now apply. */
import type { FormNode } from './types'
import { copyValue, isBlank, isPlainObject } from '../../records/values'
import { startingObject } from './defaults'
import { createEntry, fill, fillGroup, fitGroup } from './nodes'
import { emptied, valueOf } from './nodeValues'
import { isTicked, readText, showValue } from './typing'

function settle(changed: FormNode): void {
	for (let node = changed.parent; node; node = node.parent) {
		if (node.kind === 'group') {
			fitGroup(node, 'input')
		}
	}
}

/** Makes a node show a value as if it had started with it. */
export function restart(node: FormNode, value: unknown): void {
	fill(node, value)
	settle(node)
}

export function addEntry(list: FormNode): FormNode {
	const entry = createEntry(list)
	list.children = [...list.children, entry]
	settle(list)
	return entry
}

export function removeEntry(list: FormNode, entry: FormNode): void {
	list.children = list.children.filter((other) => other !== entry)
	settle(list)
}

/** Whether it is an optional object that the record holds. A list's entry has a button of its own. */
export function isRemovable(node: FormNode): boolean {
	return node.kind === 'group' && node.parent?.kind === 'group' && !node.field.isRequired && !node.isLocked && isPlainObject(valueOf(node))
}

/** Takes an optional object away, with what its fields hide or lock. They stay on show, empty. */
export function removeGroup(node: FormNode): void {
	node.value = node.isNew && !node.field.needsKey ? undefined : emptied(node)
	fillGroup(node, startingObject(node.field, false))
	settle(node)
}

/** For a choice or a checkbox. */
export function setValue(node: FormNode, value: unknown): void {
	if (node.kind === 'boolean' && value === isTicked(node.start)) {
		node.value = node.start
	} else {
		node.value = isBlank(value) ? emptied(node) : value
	}
	settle(node)
}

/** For the app's own control, whose value is taken as it is. */
export function setCustomValue(node: FormNode, value: unknown): void {
	node.value = copyValue(value)
	settle(node)
}

/** `isIncomplete` is for a date that has been typed in part, of which the browser gives no text. */
export function setText(node: FormNode, text: string, isIncomplete = false): void {
	const { field, kind, start } = node
	node.text = text
	if (isIncomplete) {
		Object.assign(node, { value: emptied(node), problem: kind === 'date' || kind === 'time' ? kind : 'dateTime' })
	} else if (text === showValue(kind, start)) {
		Object.assign(node, { value: start, problem: undefined })
	} else {
		const { value, problem } = readText(field, kind, text, start)
		Object.assign(node, { value: value === undefined ? emptied(node) : value, problem })
	}
	settle(node)
}
