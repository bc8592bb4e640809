import { attempt } from '../attempt'
import { client, davPath } from './client'
import type { FileEntry } from './FileEntry'

export function deleteFile(file: FileEntry): Promise<void> {
	return attempt(() => client.deleteFile(davPath(file.path)))
}
