import { parseXML } from 'webdav'
import { attempt } from '../attempt'
import { RequestFailure } from '../RequestFailure'
import { client, davPath } from './client'
import type { FileEntry } from './FileEntry'

/** Marks or unmarks a favourite, and resolves to the file's new entry. */
export function setFavorite(file: FileEntry, isFavorite: boolean): Promise<FileEntry> {
	return attempt(async () => {
		const response = await client.customRequest(davPath(file.path), {
			method: 'PROPPATCH',
			headers: { 'Content-Type': 'application/xml; charset=utf-8' },
			data: `<?xml version="1.0"?>
<d:propertyupdate xmlns:d="DAV:" xmlns:oc="http://owncloud.org/ns">
<d:set><d:prop><oc:favorite>${Number(isFavorite)}</oc:favorite></d:prop></d:set>
</d:propertyupdate>`,
		})
		// The reply is 207 even when the property was refused. The verdict is inside.
		const [{ propstat }] = (await parseXML(await response.text())).multistatus.response
		const status = Number(propstat?.status.split(' ')[1])
		if (!(status < 300)) {
			throw RequestFailure.fromStatus(status)
		}
		return Object.freeze({ ...file, isFavorite })
	})
}
