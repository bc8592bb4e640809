import type { FileStat, ResponseDataDetailed } from 'webdav'
import { attempt } from '../attempt'
import { RequestFailure } from '../RequestFailure'
import { client, davPath } from './client'
import type { FileEntry } from './FileEntry'
import { PROPFIND, toFileEntry } from './toFileEntry'

/** Everything in a folder, from one request. */
export function listFolder(path: string, signal?: AbortSignal): Promise<FileEntry[]> {
	return attempt(async () => {
		const options = { data: PROPFIND, details: true, includeSelf: true, signal } as const
		const { data: [folder, ...children] } = await client.getDirectoryContents(davPath(path), options) as ResponseDataDetailed<FileStat[]>
		if (folder.type !== 'directory') {
			throw new RequestFailure('gone')
		}
		return children.map(toFileEntry)
	})
}
