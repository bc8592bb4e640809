// Render functions, so that an entry costs no component.
import type { Component, VNode, VNodeChildren } from 'vue'
import type { ResolvedIcon } from '../entries/icons'
import type { ResolvedAction, ResolvedEntry } from '../entries/resolved'
import type { LevelContext, ListContent } from './context'
import { h } from 'vue'
import { focusItem } from '../dom/focus'
import { tintIcon } from '../dom/tintIcon'
import { resolveIcon } from '../entries/icons'

const part = (name: string, children?: VNodeChildren, tag = 'span'): VNode => h(tag, { staticClass: `cn-context-menu__${name}` }, children)

/** `button-vue` keeps the server's button styles off. */
const itemClass = (kind?: string | false) => `cn-context-menu__item button-vue${kind ? ` cn-context-menu__item--${kind}` : ''}`

function renderIcon({ component, path, url, className = '' }: ResolvedIcon) {
	return (component || path || url || className) && h('span', {
		key: `icon ${url ?? className}`,
		staticClass: `cn-context-menu__icon ${className}`,
		attrs: { 'aria-hidden': 'true' },
		hook: url || className ? { insert: ({ elm }: VNode) => tintIcon(elm as HTMLElement) } : undefined,
	}, [
		component && h(component as Component, { attrs: { size: 20 } }),
		path && h('svg', { attrs: { viewBox: '0 0 24 24', width: 20, fill: 'currentcolor' } }, [h('path', { attrs: { d: path } })]),
		url && h('img', { attrs: { src: url, alt: '' } }),
	])
}

/** Back, or a state of the list. A state is an entry too, so that the focus can land on it and a screen reader reads it. */
export function renderOwnEntry({ menu }: LevelContext, kind: 'back' | Extract<ListContent, string>, isMenu = true, click?: (event: MouseEvent) => void): VNode {
	return h('li', { key: `own ${kind}`, attrs: { role: isMenu && 'presentation' } }, [
		h('button', { staticClass: itemClass(kind), attrs: { type: 'button', role: isMenu && 'menuitem', 'aria-disabled': !click }, on: click && { click } }, [
			part('icon'),
			part('label', menu.texts[kind]()),
		]),
	])
}

/**
 * @param level shows them
 * @param content its entries, or why it has none
 * @param Submenu the component for an open submenu
 * @param isMenu `false` in a dialog, whose entries are plain controls
 */
export function renderEntries(level: LevelContext, content: ListContent, Submenu: Component, isMenu = true): VNode[] {
	const { menu, submenu, limit } = level
	let room = limit.value

	function onClick(entry: ResolvedAction, event: MouseEvent): void {
		const control = event.currentTarget as HTMLElement
		const { type, children, panel } = entry.source
		// The second click of a double click is no second wish, except on a checkbox.
		if (entry.disabled || (event.detail > 1 && type !== 'checkbox')) {
			return event.preventDefault()
		}
		if (children || panel) {
			focusItem(level.panel, control)
		}
		return children ? level.openSubmenu(control, event.detail ? 'pointer' : 'keyboard') : menu.activate(entry)
	}

	function renderAction(entry: ResolvedAction): VNodeChildren {
		const { key, href, disabled, description, source: { type, children, panel, shortcut, target, download, destructive } } = entry
		const isLink = href && !disabled
		const isExpanded = Boolean(children) && !disabled && submenu.value?.key === key
		const attrs = {
			role: isMenu ? `menuitem${type ?? ''}` : type,
			title: entry.title,
			// Not `disabled`, which would hide it from the arrow keys and from a screen reader.
			'aria-disabled': disabled,
			'aria-checked': type && String(entry.checked),
			'aria-keyshortcuts': shortcut && String(shortcut).replace(/\bctrl\b/i, 'Control').replace(/\bcmd\b|⌘/i, 'Meta').replace(/\bdel\b/i, 'Delete').replaceAll(' ', ''),
			'aria-haspopup': children ? 'menu' : panel && 'dialog',
			...children && { 'aria-expanded': String(isExpanded), 'data-submenu': key },
			...isLink ? { href, target, download: download === true ? '' : download, rel: 'noopener noreferrer' } : { type: 'button' },
		}
		return [
			h(isLink ? 'a' : 'button', { staticClass: itemClass(destructive && 'destructive'), attrs, on: { click: (event: MouseEvent) => onClick(entry, event) } }, [
				renderIcon(resolveIcon(entry.icon)),
				description ? part('text', [part('label', entry.label), part('description', description)]) : part('label', entry.label),
				shortcut && h('kbd', { staticClass: 'cn-context-menu__shortcut', attrs: { 'aria-hidden': 'true' } }, shortcut),
			]),
			isExpanded && h(Submenu, { props: { entry, parent: level } }),
		]
	}

	function renderEntry(entry: ResolvedEntry): VNode {
		const { key } = entry
		if (entry.kind === 'separator') {
			return h('li', { key, staticClass: 'cn-context-menu__separator', attrs: { role: isMenu && 'separator' } })
		}
		room--
		return h('li', { key, attrs: { role: isMenu && 'presentation' } }, entry.kind === 'action'
			? renderAction(entry)
			: [part('caption', entry.label, 'div'), h('ul', { attrs: { role: isMenu && 'group', 'aria-label': entry.label } }, renderList(entry.entries))])
	}

	function renderList(entries: ResolvedEntry[]): VNode[] {
		const nodes: VNode[] = []
		entries.every((entry) => !(level.isPartial = room <= 0) && nodes.push(renderEntry(entry)))
		return nodes
	}

	level.isPartial = false
	return typeof content === 'string' ? [renderOwnEntry(level, content, isMenu)] : renderList(content)
}
