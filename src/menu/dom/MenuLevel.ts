import type { Side } from './placement'
import { closest, PANEL } from './elements'

export type SubmenuInput = 'hover' | 'pointer' | 'keyboard'

/** The menu, or one of its open submenus, as the keyboard and the pointer see it. */
export interface MenuLevel {
	panel: HTMLElement
	child?: MenuLevel
	/** The side of its parent that it opened on. */
	side?: Side
	/** Where the focus last was. Index -1 is the list itself. */
	focused?: { element: Element, index: number }
	/** Whether some entries are still to be rendered. */
	isPartial?: boolean
	/** Renders them. */
	complete(): Promise<void>
	openSubmenu(trigger: HTMLElement, input: SubmenuInput): void
	closeSubmenu(): void
}

/** The menu and its open submenus, outermost first. */
export function openLevels(root: MenuLevel): MenuLevel[] {
	return root.child ? [root, ...openLevels(root.child)] : [root]
}

export function levelOf(root: MenuLevel, target: EventTarget | null): MenuLevel | undefined {
	const panel = closest(target, PANEL)
	return openLevels(root).find((level) => level.panel === panel)
}

export const canOpenSubmenu = (item: Element | undefined): boolean => Boolean(item?.matches('[data-submenu]:not([aria-disabled])'))
