import type { Ref } from 'vue'
import type { MenuLevel, SubmenuInput } from '../dom/MenuLevel'
import type { ResolvedEntry } from '../entries/resolved'
import type { MenuAction } from '../entries/types'
import type { MenuModel } from './useMenuModel'

/** What a list shows: entries, or why there are none. */
export type ListContent = ResolvedEntry[] | 'loading' | 'empty' | 'error'

/** What every part of one open menu shares. */
export interface MenuContext extends MenuModel {
	resolve(list: unknown, parents: readonly MenuAction[]): ListContent
}

/** What the entries of one menu or submenu share. */
export interface LevelContext extends MenuLevel {
	menu: MenuContext
	/** The entries that lead here. */
	parents(): readonly MenuAction[]
	submenu: Ref<{ key: string, trigger: HTMLElement, input: SubmenuInput } | null>
	/** `hidden` while a submenu has taken this level's place. */
	visibility: Ref<'visible' | 'hidden'>
	/** How many entries are rendered so far. */
	limit: Ref<number>
}
