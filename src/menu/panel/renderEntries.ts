// Render functions, so that an entry costs no component.
import type { VNode } from 'vue'
import type { NodeChildren } from '../adapterTypes'
import type { ResolvedAction, ResolvedEntry } from '../entries/resolved'
import type { LevelContext, ListContent, ListState } from './context'
import type { ListRole } from './entryAttributes'
import { h } from '../adapter'
import { focusItem } from '../dom/focus'
import { entryAttributes, isLink } from './entryAttributes'
import { renderIcon } from './renderIcon'

const part = (name: string, children?: NodeChildren, tag = 'span'): VNode => h(tag, { class: `cn-context-menu__${name}` }, children)

/** `button-vue` keeps the server's button styles off. */
const itemClass = (kind?: string) => `cn-context-menu__item button-vue${kind ? ` cn-context-menu__item--${kind}` : ''}`

/** The parts of a menu have roles. In a dialog they stay plain elements. */
const roleIn = (listRole: ListRole, role: string) => listRole === 'menu' ? role : undefined

/** Back, or a state of the list. A state is an entry too, so that the focus can land on it and a screen reader reads it. */
export function renderOwnEntry(level: LevelContext, kind: 'back' | ListState, listRole: ListRole, click?: (event: MouseEvent) => void) {
	const attrs = { type: 'button', role: roleIn(listRole, 'menuitem'), 'aria-disabled': !click || undefined }
	return h('li', { key: `own ${kind}`, attrs: { role: roleIn(listRole, 'presentation') } }, [
		h('button', { class: itemClass(kind), attrs, on: click && { click } }, [part('icon'), part('label', level.menu.texts[kind]())]),
	])
}

function onEntryClick(level: LevelContext, entry: ResolvedAction, event: MouseEvent): void {
	const control = event.currentTarget as HTMLElement
	const { type, children, panel } = entry.source
	// The second click of a double click is no second wish, except on a checkbox.
	if (entry.disabled || (event.detail > 1 && type !== 'checkbox')) {
		event.preventDefault()
		return
	}
	if (children || panel) {
		focusItem(level.panel, control)
	}
	if (children) {
		level.openSubmenu(control, event.detail ? 'pointer' : 'keyboard')
	} else {
		level.menu.activate(entry)
	}
}

function renderControl(level: LevelContext, entry: ResolvedAction, listRole: ListRole, isExpanded: boolean): VNode {
	const { label, description, source: { shortcut, destructive } } = entry
	return h(isLink(entry) ? 'a' : 'button', {
		class: itemClass(destructive ? 'destructive' : undefined),
		attrs: entryAttributes(entry, listRole, isExpanded),
		on: { click: (event: MouseEvent) => onEntryClick(level, entry, event) },
	}, [
		renderIcon(entry.icon),
		description ? part('text', [part('label', label), part('description', description)]) : part('label', label),
		shortcut ? h('kbd', { class: 'cn-context-menu__shortcut', attrs: { 'aria-hidden': 'true' } }, shortcut) : undefined,
	])
}

/** A level's entries up to its limit, or why it has none. `Submenu` is the component for an open submenu. */
export function renderEntries(level: LevelContext, content: ListContent, Submenu: object, listRole: ListRole): VNode[] {
	let room = level.limit.value

	function renderAction(entry: ResolvedAction): NodeChildren {
		const isExpanded = Boolean(entry.source.children) && !entry.disabled && level.submenu.value?.key === entry.key
		const control = renderControl(level, entry, listRole, isExpanded)
		return isExpanded ? [control, h(Submenu, { props: { entry, parent: level } })] : [control]
	}

	function renderEntry(entry: ResolvedEntry): VNode {
		const { key } = entry
		if (entry.kind === 'separator') {
			return h('li', { key, class: 'cn-context-menu__separator', attrs: { role: roleIn(listRole, 'separator') } })
		}
		room--
		const data = { key, attrs: { role: roleIn(listRole, 'presentation') } }
		if (entry.kind === 'action') {
			return h('li', data, renderAction(entry))
		}
		const group = h('ul', { attrs: { role: roleIn(listRole, 'group'), 'aria-label': entry.label } }, renderList(entry.entries))
		return h('li', data, [part('caption', entry.label, 'div'), group])
	}

	function renderList(entries: ResolvedEntry[]): VNode[] {
		const nodes: VNode[] = []
		for (const entry of entries) {
			if (room <= 0) {
				level.isPartial = true
				break
			}
			nodes.push(renderEntry(entry))
		}
		return nodes
	}

	level.isPartial = false
	return typeof content === 'string' ? [renderOwnEntry(level, content, listRole)] : renderList(content)
}
