import type { MenuAction } from './types'

const TYPES: unknown[] = [undefined, null, 'checkbox', 'radio', 'separator', 'caption']

export const isThenable = (value: unknown): value is PromiseLike<unknown> => typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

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
