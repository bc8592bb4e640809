/**
 * One value for the whole page. Each app bundles its own copy of the library, in any version, so a name's value keeps its shape for ever.
 *
 * @param name tells the values apart
 * @param initial is used by the copy that asks first
 */
export function pageWide<T>(name: string, initial: T): T {
	return ((globalThis as Record<symbol, unknown>)[Symbol.for(`cn-context-menu:${name}`)] ??= initial) as T
}
