import type { Component } from 'vue'
import type { Visibility } from '../../nextcloud/visibility'

/** A value, or a function of the item, which runs only while the menu is open. A bulk menu also passes its selection. */
export type ItemValue<T, V> = V | ((item: T, selection?: readonly T[]) => V)

/** A component, a name given to `registerIcons`, an SVG path, SVG text, an image's address, or a class such as `icon-delete`. */
export type MenuIcon = Component | object | string

interface EntryBase<T> {
	/** Keeps the focus on an entry while the list changes around it. */
	id?: string | number
	visible?: ItemValue<T, boolean>
	visibility?: Visibility
}

export interface MenuAction<T = unknown> extends EntryBase<T> {
	type?: 'checkbox' | 'radio'
	/** Plain text. */
	label: ItemValue<T, string>
	icon?: MenuIcon
	/** A string names an event that the component emits with the item. */
	handler?: ((item: T) => unknown) | string
	/** Offers the action for several selected items. */
	bulkHandler?: (items: T[]) => unknown
	disabled?: ItemValue<T, boolean>
	checked?: ItemValue<T, boolean>
	/** The native tooltip. */
	title?: ItemValue<T, string | undefined>
	/** A second line. */
	description?: ItemValue<T, string | undefined>
	/** A hint such as `'Ctrl+C'`. It is shown and announced, and bound under `bindShortcuts`. */
	shortcut?: string
	destructive?: boolean
	/** Only relative, `http(s)`, `mailto` and `tel` addresses become links. */
	href?: ItemValue<T, string | undefined>
	target?: string
	download?: string | boolean
	/** Overrides the menu's `closeOnClick`. */
	closeOnClick?: boolean
	/** Swaps the list for the menu's slot `#panel:NAME`. */
	panel?: string
	/** A function runs when its submenu opens. */
	children?: ItemValue<T, readonly MenuEntry<T>[] | PromiseLike<readonly MenuEntry<T>[]>>
}

export interface MenuSeparator<T = unknown> extends EntryBase<T> {
	type: 'separator'
}

export interface MenuCaption<T = unknown> extends EntryBase<T> {
	type: 'caption'
	label: ItemValue<T, string>
}

export type MenuEntry<T = unknown> = MenuAction<T> | MenuSeparator<T> | MenuCaption<T>

/** An item in a component's props or a directive's value, which Vue 2 cannot make generic. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyItem = any

export type AnyMenuEntry = MenuEntry<AnyItem>

export interface MenuActionEvent<T = unknown> {
	/** The entry's label. */
	action: string
	row: T
	/** The selection, when a `bulkHandler` ran. */
	rows?: T[]
}

export interface MenuErrorEvent<T = unknown> extends MenuActionEvent<T> {
	error: unknown
}
