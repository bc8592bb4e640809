import { onScopeDispose, type Ref, ref, shallowRef, watch } from 'vue'
import type { FileEntry } from '../dav/FileEntry'
import { listFolder } from '../dav/listFolder'
import { parentOf } from '../paths'
import type { RequestFailure } from '../RequestFailure'

/** New entries by their id, and `null` for those that are gone. */
export type FileChanges = ReadonlyMap<number, FileEntry | null>

/** An entry that belongs to another folder has been moved there, or is from a folder that was left. */
function applyChanges(files: readonly FileEntry[], changes: FileChanges, path: string): FileEntry[] {
	const changed = [...changes.values()].flatMap((file) => file && parentOf(file.path) === path ? file : [])
	// A file that takes another's name has replaced it. The old row's Delete would hit the new file.
	const taken = new Set(changed.map((file) => file.path))
	return [...files.filter((file) => !changes.has(file.fileid) && !taken.has(file.path)), ...changed]
}

/** The files in the folder at `path`. */
export function useFolder(path: Readonly<Ref<string>>) {
	const folder = shallowRef<FileEntry | null>(null)
	const files = shallowRef<readonly FileEntry[]>([])
	const isLoading = ref(false)
	const failure = shallowRef<RequestFailure | null>(null)
	let listing = new AbortController()
	/** A listing that is under way may not have these yet. */
	let changedMeanwhile: FileChanges = new Map()

	/** Lists the folder again. Its rows stay on screen meanwhile, and also if that fails while the folder is still there. */
	async function refresh(): Promise<void> {
		listing.abort()
		listing = new AbortController()
		const { signal } = listing
		isLoading.value = files.value.length === 0
		failure.value = null
		changedMeanwhile = new Map()
		const outcome = await listFolder(path.value, signal).catch((error: RequestFailure) => error)
		if (signal.aborted) {
			return
		}
		isLoading.value = false
		if ('files' in outcome) {
			folder.value = outcome.folder
			files.value = applyChanges(outcome.files, changedMeanwhile, path.value)
		} else if (files.value.length === 0 || outcome.kind === 'gone') {
			files.value = []
			failure.value = outcome
		}
	}

	watch(path, () => {
		folder.value = null
		files.value = []
		refresh()
	}, { immediate: true })
	onScopeDispose(() => listing.abort())

	function update(changes: FileChanges): void {
		changedMeanwhile = new Map([...changedMeanwhile, ...changes])
		files.value = applyChanges(files.value, changes, path.value)
	}

	return { folder, files, isLoading, failure, refresh, update }
}
