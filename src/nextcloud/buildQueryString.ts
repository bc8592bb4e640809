export type QueryParams = Record<string, unknown>

function isPlainObject(value: unknown): value is object {
	if (typeof value !== 'object' || value === null) {
		return false
	}
	// Not compared with Object.prototype, because an object from another frame has that frame's.
	const prototype = Object.getPrototypeOf(value)
	return prototype === null || Object.getPrototypeOf(prototype) === null
}

function isEmpty(value: unknown): boolean {
	return value === undefined || value === null || value === ''
		|| ((Array.isArray(value) || isPlainObject(value)) && Object.keys(value).length === 0)
}

/**
 * `'?a=1&b=2'`, or `''` when every value is empty. An array repeats its key, and a plain object becomes JSON.
 * PHP keeps only the last of a repeated key: write `'tags[]'` for a PHP controller.
 */
export function buildQueryString(params?: QueryParams | null): string {
	const query = new URLSearchParams()
	for (const [key, values] of Object.entries(params ?? {})) {
		for (const value of [values].flat()) {
			if (!isEmpty(value)) {
				query.append(key, isPlainObject(value) ? JSON.stringify(value) : String(value))
			}
		}
	}
	const text = query.toString()
	return text && `?${text}`
}

const RANGE_BOUNDS = ['gt', 'gte', 'lt', 'lte']

function toPhpParams([key, value]: [string, unknown]): [string, unknown][] {
	if (isPlainObject(value) && Object.keys(value).every((name) => RANGE_BOUNDS.includes(name))) {
		return Object.entries(value).map(([name, bound]) => [`${key}[${name}]`, bound instanceof Date ? bound.toJSON() : bound])
	}
	return [[Array.isArray(value) && !key.endsWith('[]') ? `${key}[]` : key, value]]
}

/** A query string with a range as `key[gte]`, and an array as `key[]`, because PHP keeps only the last of a repeated plain key. */
export function buildPhpQuery(params: QueryParams): string {
	return buildQueryString(Object.fromEntries(Object.entries(params).flatMap(toPhpParams)))
}
