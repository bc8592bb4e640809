import type { FileEntry, Removal } from './FileEntry'

interface ShareAttribute {
	scope?: string
	key?: string
	value?: unknown
}

/** A share can be view-only although it is readable. */
function forbidsDownload(shareAttributes: unknown): boolean {
	try {
		const attributes: ShareAttribute[] = JSON.parse(String(shareAttributes || '[]'))
		return attributes.some(({ scope, key, value }) => scope === 'permissions' && key === 'download' && value === false)
	} catch {
		return false
	}
}

function removalOf(props: Record<string, unknown>): Removal {
	if (props['is-mount-root'] !== true) {
		return 'delete'
	}
	const type = String(props['mount-type'])
	if (type === 'shared') {
		return 'leave'
	}
	return type.startsWith('external') ? 'disconnect' : 'delete'
}

/** A node of @nextcloud/files would not do: it merges the right to write with the right to rename. */
export function toFileEntry(path: string, props: Record<string, unknown>): FileEntry {
	const permissions = String(props.permissions ?? '')
	const isFolder = (props.resourcetype as { collection?: unknown } | undefined)?.collection !== undefined
	return Object.freeze({
		fileid: Number(props.fileid),
		path,
		name: path.slice(path.lastIndexOf('/') + 1),
		mime: isFolder ? 'httpd/unix-directory' : String(props.getcontenttype ?? '').split(';')[0] || 'application/octet-stream',
		isFolder,
		size: Number(props.size ?? -1),
		modified: Date.parse(String(props.getlastmodified)) || 0,
		isFavorite: props.favorite === 1,
		canDownload: permissions.includes('G') && props['hide-download'] !== true && !forbidsDownload(props['share-attributes']),
		// A rename is a move, and the server moves only what may be deleted.
		canRename: permissions.includes('N') && permissions.includes('D'),
		canDelete: permissions.includes('D'),
		removal: removalOf(props),
		properties: props,
	})
}
