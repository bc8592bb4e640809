import type { OutputUnit, Schema } from '@cfworker/json-schema'
import type { TextName } from '../texts'
import type { Field } from './fields'
import type { FormNode } from './nodes'
import type { Path } from '../../records/values'
import { validate } from '@cfworker/json-schema'
import { cleanSchema, compile } from './cleanSchema'
import { readPointer } from '../../records/flattenSchema'
import { allNodes, findNode, isTouched, valueOf } from './nodes'
import { getAt, isBlank, isPlainObject } from '../../records/values'

export interface Fault {
	text: TextName
	limit?: unknown
	/** From the record, or for a node's fault from that node. */
	path: Path
}

/** They only say that something inside them failed, which has its own error. */
const WRAPPERS = ['properties', 'patternProperties', 'additionalProperties', 'items', 'prefixItems', 'additionalItems', 'allOf', 'if', 'dependentSchemas']

/** Errors inside these are about a branch that need not hold. */
const ALTERNATIVES = ['anyOf', 'oneOf', 'contains', 'propertyNames']

const OWN_TEXTS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'minLength', 'maxLength', 'minItems', 'maxItems', 'uniqueItems', 'enum'] as const
const TYPE_TEXTS = ['integer', 'number', 'array', 'object'] as const
const FORMAT_TEXTS = ['date', 'duration', 'uuid'] as const

/** As JSON has it, and without the fields that are unset. */
function toInstance(value: unknown, field?: Field): unknown {
	if (Array.isArray(value)) {
		return value.map((entry) => toInstance(entry, field?.entry))
	}
	if (!isPlainObject(value)) {
		return typeof value === 'bigint' ? Number(value) : JSON.parse(JSON.stringify(value) ?? 'null')
	}
	return Object.fromEntries(Object.entries(value).flatMap(([key, inner]) => {
		const child = field?.children.find((other) => other.key === key)
		const isEmpty = isBlank(inner) || (typeof inner === 'string' && inner.trim() === '')
		const isUnset = child && (child.isRequired ? isEmpty : isBlank(inner) && !Array.isArray(inner))
		return inner === undefined || isUnset ? [] : [[key, toInstance(inner, child)]]
	}))
}

function toFaults({ keyword, keywordLocation, instanceLocation }: OutputUnit, schema: unknown, instance: unknown): Fault[] {
	const path = readPointer(instanceLocation)
	const location = readPointer(keywordLocation)
	const limit = getAt(schema, location)
	const fault = (text: TextName) => [{ text, limit, path }]
	switch (keyword) {
	case 'required':
		return (limit as string[]).filter((key) => getAt(instance, [...path, key]) === undefined).map((key) => ({ text: 'required', path: [...path, key] }))
	case 'pattern':
		return fault(getAt(schema, [...location.slice(0, -1), 'text']) as TextName | undefined ?? 'pattern')
	case 'format':
		return fault(FORMAT_TEXTS.find((format) => format === limit) ?? 'format')
	case 'type':
		return fault(TYPE_TEXTS.find((type) => type === (limit as string[])[0]) ?? 'invalid')
	default:
		return fault(OWN_TEXTS.find((text) => text === keyword) ?? 'invalid')
	}
}

/** Makes a function that lists what a schema objects to in a record. */
export function createValidator(source: unknown): (record: unknown, field: Field) => Fault[] {
	const schema = cleanSchema(source)
	return (record, field) => {
		const instance = toInstance(record, field)
		// The schema has no references left, so there is nothing to look up.
		const { errors } = validate(instance, schema as Schema, '2019-09', {}, false)
		const branches = errors.filter(({ keyword }) => ALTERNATIVES.includes(keyword)).map(({ keywordLocation }) => `${keywordLocation}/`)
		return errors
			.filter(({ keyword, keywordLocation }) => !WRAPPERS.includes(keyword) && !branches.some((branch) => keywordLocation.startsWith(branch)))
			.flatMap((error) => toFaults(error, schema, instance))
	}
}

/** The same for a fault whose entry has moved up its list. */
export const signatureOf = ({ text, path }: Fault): string => JSON.stringify([text, ...path.map((key) => key.replace(/^\d+$/, ''))])

/** The validator takes only patterns that are valid under the `u` flag, which `\-` and `[\w-.]` are not. */
function breaksLoosePattern(node: FormNode): boolean {
	const { value, field: { keywords: { pattern } } } = node
	return typeof value === 'string' && value !== '' && isTouched(node) && !compile(pattern, 'u') && compile(pattern, '')?.test(value) === false
}

/**
 * The first fault of each node that the user can and must put right.
 * `inherited` are the signatures of the faults that the record came with: those count only in a field that the user has changed.
 */
export function placeFaults(root: FormNode, faults: Fault[], inherited: ReadonlySet<string>): Map<FormNode, Fault> {
	const placed = new Map<FormNode, Fault>()
	for (const node of allNodes(root)) {
		if (node.problem) {
			placed.set(node, { text: node.problem, path: [] })
		} else if (breaksLoosePattern(node)) {
			placed.set(node, { text: 'pattern', limit: node.field.keywords.pattern, path: [] })
		}
	}
	for (const fault of faults) {
		const { node, rest } = findNode(root, fault.path)
		const isHidden = node.kind === 'group' && rest.length > 0
		// Among several choices, one that is not listed can only be the record's own.
		const isOld = node.kind === 'group' || (node.kind === 'choices' && rest.length > 0) || !isTouched(node)
		const isInherited = !node.isNew && isOld && inherited.has(signatureOf(fault))
		const isLeftToServer = node.isNew && node.field.isFilledByServer && isBlank(valueOf(node))
		// An entry that cannot be read is missing from its list, and says why itself.
		const isExplained = allNodes(node).some(({ problem }) => problem)
		if (!placed.has(node) && !node.isLocked && !isHidden && !isInherited && !isLeftToServer && !isExplained) {
			placed.set(node, { ...fault, path: rest })
		}
	}
	return placed
}
