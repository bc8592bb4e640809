/** Where a value stands in a record: keys of objects, and positions in lists as text. */
export type Path = readonly string[]

export function isPlainObject(value: unknown): value is Record<string, unknown> {
	return Object.prototype.toString.call(value) === '[object Object]'
}

/** Whether a field has nothing in it. `0` and `false` are values. */
export function isBlank(value: unknown): boolean {
	return value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0)
}

/** A deep copy that Vue does not watch. Instances of a class, such as a `Date`, are kept as they are. */
export function copyValue<T>(value: T): T {
	if (Array.isArray(value)) {
		return value.map(copyValue) as T
	}
	// By depth, because a plain object from another frame has another prototype.
	return isPlainObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
		? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyValue(inner)])) as T
		: value
}

function getOwn(holder: unknown, key: string): unknown {
	return typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined
}

export const getAt = (root: unknown, path: Path): unknown => path.reduce(getOwn, root)

/** `root` with one value replaced, or removed by `undefined`. Nothing is changed in place. */
export function withValueAt(root: unknown, [key, ...rest]: Path, value: unknown): unknown {
	if (key === undefined) {
		return value
	}
	const inner = withValueAt(getOwn(root, key), rest, value)
	if (Array.isArray(root) && /^\d+$/.test(key)) {
		return root.map((element, index) => index === Number(key) ? inner : element)
	}
	const copy = { ...(isPlainObject(root) ? root : {}), [key]: inner }
	if (inner === undefined) {
		delete copy[key]
	}
	return copy
}

/** Compares by content. The order of an object's keys does not count. */
export function isEqual(a: unknown, b: unknown): boolean {
	if (a === b) {
		return true
	}
	if (a instanceof Date && b instanceof Date) {
		return Object.is(a.getTime(), b.getTime())
	}
	if (Array.isArray(a) && Array.isArray(b)) {
		return a.length === b.length && a.every((element, index) => isEqual(element, b[index]))
	}
	if (isPlainObject(a) && isPlainObject(b)) {
		return Object.keys({ ...a, ...b }).every((key) => isEqual(getOwn(a, key), getOwn(b, key)))
	}
	return Object.is(a, b)
}

/** Databases without booleans give the others. */
const FLAGS = new Map<unknown, boolean>([
	...[true, 1, '1', 'true'].map((value) => [value, true] as const),
	...[false, 0, '0', 'false'].map((value) => [value, false] as const),
])

/** What a boolean property's value means, if it is one. */
export const readFlag = (value: unknown): boolean | undefined => FLAGS.get(value)
