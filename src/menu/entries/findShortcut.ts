import type { ResolveContext, ResolvedAction, ResolvedEntry } from './resolved'
import type { MenuAction } from './types'
import { resolveEntries } from './resolveEntries'

type IsMatch = (shortcut: string) => boolean

/**
 * The first entry with a matching shortcut that the menu would show and run, in listed submenus too.
 * Unless a shortcut matches, no function of the app's is called.
 */
export function findShortcut(actions: unknown, isMatch: IsMatch, context: ResolveContext): ResolvedAction | undefined {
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

type Copies = Map<unknown, unknown[]>

function withMacHint(entry: MenuAction | undefined, copies: Copies): unknown {
	if (!entry || (typeof entry.shortcut !== 'string' && !Array.isArray(entry.children))) {
		return entry
	}
	// Through the prototype, so that getters keep working.
	return Object.create(entry, {
		shortcut: { value: entry.shortcut?.replace?.(/\b(ctrl|control)\b/i, '⌘') },
		children: { value: withMacHints(entry.children, copies) },
	})
}

/** The entries, with the hints that a Mac's user has to press once shortcuts are bound. */
export function withMacHints<List>(list: List, copies: Copies = new Map()): List {
	if (Array.isArray(list) && !copies.has(list)) {
		// Noted before it is filled, since a list may be among its own children.
		const copy: unknown[] = []
		copies.set(list, copy)
		copy.push(...list.map((entry) => withMacHint(entry, copies)))
	}
	return copies.get(list) as List | undefined ?? list
}
