/** What the sources read of a node. A `File` or a `Folder` of `@nextcloud/files` 3 or 4 has all of it. */
export interface FileNode {
	fileid?: number
	/** The full WebDAV address, not encoded. */
	source: string
	root?: string | null
	/** Relative to `root`, as `dirname` is. */
	path: string
	dirname: string
	basename: string
	type: string
	mime?: string
	size?: number
	mtime?: Date
	owner?: string | null
	permissions: number
	attributes: Record<string, unknown>
}

export interface FileNodeOptions<T> {
	/** For a menu whose items are no nodes themselves. An item for which it gives nothing has no entries. */
	toNode?: (item: T) => FileNode | null | undefined
}

/** The items as nodes. None unless every one is a node: an action on a part of a selection would surprise. */
export function nodesOf<T>(items: readonly T[], { toNode }: FileNodeOptions<T>): FileNode[] {
	const nodes = items.map((item) => toNode && item !== null && item !== undefined ? toNode(item) : item)
	return nodes.every((node) => typeof node === 'object' && node !== null) ? nodes as FileNode[] : []
}
