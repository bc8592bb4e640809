import type { ResolveContext, ResolvedEntry } from './resolved'
import type { MenuAction } from './types'
import { entryName } from './faults'
import { asText, resolveEntry } from './resolveEntry'
import { tidyEntries } from './tidyEntries'

/** Entries in one list. */
export const MAX_ENTRIES = 5000
/** Submenus below the first menu. */
export const MAX_DEPTH = 64

/**
 * The entries of one menu or submenu, as they are shown. `null` when the list is past a limit.
 * `parents` are the entries that lead to it. Nothing of the caller's is changed.
 */
export function resolveEntries(list: unknown, context: ResolveContext, parents: readonly MenuAction[] = []): ResolvedEntry[] | null {
	// Parents may share a list. Without this, n levels of that take 2^n steps.
	const hasActions = new Map<unknown, boolean>()

	function isWithinLimits(entries: unknown[], path: readonly MenuAction[]): boolean {
		const problem = (entries.length > MAX_ENTRIES && `has ${entries.length} entries; the limit is ${MAX_ENTRIES}`)
			|| (path.length > MAX_DEPTH && `is nested past the limit of ${MAX_DEPTH} submenus`)
		if (problem) {
			context.warn(`${path.length ? `${entryName(path.at(-1), 0)}: its submenu` : 'The menu'} ${problem}.`)
		}
		return !problem
	}

	function resolveAt(entries: unknown[], index: number, path: readonly MenuAction[]): ResolvedEntry | undefined {
		const source = entries[index] as MenuAction
		const complain = (problem: string, cause?: unknown) => context.warn(`${entryName(source, index, path.at(-1))}: ${problem}.`, cause)
		try {
			if (path.includes(source)) {
				complain('it is among its own children')
				return
			}
			const entry = resolveEntry(source, context, complain)
			const children = entry?.kind === 'action' ? source.children : undefined
			const isEmptyParent = Array.isArray(children) && !showsAnything(children, [...path, source])
			return isEmptyParent ? undefined : entry
		} catch (error) {
			complain('reading it threw', error)
		}
	}

	/** Looks no further than the first action. A list past a limit counts, so that its submenu can show the error. */
	function showsAnything(entries: unknown[], path: readonly MenuAction[]): boolean {
		if (!hasActions.has(entries)) {
			const isAction = (_: unknown, index: number) => resolveAt(entries, index, path)?.kind === 'action'
			hasActions.set(entries, !isWithinLimits(entries, path) || entries.some(isAction))
		}
		return hasActions.get(entries)!
	}

	if (!Array.isArray(list)) {
		const subject = parents.length ? `${entryName(parents.at(-1), 0)}: its children` : 'actions'
		context.warn(`${subject} must be an array, not ${list === null ? 'null' : typeof list}.`)
		return parents.length ? null : []
	}
	if (!isWithinLimits(list, parents)) {
		return null
	}

	const uses = new Map<string, number>()
	const entries: ResolvedEntry[] = []
	for (let index = 0; index < list.length; index++) {
		const entry = resolveAt(list, index, parents)
		if (entry) {
			// A key follows its entry through a rebuilt list, and so does the focus.
			const { id, label } = list[index] as MenuAction
			const name = asText(id) ?? asText(label) ?? String(index)
			const use = uses.get(name) ?? 0
			uses.set(name, use + 1)
			entry.key = `${use}:${name}`
			entries.push(entry)
		}
	}
	return tidyEntries(entries)
}
