import type { FileNode } from '../fileNode'
import { mdiFolder } from '@mdi/js'
import { t } from '../../l10n/library'

/** A `View` of `@nextcloud/files`. Actions mostly go by its `id`. */
export interface FilesView {
	id: string
}

/** A value, or a function that gives the current one. */
type Current<V> = V | (() => V | null | undefined)

export interface Surroundings {
	/** Default: a view with the id `files`. */
	view?: Current<FilesView>
	/** The folder that is shown. Default: a read-only stand-in for the one that holds the node. */
	folder?: Current<FileNode>
	/** The nodes in that folder. A function is called only when an action reads them. Default: the nodes that are acted on. */
	contents?: Current<readonly FileNode[]>
}

/** What version 4 hands to an action. */
export interface ActionContext {
	nodes: FileNode[]
	view: FilesView
	folder: FileNode
	contents: FileNode[]
}

const READ_PERMISSION = 1

const current = <V extends object>(value: Current<V> | undefined) => typeof value === 'function' ? value() : value

const parentOf = (path: string) => path.replace(/\/[^/]*$/, '')

function folderAround({ source = '', dirname = '/', root, owner }: Partial<FileNode>) {
	const basename = dirname.slice(dirname.lastIndexOf('/') + 1)
	const address = parentOf(source)
	return {
		type: 'folder',
		mime: 'httpd/unix-directory',
		source: address,
		encodedSource: address.split('/').map((part, index) => index < 3 ? part : encodeURIComponent(part)).join('/'),
		root,
		owner,
		path: dirname,
		dirname: parentOf(dirname) || '/',
		basename,
		displayname: basename,
		permissions: READ_PERMISSION,
		attributes: {},
	}
}

/** A context for one call, so that an action which changes it changes nothing for the others. */
export function createContext(nodes: readonly FileNode[], surroundings: Surroundings): ActionContext {
	const folder = current(surroundings.folder) ?? folderAround(nodes[0] ?? {})
	const readContents = () => [...current(surroundings.contents) ?? nodes]
	const view = current(surroundings.view) ?? {
		id: 'files',
		name: t('All files'),
		icon: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${mdiFolder}"/></svg>`,
		getContents: async () => ({ folder, contents: readContents() }),
	}
	let contents: FileNode[] | undefined
	return {
		nodes: [...nodes],
		view,
		folder,
		get contents() {
			contents ??= readContents()
			return contents
		},
	}
}
