import type { FileEntry } from './dav/FileEntry'
import type { RequestFailure } from './RequestFailure'

/** Leaves the browser some of its six connections to a server. */
const PARALLEL_REQUESTS = 4

export interface FileFailure {
	file: FileEntry
	failure: RequestFailure
}

/** Runs a request for every file, also after one has failed, and resolves to the failures in the files' order. */
export async function forEachFile(files: readonly FileEntry[], request: (file: FileEntry) => Promise<unknown>): Promise<FileFailure[]> {
	const failures = new Map<FileEntry, RequestFailure>()
	const queue = files.values()
	await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, async () => {
		for (const file of queue) {
			await request(file).catch((failure) => failures.set(file, failure))
		}
	}))
	return files.flatMap((file) => {
		const failure = failures.get(file)
		return failure ? [{ file, failure }] : []
	})
}
