import { attempt } from '../attempt'
import { RequestFailure } from '../RequestFailure'
import { client, davPath } from './client'
import type { FileEntry } from './FileEntry'
import { prepareNodes } from './nodes'
import { buildPropfind } from './propfind'
import { readListing } from './readListing'
import { toFileEntry } from './toFileEntry'

export interface Listing {
	folder: FileEntry
	files: FileEntry[]
}

/** A folder and everything in it, from one request. */
export function listFolder(path: string, signal?: AbortSignal): Promise<Listing> {
	const nodesPrepared = prepareNodes()
	return attempt(async () => {
		const response = await client.customRequest(davPath(path).replace(/\/?$/, '/'), {
			method: 'PROPFIND',
			// Without `Prefer`, the server takes far longer, to list for each file the properties that it lacks.
			headers: { Depth: '1', Prefer: 'return=minimal', 'Content-Type': 'application/xml; charset=utf-8' },
			data: buildPropfind(),
			signal,
		})
		const [folder, ...children] = readListing(await response.text(), path)
		if (folder?.type !== 'directory') {
			throw new RequestFailure(folder ? 'gone' : 'other')
		}
		await nodesPrepared
		return { folder: toFileEntry(folder), files: children.map(toFileEntry) }
	})
}
