import type { NodeData } from '../adapterTypes'
import type { ResolvedAction } from '../entries/resolved'

/** A list with a text field is a dialog, whose entries are plain controls. */
export type ListRole = 'menu' | 'dialog'

type Attributes = NodeData['attrs']

/** A hint such as `Ctrl + Del`, as `aria-keyshortcuts` spells it. */
function spellShortcut(hint: string): string {
	return String(hint)
		.replace(/\bctrl\b/i, 'Control')
		.replace(/\bcmd\b|⌘/i, 'Meta')
		.replace(/\bdel\b/i, 'Delete')
		.replaceAll(' ', '')
}

export const isLink = ({ href, disabled }: ResolvedAction): boolean => Boolean(href) && !disabled

export function linkAttributes({ href, source: { target, download } }: ResolvedAction) {
	const saveAs = download === true ? '' : download
	return { href, target, rel: 'noopener noreferrer', download: typeof saveAs === 'string' ? saveAs : undefined }
}

function popupAttributes({ key, source }: ResolvedAction, isExpanded: boolean): Attributes {
	if (source.children) {
		return { 'aria-haspopup': 'menu', 'aria-expanded': String(isExpanded), 'data-submenu': key }
	}
	return source.panel ? { 'aria-haspopup': 'dialog' } : undefined
}

export function entryAttributes(entry: ResolvedAction, listRole: ListRole, isExpanded: boolean): Attributes {
	const { type, shortcut } = entry.source
	return {
		role: listRole === 'menu' ? `menuitem${type ?? ''}` : type,
		title: entry.title,
		// Not `disabled`, which would hide it from the arrow keys and from a screen reader.
		'aria-disabled': entry.disabled || undefined,
		'aria-checked': type ? String(entry.checked) : undefined,
		'aria-keyshortcuts': shortcut ? spellShortcut(shortcut) : undefined,
		...popupAttributes(entry, isExpanded),
		...isLink(entry) ? linkAttributes(entry) : { type: 'button' },
	}
}
