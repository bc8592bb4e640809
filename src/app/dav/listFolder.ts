import { attempt } from '../attempt'
import { childOf } from '../paths'
import { RequestFailure } from '../RequestFailure'
import type { FileEntry } from './FileEntry'
import { prepareNodes } from './nodes'
import { propfind } from './propfind'
import { toFileEntry } from './toFileEntry'

export interface Listing {
	folder: FileEntry
	files: FileEntry[]
}

/** A folder and everything in it, from one request. */
export function listFolder(path: string, signal?: AbortSignal): Promise<Listing> {
	const nodesPrepared = prepareNodes()
	return attempt(async () => {
		const [itself, ...children] = await propfind(path, 1, signal)
		const folder = toFileEntry(path, itself.properties)
		if (!folder.isFolder) {
			throw new RequestFailure('gone')
		}
		await nodesPrepared
		return { folder, files: children.map(({ name, properties }) => toFileEntry(childOf(path, name), properties)) }
	})
}
