import { remember } from './remember'
import { getAt, isPlainObject } from './values'

/** Stands in for the address of a schema that gives itself none. */
const NO_ADDRESS = 'schema://record/'

/** Their values are data, in which `$id` means nothing. */
const DATA_KEYWORDS = ['const', 'enum', 'default', 'example', 'examples']

/** The parts of a schema that have an `$id` or an anchor, and the address against which each part's `$ref` is read. */
interface Addresses {
	targets: Map<string, unknown>
	bases: Map<unknown, string>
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

	function visit(part: unknown, outerBase: string, holdsNames: boolean): void {
		if (typeof part !== 'object' || part === null || bases.has(part)) {
			return
		}
		const { $id, $anchor, $dynamicAnchor } = part as Record<string, unknown>
		const { address, fragment } = locate(typeof $id === 'string' ? $id : '', outerBase)
		bases.set(part, address)
		if (!targets.has(address)) {
			targets.set(address, part)
		}
		for (const anchor of [fragment, $anchor, $dynamicAnchor].filter((name) => name && typeof name === 'string')) {
			targets.set(`${address}#${anchor}`, part)
		}
		for (const [key, inner] of Object.entries(part)) {
			if (holdsNames || !DATA_KEYWORDS.includes(key)) {
				visit(inner, address, !holdsNames && key === 'properties')
			}
		}
	}
	visit(root, NO_ADDRESS, false)
	return { targets, bases }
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

/** Whether a dynamic reference may lead to this part, and to another that has the same anchor. */
function isDynamicTarget(part: unknown, fragment: string): boolean {
	return fragment === '' ? getAt(part, ['$recursiveAnchor']) === true : getAt(part, ['$dynamicAnchor']) === fragment
}

/** What a definition refers to inside `root`. It is `undefined` for a reference to another schema, which is never fetched. */
export function findTarget(definition: Record<string, unknown>, root: unknown): unknown {
	const reference = definition.$ref ?? definition.$dynamicRef ?? definition.$recursiveRef
	if (typeof reference !== 'string' || reference === '' || !isPlainObject(root)) {
		return undefined
	}
	const addresses = remember(addressesByRoot, root, listAddresses)
	const followFrom = (part: object, path: string) => follow(path, addresses.bases.get(part) ?? NO_ADDRESS, root, addresses)
	const target = followFrom(definition, reference)
	const [, fragment = ''] = reference.split('#')
	if (reference === definition.$ref || !isDynamicTarget(target, fragment)) {
		return target
	}
	// The outermost schema that has the anchor wins. Only the root is on every way here, so those between are not asked.
	const outermost = followFrom(root, `#${fragment}`)
	return isDynamicTarget(outermost, fragment) ? outermost : target
}
