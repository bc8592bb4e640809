import { Permission } from '@nextcloud/files'
import { parsePermissions, resultToNode } from '@nextcloud/files/dav'
import type { FileNode } from 'nextcloud-context-menu'
import type { FileStat } from 'webdav'
import { davPath } from './client'
import type { FileEntry } from './FileEntry'
import { toFileEntry } from './toFileEntry'

const LETTERS: [Permission, string][] = [
	[Permission.SHARE, 'R'],
	[Permission.READ, 'G'],
	[Permission.DELETE, 'D'],
	[Permission.UPDATE, 'NVW'],
	[Permission.CREATE, 'CK'],
]

/** Few enough to take less than a frame. */
const NODES_PER_TURN = 100

const nodes = new WeakMap<FileEntry, FileNode>()
let version: { resultToNode(stat: FileStat): FileNode, parsePermissions(letters: string): number } = { resultToNode, parsePermissions }

/**
 * Where apps use @nextcloud/files 4, as from Nextcloud 33, its nodes are the ones that they expect: those have
 * an `id`, and other permissions.
 */
export async function prepareNodes(): Promise<void> {
	if ('_nc_files_scope' in window) {
		// Most actions can do with the older nodes, so the folder is shown all the same.
		version = await import('nextcloud-files-4/dav').catch(() => version)
	}
}

/**
 * `resultToNode` reads these, and also copies them into the node's attributes, which refuse each by throwing.
 * That is most of the time that a node takes. What cannot be enumerated is not copied.
 */
const NODES_OWN_FIELDS = ['basename', 'displayname', 'fileid', 'mime', 'permissions', 'size']

function hideOwnFields<T extends object>(values: T): T {
	NODES_OWN_FIELDS.filter((name) => name in values).forEach((name) => Object.defineProperty(values, name, { enumerable: false }))
	return values
}

/** The node that other apps' actions get for a file. Nodes are slow to make, so each is made when it is first needed. */
export function toNode(file: FileEntry): FileNode {
	let node = nodes.get(file)
	if (!node) {
		const size = Math.max(file.size, 0)
		node = version.resultToNode(hideOwnFields({
			filename: davPath(file.path),
			basename: file.name,
			type: file.isFolder ? 'directory' : 'file',
			mime: file.mime,
			size,
			lastmod: new Date(file.modified).toUTCString(),
			etag: String(file.properties.getetag ?? '').replaceAll('"', ''),
			props: hideOwnFields({
				...file.properties,
				...!file.isFolder && { getcontentlength: size },
				displayname: file.name,
				favorite: Number(file.isFavorite),
				size,
			}),
		}) as unknown as FileStat)
		nodes.set(file, node)
	}
	return node
}

/** Makes the nodes a few at a time, while the page stays usable. Returns a function that stops it. */
export function makeNodesAhead(files: readonly FileEntry[]): () => void {
	const waiting = files.filter((file) => !nodes.has(file))
	let timer = setTimeout(function makeSome() {
		try {
			waiting.splice(-NODES_PER_TURN).forEach(toNode)
		} catch {
			// The menu reports a file that cannot be a node.
		}
		if (waiting.length > 0) {
			timer = setTimeout(makeSome)
		}
	})
	return () => clearTimeout(timer)
}

/** The entry for a node that an app has made or changed. What the node does not say stays as it was in `previous`. */
export function fromNode(node: FileNode, previous?: FileEntry): FileEntry {
	// The server's letters say more than a node's bits, so they stay while the two agree, by either version's reading.
	const listed = String(previous?.properties.permissions ?? '')
	const letters = !node.permissions || [parsePermissions, version.parsePermissions].some((parse) => parse(listed) === node.permissions)
		? listed
		: LETTERS.filter(([bit]) => node.permissions & bit).map(([, letter]) => letter).join('')
	// An app also removes attributes from the node that it was given.
	const properties = { ...(previous && nodes.get(previous) !== node && previous.properties), ...node.attributes }
	return toFileEntry(node.path, {
		...properties,
		resourcetype: node.type === 'folder' ? { collection: '' } : '',
		getcontenttype: node.mime,
		getlastmodified: new Date(node.mtime ?? previous?.modified ?? 0).toUTCString(),
		fileid: node.fileid,
		favorite: Number(properties.favorite ?? 0),
		size: node.size ?? previous?.size,
		permissions: letters,
	})
}
