function isEqual(a: unknown, b: unknown): boolean {
	if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a === b) {
		return Object.is(a, b)
	}
	const entries = Object.entries(a)
	return entries.length === Object.keys(b).length && entries.every(([key, value]) => isEqual(value, Reflect.get(b, key)))
}

/** Makes a function that hands back its previous argument while the new one is equal to it, so that Vue sees no change. */
export function keepWhileEqual<T>(): (value: T) => T {
	let kept: T
	return (value) => {
		kept = isEqual(kept, value) ? kept : value
		return kept
	}
}
