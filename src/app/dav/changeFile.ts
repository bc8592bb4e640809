import type { FileEntry } from './FileEntry'
import { attempt } from '../attempt'
import { childOf, parentOf } from '../paths'
import { davRequest, davUrl } from './client'
import { propfind } from './propfind'
import { readMultistatus } from './readMultistatus'
import { toFileEntry } from './toFileEntry'
import { RequestFailure } from '../RequestFailure'

/** Renames a file within its folder, never over another one, and resolves to its new entry. */
export async function renameFile(file: FileEntry, name: string): Promise<FileEntry> {
	const path = childOf(parentOf(file.path), name)
	await attempt(() => davRequest(file.path, { method: 'MOVE', headers: { Destination: davUrl(path), Overwrite: 'F' } }))
	try {
		// A new extension changes the MIME type, and with it the declared actions.
		const [{ properties }] = await propfind(path, 0)
		// Asked by itself, a received share lacks the right to be renamed that its folder's listing gives it.
		return toFileEntry(path, { ...properties, permissions: file.properties.permissions })
	} catch {
		// The file has its new name all the same.
		return Object.freeze({ ...file, name, path })
	}
}

export async function deleteFile(file: FileEntry): Promise<void> {
	await attempt(() => davRequest(file.path, { method: 'DELETE' }))
}

/** Marks or unmarks a favourite, and resolves to the file's new entry. */
export function setFavorite(file: FileEntry, isFavorite: boolean): Promise<FileEntry> {
	return attempt(async () => {
		const reply = await davRequest(file.path, {
			method: 'PROPPATCH',
			headers: { 'Content-Type': 'application/xml; charset=utf-8' },
			data: `<?xml version="1.0"?>
<d:propertyupdate xmlns:d="DAV:" xmlns:oc="http://owncloud.org/ns">
<d:set><d:prop><oc:favorite>${Number(isFavorite)}</oc:favorite></d:prop></d:set>
</d:propertyupdate>`,
		})
		// The reply is 207 even when the property was refused. The verdict is inside.
		const status = readMultistatus(reply)[0].groups[0]?.status
		if (!(status < 300)) {
			throw RequestFailure.fromStatus(status)
		}
		return Object.freeze({ ...file, isFavorite })
	})
}
