/** What a `DELETE` does. At the root of a received share or of a storage it takes only that out of the user's files. */
export type Removal = 'delete' | 'leave' | 'disconnect'

/** A file or a folder. Entries are replaced, never changed, so that Vue need not watch 10,000 of them. */
export interface FileEntry {
	readonly fileid: number
	/** Relative to the user's files, with a leading slash. */
	readonly path: string
	readonly name: string
	readonly mime: string
	readonly isFolder: boolean
	/** In bytes; negative while the server does not know it. */
	readonly size: number
	/** In milliseconds; `0` when the server gives none. */
	readonly modified: number
	readonly isFavorite: boolean
	readonly canDownload: boolean
	readonly canRename: boolean
	readonly canDelete: boolean
	readonly removal: Removal
	/** The WebDAV properties as they were listed, for the file's node. */
	readonly properties: Readonly<Record<string, unknown>>
}
