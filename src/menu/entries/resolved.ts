import type { MenuAction } from './types'
import type { Visibility } from '../../nextcloud/visibility'

/** Reports a fault in the caller's entries. `problem` names the entry. */
export type Warn = (problem: string, cause?: unknown) => void

export interface ResolveContext {
	item: unknown
	/** The selection, in a bulk menu. */
	items?: unknown[]
	isAllowed(visibility: Visibility): boolean
	warn: Warn
}

export interface ResolvedAction {
	kind: 'action'
	key: string
	source: MenuAction
	label: string
	icon: MenuAction['icon']
	disabled: boolean
	/** Set for checkboxes and radios only. */
	checked?: boolean | 'mixed'
	title?: string
	description?: string
	href?: string
}

export interface ResolvedSeparator {
	kind: 'separator'
	key: string
}

/** A caption with the entries under it. */
export interface ResolvedGroup {
	kind: 'group'
	key: string
	label: string
	entries: ResolvedEntry[]
}

/** An entry as it is shown for one item: every function has been called. */
export type ResolvedEntry = ResolvedAction | ResolvedSeparator | ResolvedGroup
