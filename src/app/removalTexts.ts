import type { FileEntry, Removal } from './dav/FileEntry'
import { n, t } from './l10n'

interface RemovalTexts {
	label(count: number): string
	/** Leaves `{name}` to the dialog. Filled here, a `{name}` inside a file's name would be filled again. */
	askForOne(file: FileEntry): string
	askForSelection(files: readonly FileEntry[]): string
	done(count: number): string
}

const TEXTS: Record<Removal, RemovalTexts> = {
	delete: {
		label: () => t('Delete'),
		askForOne: ({ isFolder }) => isFolder ? t('Delete the folder "{name}" and everything in it?') : t('Delete "{name}"?'),
		askForSelection(files) {
			const text = n('Delete {count} selected file?', 'Delete {count} selected files?', files.length)
			return files.some(({ isFolder }) => isFolder) ? `${text} ${t('Folders are deleted with everything in them.')}` : text
		},
		done: (count) => n('{count} file deleted', '{count} files deleted', count),
	},
	leave: {
		label: (count) => count === 1 ? t('Leave share') : t('Leave shares'),
		askForOne: () => `${t('Leave the share "{name}"?')} ${t('You lose access, but the shared files are not deleted.')}`,
		askForSelection({ length }) {
			const question = n('Leave {count} share?', 'Leave {count} shares?', length)
			return `${question} ${t('You lose access, but the shared files are not deleted.')}`
		},
		done: (count) => n('You left {count} share', 'You left {count} shares', count),
	},
	disconnect: {
		label: () => t('Disconnect storage'),
		askForOne: () => `${t('Disconnect the storage "{name}"?')} ${t('Files on external storage are not deleted.')}`,
		askForSelection({ length }) {
			const question = n('Disconnect {count} storage?', 'Disconnect {count} storages?', length)
			return `${question} ${t('Files on external storage are not deleted.')}`
		},
		done: (count) => n('{count} storage disconnected', '{count} storages disconnected', count),
	},
}

/** The files by what will happen to them, the deleted ones first. */
function groupsOf(files: readonly FileEntry[]): { texts: RemovalTexts, files: FileEntry[] }[] {
	return Object.entries(TEXTS)
		.map(([removal, texts]) => ({ texts, files: files.filter((file) => file.removal === removal) }))
		.filter((group) => group.files.length > 0)
}

/** For the menu's entry, and for the dialog's title and button. */
export function removalLabel(files: readonly FileEntry[]): string {
	const groups = groupsOf(files)
	return groups.length === 1 ? groups[0].texts.label(files.length) : t('Remove')
}

export function removalQuestion(files: readonly FileEntry[]): string {
	return files.length === 1
		? TEXTS[files[0].removal].askForOne(files[0])
		: groupsOf(files).map((group) => group.texts.askForSelection(group.files)).join(' ')
}

/** One message for each thing that happened. */
export function removalSuccesses(files: readonly FileEntry[]): string[] {
	return groupsOf(files).map((group) => group.texts.done(group.files.length))
}

export function removalFailure(files: readonly FileEntry[]): string {
	return files.every(({ removal }) => removal === 'delete')
		? n('{count} file could not be deleted', '{count} files could not be deleted', files.length)
		: n('{count} item could not be removed', '{count} items could not be removed', files.length)
}
