import { computed, ref, shallowRef } from 'vue'
import { deleteFile, renameFile, setFavorite } from '../dav/changeFile'
import type { FileEntry } from '../dav/FileEntry'
import { type FileFailure, forEachFile, type Pace } from '../forEachFile'
import { n } from '../l10n'
import { removalFailure } from '../removalTexts'
import type { FileChanges } from './useFolder'

export interface FailureReport {
	heading: string
	failures: FileFailure[]
}

/** Changes files on the server, hands the outcome to `update`, and keeps a report of whatever failed. */
export function useFileOperations(update: (changes: FileChanges) => void) {
	const reports = shallowRef<readonly FailureReport[]>([])
	const changesUnderWay = ref(0)
	const isBusy = computed(() => changesUnderWay.value > 0)

	function report(heading: string, failures: FileFailure[]): void {
		if (failures.length > 0) {
			reports.value = [...reports.value, { heading, failures }]
		}
	}

	function dismiss(dismissed: FailureReport): void {
		reports.value = reports.value.filter((other) => other !== dismissed)
	}

	/** `request` resolves to the file's new entry, or to nothing once it is deleted. A file that has vanished loses its row too. */
	async function change(
		files: readonly FileEntry[],
		request: (file: FileEntry) => Promise<FileEntry | void>,
		pace?: Pace,
	): Promise<FileFailure[]> {
		reports.value = []
		const changes = new Map<number, FileEntry | null>()
		changesUnderWay.value++
		const failures = await forEachFile(files, async (file) => changes.set(file.fileid, await request(file) ?? null), pace)
		changesUnderWay.value--
		failures.filter(({ failure }) => failure.kind === 'gone').forEach(({ file }) => changes.set(file.fileid, null))
		update(changes)
		return failures
	}

	async function favorite(files: readonly FileEntry[], isFavorite: boolean): Promise<void> {
		const differing = files.filter((file) => file.isFavorite !== isFavorite)
		// The server creates a user's list of favourites with the first one. Requests that race to do so answer 200 and store nothing.
		const failures = await change(differing, (file) => setFavorite(file, isFavorite), { startAlone: isFavorite })
		const heading = isFavorite
			? n('{count} file could not be added to favorites', '{count} files could not be added to favorites', failures.length)
			: n('{count} file could not be removed from favorites', '{count} files could not be removed from favorites', failures.length)
		report(heading, failures)
	}

	/** Resolves to the files that were removed. */
	async function remove(files: readonly FileEntry[]): Promise<FileEntry[]> {
		const failures = await change(files, deleteFile)
		const failed = failures.map(({ file }) => file)
		report(removalFailure(failed), failures)
		const kept = new Set(failed)
		return files.filter((file) => !kept.has(file))
	}

	/** Resolves to the failure, if there is one, for the dialog to show. */
	async function rename(file: FileEntry, name: string): Promise<FileFailure | undefined> {
		return (await change([file], () => renameFile(file, name)))[0]
	}

	return { isBusy, reports, report, dismiss, favorite, remove, rename }
}
