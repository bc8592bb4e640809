import type { Ref } from 'vue'
import type { MenuLevel, SubmenuCause } from '../dom/MenuLevel'
import type { ResolvedAction, ResolvedEntry, Warn } from '../entries/resolved'
import type { MenuAction } from '../entries/types'

export type MenuTexts = Record<'menu' | 'back' | 'loading' | 'empty' | 'error', () => string>

/** What a list shows: entries, or why there are none. */
export type ListContent = ResolvedEntry[] | 'loading' | 'empty' | 'error'

/** What every part of one open menu shares. */
export interface MenuContext {
	item(): unknown
	texts: MenuTexts
	resolve(list: unknown, parents: readonly MenuAction[]): ListContent
	activate(entry: ResolvedAction): void
	warn: Warn
}

/** What the entries of one menu or submenu share. */
export interface LevelContext {
	menu: MenuContext
	level: MenuLevel
	/** The entries that lead here. */
	parents(): readonly MenuAction[]
	submenu: Ref<{ key: string, trigger: HTMLElement, cause: SubmenuCause } | null>
	/** Whether a submenu has taken this level's place. */
	isCovered: Ref<boolean>
	/** How many entries are rendered so far. */
	limit: Ref<number>
}
