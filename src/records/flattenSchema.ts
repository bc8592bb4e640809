import type { DynamicAnchors } from './references'
import { findTarget } from './references'
import { getAt, isEqual, isPlainObject } from './values'

export type Definition = Record<string, unknown>

const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems']
const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems']

export const asDefinition = (value: unknown): Definition => isPlainObject(value) ? value : {}
export const asList = (value: unknown): unknown[] => Array.isArray(value) ? value : []

/** The names in a `type`. */
export function readTypes(type: unknown): string[] {
	return [type].flat().filter((name): name is string => typeof name === 'string' && name.trim() !== '')
}

/** The keywords that are set. OpenRegister stores one that was left blank as `null`, `''` or `[]`. */
export function readKeywords(definition: unknown): Definition {
	const source = asDefinition(definition)
	return Object.fromEntries(Object.entries(source).filter(([keyword, value]) => {
		if (keyword === 'const') {
			return value !== undefined
		}
		if (Array.isArray(value)) {
			return value.length > 0 || (keyword === 'default' && readTypes(source.type).includes('array'))
		}
		// `required: true` is no JSON Schema, and validators throw on it.
		return keyword !== 'required' && value !== undefined && value !== null && value !== ''
	}))
}

/** The other branch of "this or null". */
export function findNonNull(branches: unknown): unknown {
	const others = asList(branches).filter((branch) => getAt(branch, ['type']) !== 'null')
	return asList(branches).length === 2 && others.length === 1 ? others[0] : undefined
}

/** What a `$ref` adds. A text that refers to a record's schema is a relation, and holds only the record's id. */
export function findReferred(definition: Definition, root: unknown, outerAnchors?: DynamicAnchors): unknown {
	const target = findTarget(definition, root, outerAnchors)
	const types = readTypes(definition.type)
	const isRecordSchema = isPlainObject(target) && (target.type === 'object' || (!target.type && isPlainObject(target.properties)))
	return isRecordSchema && types.length > 0 && !types.includes('object') ? undefined : target
}

export interface Part {
	/** As it stands in the schema. */
	source: unknown
	/** Those that are set, and that no other part writes out. */
	keywords: Definition
}

/** A definition with all that always holds beside it: by `allOf`, by a `$ref` into `root`, or as "this or null". Its own part is last. */
export function listParts(source: unknown, root: unknown, above: readonly unknown[] = []): Part[] {
	if (source === false) {
		// No value fits, so there is nothing to show.
		return [{ source, keywords: { visible: false, not: {} } }]
	}
	if (!isPlainObject(source) || above.includes(source)) {
		return []
	}
	const { allOf, ...keywords } = readKeywords(source)
	const others = [...asList(allOf)]
	const referred = findReferred(source, root)
	if (referred !== undefined) {
		others.unshift(referred)
		delete keywords.$ref
	}
	for (const keyword of ['anyOf', 'oneOf']) {
		const nonNull = findNonNull(keywords[keyword])
		if (nonNull !== undefined) {
			others.push(nonNull)
			keywords.nullable = true
			delete keywords[keyword]
		}
	}
	return [...others.flatMap((other) => listParts(other, root, [...above, source])), { source, keywords }]
}

function intersectTypes(under: string[], over: string[]): string[] {
	const allows = (types: string[], type: string) => types.includes(type) || (type === 'integer' && types.includes('number'))
	const shared = [...new Set([...under, ...over])].filter((type) => allows(under, type) && allows(over, type))
	return shared.length > 0 ? shared : over
}

/** One definition of each key. A key that both have must satisfy both. */
export function mergeProperties(under: Definition, over: Definition): Definition {
	const merge = (key: string) => Object.hasOwn(under, key) && under[key] !== over[key] ? { allOf: [under[key], over[key]] } : over[key]
	return { ...under, ...Object.fromEntries(Object.keys(over).map((key) => [key, merge(key)])) }
}

/** What holds where two parts have the same keyword: the narrower limit, and else the later word. */
function mergeKeyword(keyword: string, under: unknown, over: unknown): unknown {
	if (typeof under === 'number' && typeof over === 'number' && [...LOWER_LIMITS, ...UPPER_LIMITS].includes(keyword)) {
		return LOWER_LIMITS.includes(keyword) ? Math.max(under, over) : Math.min(under, over)
	}
	switch (keyword) {
	case 'type':
		return intersectTypes(readTypes(under), readTypes(over))
	case 'enum':
		return asList(under).filter((value) => asList(over).some((other) => isEqual(value, other)))
	case 'required':
		return [...new Set([...asList(under), ...asList(over)])]
	case 'properties':
		return mergeProperties(asDefinition(under), asDefinition(over))
	case 'items':
		return Array.isArray(under) || Array.isArray(over) ? over : { allOf: [under, over] }
	case 'readOnly':
		return under === true || over
	default:
		return over
	}
}

export function mergeParts(parts: readonly Part[]): Definition {
	const merged = new Map<string, unknown>()
	for (const [keyword, value] of parts.flatMap(({ keywords }) => Object.entries(keywords))) {
		merged.set(keyword, merged.has(keyword) ? mergeKeyword(keyword, merged.get(keyword), value) : value)
	}
	return Object.fromEntries(merged)
}

/** One level of a schema, as a single definition. A `$ref` that remains points at another schema. */
export function flattenSchema(definition: unknown, root: unknown): Definition {
	return mergeParts(listParts(definition, root))
}
