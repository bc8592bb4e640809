import type { ResolvedEntry, ResolvedGroup, ResolvedSeparator } from './resolved'

/** Puts actions under their caption. A caption or a separator is only kept once an action follows it. */
export function tidyEntries(entries: ResolvedEntry[]): ResolvedEntry[] {
	const tidy: ResolvedEntry[] = []
	let separator: ResolvedSeparator | undefined
	let group: ResolvedGroup | undefined

	for (const entry of entries) {
		if (entry.kind === 'separator') {
			separator = entry
			group = undefined
		} else if (entry.kind === 'group') {
			group = entry
		} else {
			if (separator && tidy.length) {
				tidy.push(separator)
			}
			separator = undefined
			if (group && !group.entries.length) {
				tidy.push(group)
			}
			const list = group?.entries ?? tidy
			list.push(entry)
		}
	}
	return tidy
}
