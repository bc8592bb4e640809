import type { Warn } from './resolved'
import type { MenuAction } from './types'

/** Logs each problem once, however often the menu opens or renders. */
export function createWarn(): Warn {
	const logged = new Set<string>()
	return (problem, cause) => {
		if (!logged.has(problem)) {
			logged.add(problem)
			// The text goes in as a value: a label with `%c` in it is no format.
			// eslint-disable-next-line no-console
			console.warn('[nextcloud-context-menu]', problem, ...(cause === undefined ? [] : [cause]))
		}
	}
}

function quotedName(entry: unknown): string | undefined {
	try {
		const { label, id } = entry as MenuAction
		const name = typeof label === 'string' && label.trim() ? label : id
		return name === undefined ? undefined : `"${name}"`
	} catch {
		// No object, or one whose getter throws.
		return undefined
	}
}

/** What a warning calls an entry: its label or id, else its position. */
export function entryName(entry: unknown, index: number, parent?: MenuAction): string {
	return `Entry ${quotedName(entry) ?? index + 1}${parent ? ` of ${quotedName(parent) ?? 'a submenu'}` : ''}`
}

const TYPES: unknown[] = [undefined, null, 'checkbox', 'radio', 'separator', 'caption']

export function isThenable(value: unknown): value is PromiseLike<unknown> {
	return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** What is wrong with an entry's shape, if anything. */
export function entryFault(entry: unknown): string | undefined {
	if (typeof entry !== 'object' || entry === null || Array.isArray(entry)) {
		return `it is ${Array.isArray(entry) ? 'an array' : String(entry)}, not an entry object`
	}
	const { type, handler, bulkHandler, children } = entry as MenuAction
	if (!TYPES.includes(type)) {
		return `its type "${String(type)}" is unknown`
	}
	if (handler && typeof handler !== 'function' && typeof handler !== 'string') {
		return 'its handler is neither a function nor an event name'
	}
	if (bulkHandler && typeof bulkHandler !== 'function') {
		return 'its bulkHandler is no function'
	}
	if (children && !Array.isArray(children) && typeof children !== 'function' && !isThenable(children)) {
		return 'its children are no array, promise or function'
	}
}
