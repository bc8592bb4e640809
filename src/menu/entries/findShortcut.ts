import type { ResolveContext, ResolvedAction, ResolvedEntry } from './resolved'
import type { MenuAction } from './types'
import { resolveEntries } from './resolveEntries'

/**
 * The first entry with a matching shortcut that the menu would show and run, in listed submenus too.
 * Unless a shortcut matches, no function of the app's is called.
 */
export function findShortcut(actions: unknown, isMatch: (shortcut: string) => boolean, context: ResolveContext): ResolvedAction | undefined {
	const known = new Map<unknown, boolean>()

	function leadsToMatch(entry: MenuAction | null | undefined): boolean {
		if (!known.has(entry)) {
			// An entry may be among its own children.
			known.set(entry, false)
			const children = entry?.children
			known.set(entry, children
				? Array.isArray(children) && children.some(leadsToMatch)
				: typeof entry?.shortcut === 'string' && !entry.panel && isMatch(entry.shortcut))
		}
		return known.get(entry)!
	}

	function search(list: unknown, parents: MenuAction[]): ResolvedAction | undefined {
		const candidates = Array.isArray(list) ? list.filter(leadsToMatch) : []
		const isRunnable = (entry: ResolvedEntry): entry is ResolvedAction => entry.kind === 'action' && !entry.disabled
		for (const entry of resolveEntries(candidates, context, parents)?.filter(isRunnable) ?? []) {
			const found = entry.source.children ? search(entry.source.children, [...parents, entry.source]) : entry
			if (found) {
				return found
			}
		}
	}

	return search(actions, [])
}

/** The entries, with the hints that a Mac's user has to press once shortcuts are bound. */
export function withMacHints<List>(list: List, copies = new Map<unknown, unknown[]>()): List {
	if (Array.isArray(list) && !copies.has(list)) {
		const copy: unknown[] = []
		copies.set(list, copy)
		// Through the prototype, so that getters keep working.
		copy.push(...list.map((entry) => typeof entry?.shortcut === 'string' || Array.isArray(entry?.children)
			? Object.create(entry, { shortcut: { value: entry.shortcut?.replace?.(/\b(ctrl|control)\b/i, '⌘') }, children: { value: withMacHints(entry.children, copies) } })
			: entry))
	}
	return copies.get(list) as List | undefined ?? list
}
