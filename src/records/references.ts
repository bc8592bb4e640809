import { remember } from './remember'
import { getAt, isPlainObject } from './values'

/** Stands in for the address of a schema that gives itself none. */
const NO_ADDRESS = 'schema://record/'

/** Their values are data, in which `$id` means nothing. */
const DATA_KEYWORDS = ['const', 'enum', 'default', 'example', 'examples']

/** By its name, where a dynamic reference leads. That of `$recursiveAnchor` is `''`. */
export type DynamicAnchors = ReadonlyMap<string, unknown>

interface Addresses {
	/** The parts of a schema that have an `$id` or an anchor. */
	targets: Map<string, unknown>
	/** The address against which each part's `$ref` is read. */
	bases: Map<unknown, string>
	/** The dynamic anchors under each address. */
	dynamicAnchors: Map<string, Map<string, unknown>>
}

const addressesByRoot = new WeakMap<object, Addresses>()

/** The keys of a JSON pointer in a URI fragment: `#/a~1b/c` gives `a/b` and `c`. */
export function readPointer(pointer: string): string[] {
	const decode = (part: string) => part.replace(/(%[\da-f]{2})+/gi, decodeURIComponent).replaceAll('~1', '/').replaceAll('~0', '~')
	return pointer.split('/').slice(1).map(decode)
}

/** A reference as a whole address and a fragment. */
function locate(reference: string, base: string): { address: string, fragment: string } {
	const [path, fragment = ''] = reference.split('#')
	try {
		return { address: path ? new URL(path, base).href : base, fragment }
	} catch {
		return { address: path, fragment }
	}
}

function listAddresses(root: object): Addresses {
	const targets = new Map<string, unknown>([[NO_ADDRESS, root]])
	const bases = new Map<unknown, string>()
	const dynamicAnchors: Addresses['dynamicAnchors'] = new Map()

	function visit(part: unknown, outerBase: string, holdsNames: boolean): void {
		if (typeof part !== 'object' || part === null || bases.has(part)) {
			return
		}
		const { $id, $anchor, $dynamicAnchor, $recursiveAnchor } = part as Record<string, unknown>
		const { address, fragment } = locate(typeof $id === 'string' ? $id : '', outerBase)
		bases.set(part, address)
		if (!targets.has(address)) {
			targets.set(address, part)
		}
		for (const anchor of [fragment, $anchor, $dynamicAnchor].filter((name) => name && typeof name === 'string')) {
			targets.set(`${address}#${anchor}`, part)
		}
		const dynamicName = $recursiveAnchor === true && targets.get(address) === part ? '' : $dynamicAnchor
		if (typeof dynamicName === 'string') {
			remember(dynamicAnchors, address, () => new Map()).set(dynamicName, part)
		}
		for (const [key, inner] of Object.entries(part)) {
			if (holdsNames || !DATA_KEYWORDS.includes(key)) {
				visit(inner, address, !holdsNames && key === 'properties')
			}
		}
	}
	visit(root, NO_ADDRESS, false)
	return { targets, bases, dynamicAnchors }
}

function follow(reference: string, base: string, root: object, { targets }: Addresses): unknown {
	const { address, fragment } = locate(reference, base)
	if (fragment !== '' && !fragment.startsWith('/')) {
		return targets.get(`${address}#${fragment}`)
	}
	try {
		// In an OpenAPI document, a schema with an `$id` still points from the document's root.
		const documents = reference.startsWith('#') ? [targets.get(address), root] : [targets.get(address)]
		return documents.map((document) => getAt(document, readPointer(fragment))).find((target) => target !== undefined)
	} catch {
		// The pointer's escapes are no UTF-8.
		return undefined
	}
}

/** The dynamic anchors of the schema that a part stands in. A part with an `$id` begins a new one. */
export function findDynamicAnchors(part: unknown, root: unknown): DynamicAnchors {
	const addresses = isPlainObject(root) ? remember(addressesByRoot, root, listAddresses) : undefined
	return addresses?.dynamicAnchors.get(addresses.bases.get(part) ?? '') ?? new Map()
}

/**
 * What a definition refers to inside `root`. It is `undefined` for a reference to another schema, which is never fetched.
 * `outerAnchors` are those that were passed on the way to the definition. Only the root's are on every way.
 */
export function findTarget(definition: Record<string, unknown>, root: unknown, outerAnchors?: DynamicAnchors): unknown {
	const reference = definition.$ref ?? definition.$dynamicRef ?? definition.$recursiveRef
	if (typeof reference !== 'string' || reference === '' || !isPlainObject(root)) {
		return undefined
	}
	const addresses = remember(addressesByRoot, root, listAddresses)
	const target = follow(reference, addresses.bases.get(definition) ?? NO_ADDRESS, root, addresses)
	const [, name = ''] = reference.split('#')
	const isDynamic = reference !== definition.$ref && target !== undefined && findDynamicAnchors(target, root).get(name) === target
	return isDynamic ? (outerAnchors ?? findDynamicAnchors(root, root)).get(name) ?? target : target
}
