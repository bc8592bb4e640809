import type { FileEntry } from './dav/FileEntry'
import type { RequestFailure } from './RequestFailure'
import { runEach } from '../nextcloud/runEach'

export interface FileFailure {
	file: FileEntry
	failure: RequestFailure
}

export interface Pace {
	/** One request at a time, until one has succeeded. */
	startAlone?: boolean
}

/** Runs a request for every file, also after one has failed, and resolves to the failures in the files' order. */
export async function forEachFile(
	files: readonly FileEntry[],
	request: (file: FileEntry) => Promise<unknown>,
	{ startAlone }: Pace = {},
): Promise<FileFailure[]> {
	const outcomes = []
	for (const file of startAlone ? files : []) {
		const outcome = await runEach([file], request)
		outcomes.push(outcome)
		if (outcome.done.length > 0) {
			break
		}
	}
	outcomes.push(await runEach(files.slice(outcomes.length), request))
	return outcomes.flatMap(({ failed }) => failed).map(({ item, error }) => ({ file: item, failure: error as RequestFailure }))
}
