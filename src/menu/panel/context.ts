import type { Ref } from 'vue'
import type { MenuLevel, SubmenuInput } from '../dom/MenuLevel'
import type { ResolvedEntry } from '../entries/resolved'
import type { MenuAction } from '../entries/types'
import type { MenuModel } from '../model/useMenuModel'

/** Why a list has no entries. */
export type ListState = 'loading' | 'empty' | 'error'

export type ListContent = ResolvedEntry[] | ListState

/** What every part of one open menu shares. */
export interface MenuContext extends MenuModel {
	resolve(list: unknown, parents: readonly MenuAction[]): ListContent
}

/** What the entries of one menu or submenu share. */
export interface LevelContext extends MenuLevel {
	menu: MenuContext
	/** To bind to the element that is the level's `panel`. */
	panelRef: Ref<HTMLElement | undefined>
	/** The entries that lead here. */
	parents(): readonly MenuAction[]
	submenu: Ref<{ key: string, trigger: HTMLElement, input: SubmenuInput } | null>
	/** `hidden` while a submenu has taken this level's place. */
	visibility: Ref<'visible' | 'hidden'>
	/** How many entries are rendered so far. */
	limit: Ref<number>
}
