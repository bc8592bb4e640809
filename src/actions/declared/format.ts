/** What a declared action needs to know of a file. A node from `@nextcloud/files` has all of it. */
export interface DeclaredActionItem {
	fileid?: number | string
	/** Relative to the user's files. */
	path?: string
	mime?: string
}

/** One entry of an app's `context-menu` capability, checked. */
export interface Declaration {
	id: string
	name: string
	/** With its placeholders. */
	url: string
	method: 'GET' | 'POST'
	/** In lower case. None means every file and folder. */
	mimePrefixes: string[]
	/** The body of a POST, with its placeholders. */
	params?: Record<string, unknown>
	icon?: string
}

export interface DeclaredRequest {
	url: string
	method: Declaration['method']
	json?: string
}

/** What a declarative reply asks to show. Only a cell with a safe address has `href`. */
export interface DeclaredView {
	isHorizontal: boolean
	rows: { text: string, href?: string }[][]
}

export type Outcome = { kind: 'success' | 'error', text: string } | { kind: 'view', view: DeclaredView }

const NEWEST_KNOWN_VERSION = 0.1

/** Whether a capability or a reply is in a format that is understood here. One that names no version is taken to be. */
export function isKnownVersion(version: unknown): boolean {
	if (version === undefined || version === null) {
		return true
	}
	return (typeof version === 'number' || typeof version === 'string') && parseFloat(String(version)) <= NEWEST_KNOWN_VERSION
}
