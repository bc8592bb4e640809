/* Makes the nodes of an open form, and keeps each group's fields in step with the branches that apply. */
import type { Fork } from '../../records/branches'
import type { Field, FormNode, GroupState } from './types'
import { shallowReactive } from 'vue'
import { createId } from '../../dialogs/createId'
import { getAt, isBlank, isEqual, isPlainObject } from '../../records/values'
import { startingObject, startingValue } from './defaults'
import { findApplying } from './forks'
import { assemble, valueOf } from './nodeValues'
import { chooseKind, showValue } from './typing'

/** A field that the user's input brings up gets its default. One that a stored record shows from the start does not. */
export type Cause = 'start' | 'input'

/** A branch's defaults may bring up another branch. This ends conditions that contradict each other. */
const MAX_ROUNDS = 8

/** Two apps on one page each have their copy of this counter. */
let idPrefix: string | undefined
let lastId = 0

function isLocked({ field, parent, isNew }: FormNode, stored: unknown, value = stored): boolean {
	const isFixed = !isBlank(value) && isEqual(field.keywords.const, value)
	return Boolean(parent?.isLocked) || field.isReadOnly || isFixed || (field.isImmutable && !isNew && !isBlank(stored))
}

export function createNode(field: Field, value: unknown, { parent, isNew }: { parent?: FormNode, isNew: boolean }): FormNode {
	idPrefix ??= createId('cn-field')
	const node = shallowReactive<FormNode>({
		id: `${idPrefix}-${++lastId}`,
		parent,
		isNew,
		field,
		isLocked: false,
		kind: 'json',
		start: undefined,
		value: undefined,
		text: '',
		problem: undefined,
		children: [],
		isAdded: false,
		group: undefined,
	})
	node.isLocked = isLocked(node, value)
	fill(node, value)
	if (node.kind === 'list' && isNew && field.isRequired && !node.isLocked && node.children.length === 0) {
		node.children = [createEntry(node)]
	}
	return node
}

export function createEntry(list: FormNode): FormNode {
	const field = list.field.entry!
	const entry = createNode(field, startingValue({ ...field, isRequired: true }), { parent: list, isNew: true })
	entry.isAdded = true
	return entry
}

/** Gives a group fresh fields over `base`. `kept` are nodes that stay, and so keep their elements. */
export function fillGroup(node: FormNode, base: Record<string, unknown>, kept: FormNode[] = []): void {
	for (const child of kept) {
		const value = getAt(base, [child.field.key])
		// A value other than the field's constant is the user's to put right.
		child.isLocked = isLocked(child, child.start, value)
		fill(child, value)
	}
	const known = new Map(kept.map((child) => [child.field.key, child]))
	node.children = kept
	node.group = shallowReactive<GroupState>({ base, applying: [], fields: [], known, pickers: new Map() })
	fitGroup(node, 'start')
	if (!isPlainObject(node.value)) {
		// What its branches show by default does not bring an object into being.
		node.group.base = assemble(node)
	}
}

/** Makes a node show a value as if it had started with it. */
export function fill(node: FormNode, value: unknown): void {
	const { field, isNew } = node
	const kind = chooseKind(field, value)
	const isCertain = (child: FormNode) => field.children.some(({ key }) => key === child.field.key)
	const kept = node.kind === 'group' ? node.children.filter(isCertain) : []
	Object.assign(node, { kind, start: value, value, text: showValue(kind, value), problem: undefined, group: undefined })

	if (kind === 'group') {
		fillGroup(node, isPlainObject(value) ? value : startingObject(field, isNew), kept)
	} else {
		const entries = kind === 'list' && Array.isArray(value) ? value : []
		node.children = entries.map((entry) => createNode(field.entry!, entry, { parent: node, isNew }))
	}
}

/** Gives a node another field, as a branch or a new schema has it. The input stays. */
export function changeField(node: FormNode, field: Field, cause: Cause): void {
	const value = valueOf(node)
	const isNested = node.kind === 'group' || node.kind === 'list'
	const hadConstant = !isBlank(value) && isEqual(node.field.keywords.const, value)
	const isPreset = !isNested && !node.problem && (node.isNew
		? isEqual(value, node.start) && isEqual(value, startingValue(node.field))
		: cause === 'input' && hadConstant && !isBlank(field.keywords.const))
	node.field = field

	if (isPreset && !isEqual(value, startingValue(field))) {
		fill(node, startingValue(field))
	} else if (chooseKind(field, node.start) !== node.kind) {
		fill(node, value)
	}
	node.isLocked = isLocked(node, node.start, isNested ? node.start : node.value)
	if (node.kind === 'group') {
		fitGroup(node, cause)
	} else if (node.kind === 'list') {
		node.children.forEach((entry) => changeField(entry, field.entry!, cause))
	}
}

/** The node for one of a group's fields, if that is to show. */
function showChild(parent: FormNode, field: Field, cause: Cause): FormNode | undefined {
	const { base, known } = parent.group!
	const stored = getAt(base, [field.key])
	if (!field.isShown || (field.isReadOnly && (parent.isNew || isBlank(stored)))) {
		return undefined
	}
	const child = known.get(field.key)
	if (child) {
		if (child.field !== field) {
			changeField(child, field, cause)
		}
		return child
	}
	const takesDefault = stored === undefined && (cause === 'input' || (parent.isNew && field.isConditional))
	const created = createNode(field, takesDefault ? startingValue(field) : stored, { parent, isNew: parent.isNew || takesDefault })
	known.set(field.key, created)
	return created
}

function getPicker(parent: FormNode, fork: Fork, place: string, suggest: () => number[]): FormNode {
	const { pickers } = parent.group!
	const field = parent.field.rules!.pickerFor(fork)
	if (!isEqual(pickers.get(place)?.field.choices, field.choices)) {
		pickers.set(place, createNode(field, field.kind === 'choices' ? suggest() : suggest()[0], { parent, isNew: true }))
	}
	return pickers.get(place)!
}

/** Shows the fields of the branches that apply to a group's value. */
export function fitGroup(node: FormNode, cause: Cause): void {
	const group = node.group!
	for (let round = 0; round < MAX_ROUNDS; round++) {
		group.applying = findApplying(node, (fork, place, suggest) => getPicker(node, fork, place, suggest))
		const fields = node.field.rules!.childrenUnder(group.applying.flatMap(({ branches }) => branches))
		if (fields === group.fields) {
			return
		}
		group.fields = fields
		node.children = fields.flatMap((field) => showChild(node, field, cause) ?? [])
	}
}
