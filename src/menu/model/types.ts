import type { OwnedRequest } from '../currentRequest'

type TextProp = 'menuLabel' | 'backLabel' | 'loadingText' | 'emptyText' | 'errorText' | 'selectionText'

export interface MenuProps extends Partial<Record<TextProp, string>> {
	open?: boolean
	actions: unknown
	targetItem?: unknown
	selection: readonly unknown[]
	activePanel?: string | null
	closeOnClick: boolean
	closeOnScroll: boolean
}

/** The menu as a user sees it. Moving to another row starts a new opening. */
export interface Opening {
	kind: 'opening'
	request: OwnedRequest
	/** Gets the focus back. */
	opener?: Element | null
}

/** A run that nobody sees, with entries of its own. Nothing of the app's is called for it, or told of it. */
export interface Rehearsal {
	kind: 'rehearsal'
	request: OwnedRequest
	actions: unknown[]
}

export type Showing = Opening | Rehearsal
