import { subscribe, unsubscribe } from '@nextcloud/event-bus'
import { getRootPath } from '@nextcloud/files/dav'
import type { FileNode } from 'nextcloud-context-menu'
import { onScopeDispose, type Ref } from 'vue'
import type { FileEntry } from '../dav/FileEntry'
import { fromNode } from '../dav/nodes'
import type { FileChanges } from './useFolder'

interface Folder {
	path: Readonly<Ref<string>>
	files: Readonly<Ref<readonly FileEntry[]>>
	update: (changes: FileChanges) => void
	refresh: () => unknown
	askForName: (file: FileEntry) => void
}

type Kind = 'changed' | 'deleted' | 'rename'

/** A file in the trash bin, or an old version, has the id of the file itself. */
function isUsersFile(node: Partial<FileNode> | undefined): node is FileNode {
	return typeof node?.path === 'string' && node.root === getRootPath()
}

/** Keeps the open folder in step with what other apps announce through `files:node:*`. */
export function useNodeEvents({ path, files, update, refresh, askForName }: Folder): void {
	let waiting: { kind: Kind, node: FileNode }[] = []
	let timer: ReturnType<typeof setTimeout> | undefined

	function applyWaiting(): void {
		const events = waiting
		waiting = []
		const known = new Map(files.value.map((file) => [file.fileid, file]))
		const changes = new Map<number, FileEntry | null>()
		let isOutdated = false

		for (const { kind, node } of events) {
			const id = node.fileid ?? 0
			const isInFolder = node.dirname === path.value
			const isAroundFolder = path.value.startsWith(`${node.path}/`)
			if (node.path === path.value || (kind === 'deleted' && isAroundFolder) || (isInFolder && id <= 0)) {
				isOutdated = true
			} else if (kind === 'deleted' && isInFolder) {
				changes.set(id, null)
			} else if (kind === 'changed' && (isInFolder || known.has(id))) {
				changes.set(id, fromNode(node, known.get(id)))
			} else if (kind === 'rename' && isInFolder) {
				askForName(changes.get(id) ?? known.get(id) ?? fromNode(node))
			}
		}
		if (changes.size > 0) {
			update(changes)
		}
		if (isOutdated) {
			refresh()
		}
	}

	/** An action on a selection sends an event for each file, and the list is sorted once for all of them. */
	function note(kind: Kind, node: Partial<FileNode> | undefined): void {
		if (isUsersFile(node) && waiting.push({ kind, node }) === 1) {
			timer = setTimeout(applyWaiting)
		}
	}

	const onChange = (node: unknown) => note('changed', node as FileNode)
	const listeners = Object.entries({
		'files:node:created': onChange,
		'files:node:updated': onChange,
		'files:node:renamed': onChange,
		'files:node:moved': (move: unknown) => onChange((move as { node?: unknown } | undefined)?.node),
		'files:node:deleted': (node: unknown) => note('deleted', node as FileNode),
		// This one asks the list to let the user rename the file.
		'files:node:rename': (node: unknown) => note('rename', node as FileNode),
	})
	listeners.forEach(([name, listener]) => subscribe(name, listener))
	onScopeDispose(() => {
		clearTimeout(timer)
		listeners.forEach(([name, listener]) => unsubscribe(name, listener))
	})
}
