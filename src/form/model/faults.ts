import type { Path } from '../../records/values'
import type { Fault } from './createValidator'
import type { Field, FormNode } from './types'
import { isLongInteger } from '../../records/json'
import { findBrokenLimit, readPattern } from '../../records/limits'
import { getAt, isBlank, isPlainObject } from '../../records/values'
import { toInstance } from './instance'
import { createNode } from './nodes'
import { allNodes, findNode, isTouched, keptEntries, valueOf } from './nodeValues'

/** Of a `oneOf` that fails, the validator cannot tell which branch was meant. The form knows. */
function checkBranches({ field, group }: FormNode, instance: unknown): Fault[] {
	if (!group || !isPlainObject(instance)) {
		return []
	}
	return group.applying.filter(({ fork }) => fork.keyword !== 'if').flatMap(({ fork: { tag }, branches }) => {
		const lacksTag = group.fields.some(({ key, isRequired }) => key === tag && isRequired && !Object.hasOwn(instance, key))
		return lacksTag ? [{ text: 'required', path: [tag!] }] : branches.flatMap(({ definition }) => field.rules!.validate(definition, instance))
	})
}

function findBranchFaults(node: FormNode, path: Path, record: unknown): Fault[] {
	const own = checkBranches(node, getAt(record, path)).map((fault) => ({ ...fault, path: [...path, ...fault.path] }))
	const inner = node.kind === 'list'
		? keptEntries(node).flatMap((entry, index) => findBranchFaults(entry, [...path, String(index)], record))
		: node.children.flatMap((child) => findBranchFaults(child, [...path, child.field.key], record))
	return [...own, ...inner]
}

/** All that the schema objects to in a form's record. */
function listFaults(root: FormNode): Fault[] {
	const { definition, validate } = root.field.rules!
	const record = toInstance(valueOf(root), '', root.field, root)
	return [...validate(definition, record), ...findBranchFaults(root, [], record)]
}

/** The same for a fault whose entry has moved up its list. */
function signatureOf({ text, path, keys = [] }: Fault): string {
	return JSON.stringify([text, keys, ...path.map((key) => key.replace(/^\d+$/, ''))])
}

/** The signatures of the faults that a stored record came with. */
export function listInherited(fields: Field, stored: unknown): Set<string> {
	return new Set(listFaults(createNode(fields, stored, { isNew: false })).map(signatureOf))
}

const holdsLongInteger = ({ kind, value }: FormNode) => kind === 'number' && isLongInteger(value)

/** What the validator cannot see. */
function findOwnFault(node: FormNode): Fault | undefined {
	const { value, problem, field: { keywords } } = node
	if (problem) {
		return { text: problem, path: [] }
	}
	if (typeof value !== 'string' || value === '' || !(node.isNew || isTouched(node))) {
		return undefined
	}
	if (holdsLongInteger(node)) {
		const broken = findBrokenLimit(value, keywords)
		return broken && { text: broken.name, limit: broken.limit, path: [] }
	}
	// The validator takes only patterns that are valid under the `u` flag.
	const pattern = readPattern(keywords.pattern)
	return pattern && !pattern.unicode && !pattern.test(value) ? { text: 'pattern', limit: keywords.pattern, path: [] } : undefined
}

/** Whether the user can and must put a fault right. `rest` leads from its node to the faulty value. */
function concernsUser(fault: Fault, node: FormNode, rest: Path, inherited: ReadonlySet<string>): boolean {
	const isLeftOut = node.group?.fields.some(({ key, keywords }) => key === rest[0] && !keywords.not)
	// Among several choices, one that is not listed can only be the record's own.
	const isOld = node.kind === 'group' || (['choices', 'relations'].includes(node.kind) && rest.length > 0) || !isTouched(node)
	const isInherited = !node.isNew && isOld && inherited.has(signatureOf(fault))
	const isLeftToServer = node.isNew && node.field.isFilledByServer && isBlank(valueOf(node))
	// An entry that cannot be read is missing from its list, and says why itself.
	const isExplained = allNodes(node).some(({ problem }) => problem)
	const isRounded = holdsLongInteger(node) && typeof fault.limit === 'number'
	// A relation holds an id, even where the schema describes the related record.
	const isId = node.field.relation !== undefined && fault.text === 'object'
	return !node.isLocked && !isId && !isLeftOut && !isInherited && !isLeftToServer && !isExplained && !isRounded
}

/**
 * The first fault of each node that the user can and must put right.
 * An `inherited` one counts only in a field that the user has changed.
 */
export function placeFaults(root: FormNode, inherited: ReadonlySet<string>): Map<FormNode, Fault> {
	const placed = new Map<FormNode, Fault>()
	for (const node of allNodes(root)) {
		const fault = findOwnFault(node)
		if (fault) {
			placed.set(node, fault)
		}
	}
	const found = listFaults(root).map((fault) => ({ fault, ...findNode(root, fault.path) }))
		.filter(({ fault, node, rest }) => concernsUser(fault, node, rest, inherited))
	const ofFields = found.filter(({ fault, node }) => node.kind !== 'group' && !fault.isUnevaluated)
	// A rule about a whole object often fails only because one of its fields does. The innermost comes first.
	const ofObjects = found.filter((each) => !ofFields.includes(each)).sort((a, b) => b.fault.path.length - a.fault.path.length)
	for (const { fault, node, rest } of ofFields) {
		if (!placed.has(node)) {
			placed.set(node, { ...fault, path: rest })
		}
	}
	for (const { fault, node, rest } of ofObjects) {
		const holder = node.kind === 'group' ? node : node.parent!
		if (!allNodes(holder).some((inner) => placed.has(inner))) {
			placed.set(node, { ...fault, path: rest })
		}
	}
	return placed
}
