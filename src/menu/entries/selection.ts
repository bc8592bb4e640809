const idOf = (item: unknown): unknown => (item as { id?: unknown } | null | undefined)?.id

/** The same value, or the same `id`. */
export function isSameItem(one: unknown, other: unknown): boolean {
	if (one === other) {
		return true
	}
	const id = idOf(one)
	return id !== undefined && id !== null && id === idOf(other)
}

/** The items of a bulk menu: the selection, if it holds the target and something else. */
export function bulkItems<T>(target: T, selection: readonly T[]): T[] | undefined {
	const isBulk = Array.isArray(selection) && selection.length > 1 && selection.some((item) => isSameItem(item, target))
	return isBulk ? [...selection] : undefined
}
