import { onScopeDispose, type Ref, ref, shallowRef, watch } from 'vue'
import type { FileEntry } from '../dav/FileEntry'
import { listFolder } from '../dav/listFolder'
import type { RequestFailure } from '../RequestFailure'

/** New entries by their id, and `null` for those that are gone. */
export type FileChanges = ReadonlyMap<number, FileEntry | null>

function applyChanges(files: readonly FileEntry[], changes: FileChanges): FileEntry[] {
	return files.flatMap((file) => changes.has(file.fileid) ? changes.get(file.fileid) ?? [] : file)
}

/** The files in the folder at `path`. */
export function useFolder(path: Readonly<Ref<string>>) {
	const files = shallowRef<readonly FileEntry[]>([])
	const isLoading = ref(false)
	const failure = shallowRef<RequestFailure | null>(null)
	let listing = new AbortController()
	/** A listing that is under way may not have these yet. */
	let changedMeanwhile: FileChanges = new Map()

	/** Lists the folder again. Its rows stay on screen meanwhile, and also if that fails. */
	async function refresh(): Promise<void> {
		listing.abort()
		const { signal } = listing = new AbortController()
		isLoading.value = files.value.length === 0
		failure.value = null
		changedMeanwhile = new Map()
		const outcome = await listFolder(path.value, signal).catch((error: RequestFailure) => error)
		if (signal.aborted) {
			return
		}
		isLoading.value = false
		if (Array.isArray(outcome)) {
			files.value = applyChanges(outcome, changedMeanwhile)
		} else if (files.value.length === 0) {
			failure.value = outcome
		}
	}

	watch(path, () => {
		files.value = []
		refresh()
	}, { immediate: true })
	onScopeDispose(() => listing.abort())

	/** An id from a folder that was left changes nothing. */
	function update(changes: FileChanges): void {
		changedMeanwhile = new Map([...changedMeanwhile, ...changes])
		files.value = applyChanges(files.value, changes)
	}

	return { files, isLoading, failure, refresh, update }
}
