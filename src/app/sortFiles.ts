import { getCanonicalLocale } from '@nextcloud/l10n'
import { createNameComparator } from 'nextcloud-context-menu'
import type { FileEntry } from './dav/FileEntry'

export interface Sorting {
	key: 'name' | 'size' | 'modified'
	order: 'asc' | 'desc'
}

/** Folders first, then by the chosen column, then by name. */
export function sortFiles(files: readonly FileEntry[], { key, order }: Sorting): FileEntry[] {
	const compare = createNameComparator(getCanonicalLocale())
	const direction = order === 'asc' ? 1 : -1
	return [...files].sort((a, b) => Number(b.isFolder) - Number(a.isFolder)
		|| direction * ((key === 'name' ? 0 : a[key] - b[key]) || compare(a.name, b.name)))
}
