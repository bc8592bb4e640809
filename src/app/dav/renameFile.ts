import type { FileStat, ResponseDataDetailed } from 'webdav'
import { attempt } from '../attempt'
import { pathOf, segmentsOf } from '../paths'
import { client, davPath } from './client'
import type { FileEntry } from './FileEntry'
import { PROPFIND, toFileEntry } from './toFileEntry'

/** Renames a file within its folder, never over another one, and resolves to its new entry. */
export async function renameFile(file: FileEntry, name: string): Promise<FileEntry> {
	const path = pathOf([...segmentsOf(file.path).slice(0, -1), name])
	await attempt(() => client.moveFile(davPath(file.path), davPath(path), { overwrite: false }))
	try {
		// A new extension changes the MIME type, and with it the declared actions.
		const { data } = await client.stat(davPath(path), { data: PROPFIND, details: true }) as ResponseDataDetailed<FileStat>
		return toFileEntry(data)
	} catch {
		// The file has its new name all the same.
		return Object.freeze({ ...file, name, path })
	}
}
