import type { FileStat, ResponseDataDetailed } from 'webdav'
import { attempt } from '../attempt'
import { RequestFailure } from '../RequestFailure'
import { client, davPath } from './client'
import type { FileEntry } from './FileEntry'
import { prepareNodes } from './nodes'
import { buildPropfind } from './propfind'
import { toFileEntry } from './toFileEntry'

export interface Listing {
	folder: FileEntry
	files: FileEntry[]
}

/** A folder and everything in it, from one request. */
export function listFolder(path: string, signal?: AbortSignal): Promise<Listing> {
	const nodesPrepared = prepareNodes()
	return attempt(async () => {
		const options = { data: buildPropfind(), details: true, includeSelf: true, signal } as const
		const { data: [folder, ...children] } = await client.getDirectoryContents(davPath(path), options) as ResponseDataDetailed<FileStat[]>
		if (folder.type !== 'directory') {
			throw new RequestFailure('gone')
		}
		await nodesPrepared
		return { folder: toFileEntry(folder), files: children.map(toFileEntry) }
	})
}
