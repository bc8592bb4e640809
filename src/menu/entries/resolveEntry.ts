import type { ResolveContext, ResolvedAction, ResolvedEntry } from './resolved'
import type { MenuAction, MenuEntry } from './types'
import { entryFault } from './faults'
import { isSafeHref } from './isSafeHref'

/** Reports a fault of the entry at hand. */
type Complain = (problem: string, cause?: unknown) => void

export function asText(value: unknown): string | undefined {
	return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** Reads an entry's fields for the target or the selection. A field that throws is reported, and gives its fallback. */
function fieldsOf(entry: MenuAction, { item, items: selection }: Pick<ResolveContext, 'item' | 'items'>, complain: Complain) {
	const items = selection ?? [item]
	function valueFor(field: unknown, each: unknown): unknown {
		if (typeof field !== 'function') {
			return field
		}
		return selection ? field(each, selection) : field(each)
	}
	function guard<V>(name: keyof MenuAction, fallback: V, read: (field: unknown) => V): V {
		try {
			return read(entry[name])
		} catch (error) {
			complain(`its ${name} threw`, error)
			return fallback
		}
	}
	return {
		/** `null` when it threw. */
		text(name: 'label' | 'title' | 'description' | 'href') {
			return guard<string | null | undefined>(name, null, (field) => asText(valueFor(field, item)))
		},
		visible: () => guard('visible', false, (field) => field === undefined || items.every((each) => valueFor(field, each))),
		disabled: () => guard('disabled', true, (field) => Boolean(field) && items.some((each) => valueFor(field, each))),
		checked: () => guard<ResolvedAction['checked']>('checked', false, (field) => {
			const count = items.filter((each) => valueFor(field, each)).length
			return count === items.length || (count > 0 && entry.type === 'checkbox' && 'mixed')
		}),
	}
}

/** Resolves one entry, leaving its children for when they are shown. A hidden or malformed one gives nothing. */
export function resolveEntry(candidate: unknown, context: ResolveContext, complain: Complain): ResolvedEntry | undefined {
	const fault = entryFault(candidate)
	if (fault) {
		complain(fault)
		return
	}
	const { type, visibility } = candidate as MenuEntry
	const source = candidate as MenuAction
	const isAction = type !== 'separator' && type !== 'caption'
	const fields = fieldsOf(source, context, complain)
	const isOffered = !context.items || !isAction || source.bulkHandler || Array.isArray(source.children)
	if (!isOffered || !fields.visible() || (visibility && !context.isAllowed(visibility))) {
		return
	}
	if (type === 'separator') {
		return { kind: 'separator', key: '' }
	}

	const label = fields.text('label')
	if (!label?.trim()) {
		if (label !== null) {
			complain('its label is no text')
		}
		return
	}
	if (type === 'caption') {
		return { kind: 'group', key: '', label, entries: [] }
	}

	// A link leads to one item, so a bulk menu runs the handler instead.
	const address = context.items || source.children ? undefined : fields.text('href')
	const href = address && isSafeHref(address) ? address : undefined
	if (address && !href) {
		complain('its href is no relative, http(s), mailto or tel address')
	}
	const isDeadLink = !href && address !== undefined && address !== '' && !source.handler
	return {
		kind: 'action',
		key: '',
		source,
		label,
		href,
		icon: source.icon,
		disabled: fields.disabled() || isDeadLink,
		checked: type ? fields.checked() : undefined,
		title: fields.text('title') ?? undefined,
		description: fields.text('description') ?? undefined,
	}
}

/** For callers that render an entry themselves, by the menu's rules. */
export function readEntry(entry: MenuAction, item: unknown, complain: Complain) {
	const { text, disabled } = fieldsOf(entry, { item }, complain)
	return { label: () => text('label') ?? '', disabled }
}
