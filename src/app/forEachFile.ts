import type { FileEntry } from './dav/FileEntry'
import type { RequestFailure } from './RequestFailure'

/** Leaves the browser some of its six connections to a server. */
const PARALLEL_REQUESTS = 4

export interface FileFailure {
	file: FileEntry
	failure: RequestFailure
}

export interface Pace {
	/** One request at a time, until one has succeeded. */
	startAlone?: boolean
}

/** Runs a request for every file, also after one has failed, and resolves to the failures in the files' order. */
export async function forEachFile(files: readonly FileEntry[], request: (file: FileEntry) => Promise<unknown>, { startAlone }: Pace = {}): Promise<FileFailure[]> {
	const failures = new Map<FileEntry, RequestFailure>()
	const run = (file: FileEntry) => request(file).catch((failure) => failures.set(file, failure))
	// An array's iterator goes on where a loop has left it.
	const queue = files.values()
	for (const file of startAlone ? queue : []) {
		await run(file)
		if (!failures.has(file)) {
			break
		}
	}
	await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, async () => {
		for (const file of queue) {
			await run(file)
		}
	}))
	return files.flatMap((file) => {
		const failure = failures.get(file)
		return failure ? [{ file, failure }] : []
	})
}
