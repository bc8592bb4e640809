import type { InjectionKey, Ref } from 'vue'
import type { MenuLevel, SubmenuCause } from '../dom/MenuLevel'
import type { ResolvedAction, ResolvedEntry, Warn } from '../entries/resolved'
import type { MenuAction } from '../entries/types'

export interface MenuTexts {
	menu: string
	back: string
	loading: string
	empty: string
	error: string
}

/** What a list shows: entries, or why there are none. */
export type ListContent = ResolvedEntry[] | 'loading' | 'empty' | 'error'

/** What every part of one open menu shares. */
export interface MenuContext {
	item(): unknown
	texts(): MenuTexts
	resolve(list: unknown, parents: readonly MenuAction[]): ListContent
	activate(entry: ResolvedAction): void
	warn: Warn
}

/** What the entries of one menu or submenu share. */
export interface LevelContext {
	level: MenuLevel
	/** The entries that lead here. */
	parents(): readonly MenuAction[]
	/** `false` in a dialog, whose entries are plain controls. */
	isMenu(): boolean
	submenu: Ref<{ key: string, trigger: HTMLElement, cause: SubmenuCause } | null>
	/** Whether a submenu has taken this level's place. */
	isCovered: Ref<boolean>
}

export const MENU_CONTEXT: InjectionKey<MenuContext> = Symbol('menu')
export const LEVEL_CONTEXT: InjectionKey<LevelContext> = Symbol('level')
