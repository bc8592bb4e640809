import type { MenuAction } from './types'

function quotedName(entry: unknown): string | undefined {
	try {
		const { label, id } = entry as MenuAction
		const name = typeof label === 'string' && label.trim() ? label : id
		return name === undefined ? undefined : `"${name}"`
	} catch {
		// No object, or one whose getter throws.
		return undefined
	}
}

/** What a warning calls an entry: its label or id, else its position. */
export function entryName(entry: unknown, index: number, parent?: MenuAction): string {
	return `Entry ${quotedName(entry) ?? index + 1}${parent ? ` of ${quotedName(parent) ?? 'a submenu'}` : ''}`
}
