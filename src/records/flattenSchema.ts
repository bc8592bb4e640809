import { getAt, isPlainObject } from './values'

type Definition = Record<string, unknown>

/** Ends a chain of references that only point at each other. */
const MAX_HOPS = 8

/** What a part of `allOf` adds to a field. Its conditions stay in `allOf`, for the validator. */
const DESCRIBING = ['type', 'format', 'title', 'description', 'default', 'readOnly', 'enum', 'items', 'properties', 'required']

/** The keys of a JSON pointer in a URI fragment: `#/a~1b/c` gives `a/b` and `c`. */
export function readPointer(pointer: string): string[] {
	return pointer.split('/').slice(1).map((part) => part.replace(/(%[\da-f]{2})+/gi, decodeURIComponent).replaceAll('~1', '/').replaceAll('~0', '~'))
}

function findTarget(reference: unknown, root: unknown): unknown {
	try {
		return typeof reference === 'string' && /^#(\/|$)/.test(reference) ? getAt(root, readPointer(reference)) : undefined
	} catch {
		return undefined
	}
}

function combine(under: Definition, over: Definition): Definition {
	const combined = { ...under, ...over }
	if (isPlainObject(under.properties)) {
		combined.properties = { ...under.properties, ...isPlainObject(over.properties) ? over.properties : {} }
	}
	if (Array.isArray(under.required)) {
		combined.required = [...under.required, ...Array.isArray(over.required) ? over.required : []]
	}
	return combined
}

/**
 * One level of a schema, with what it says by a `$ref` into `root`, by `allOf`, or as "this or null" written out.
 * A `$ref` that remains points at another schema.
 */
export function flattenSchema(definition: unknown, root: unknown, hops = 0): Definition {
	if (!isPlainObject(definition) || hops > MAX_HOPS) {
		return {}
	}
	const own = { ...definition }
	const flatten = (part: unknown) => flattenSchema(part, root, hops + 1)
	const parts = [own.allOf].flat().map((part) => Object.fromEntries(Object.entries(flatten(part)).filter(([keyword]) => DESCRIBING.includes(keyword))))

	const target = findTarget(own.$ref, root)
	if (isPlainObject(target)) {
		parts.push(flatten(target))
		delete own.$ref
	}
	for (const keyword of ['anyOf', 'oneOf']) {
		const branches = [own[keyword]].flat()
		const others = branches.filter((branch) => getAt(branch, ['type']) !== 'null')
		if (branches.length === 2 && others.length === 1) {
			parts.push({ ...flatten(others[0]), nullable: true })
			delete own[keyword]
		}
	}
	return [...parts, own].reduce(combine)
}
