import { mdiFolderOpenOutline, mdiLinkVariant, mdiOpenInApp, mdiPencilOutline, mdiStarOutline, mdiTrashCanOutline, mdiTrayArrowDown } from '@mdi/js'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { clientIntegrationActions, type MenuAction, type MenuEntry } from 'nextcloud-context-menu'
import type { CreateElement } from 'vue'
import { copyLink } from './copyLink'
import type { FileEntry } from './dav/FileEntry'
import { t } from './l10n'
import { downloadLink, internalLink } from './links'
import { removalLabel } from './removalTexts'

interface PageControls {
	/** The files that a menu on this one is for: the selection if it is in there, else the file alone. */
	targetsOf: (file: FileEntry) => readonly FileEntry[]
	openFolder: (path: string) => void
	favorite: (files: readonly FileEntry[], isFavorite: boolean) => unknown
	askForName: (file: FileEntry) => void
	askToDelete: (files: readonly FileEntry[]) => void
	refresh: () => unknown
}

const icon = (path: string) => ({ render: (h: CreateElement) => h(NcIconSvgWrapper, { props: { path } }) })
const areFavorites = (files: readonly FileEntry[]) => files.every((file) => file.isFavorite)

/** A declared action may create or change files, and its reply does not say. */
function thenRefresh(action: MenuAction<FileEntry>, refresh: () => unknown): MenuAction<FileEntry> {
	const { handler } = action
	return typeof handler === 'function' ? { ...action, handler: (file) => Promise.resolve(handler(file)).then(refresh) } : action
}

/** The entries of a file's menu. */
export function createFileActions(page: PageControls): MenuEntry<FileEntry>[] {
	const toggleFavorite = (files: readonly FileEntry[]) => page.favorite(files, !areFavorites(files))
	return [
		{ label: t('Open'), icon: icon(mdiFolderOpenOutline), visible: (file) => file.isFolder, handler: (file) => page.openFolder(file.path) },
		{ label: t('Open'), icon: icon(mdiOpenInApp), visible: (file) => !file.isFolder, href: internalLink },
		{ label: t('Download'), icon: icon(mdiTrayArrowDown), visible: (file) => file.canDownload, href: downloadLink, download: true },
		{ type: 'separator' },
		{ label: t('Rename'), icon: icon(mdiPencilOutline), visible: (file) => file.canRename, handler: page.askForName },
		{
			label: (file) => areFavorites(page.targetsOf(file)) ? t('Remove from favorites') : t('Add to favorites'),
			icon: icon(mdiStarOutline),
			handler: (file) => toggleFavorite([file]),
			bulkHandler: toggleFavorite,
		},
		{ label: t('Copy link'), icon: icon(mdiLinkVariant), handler: copyLink },
		{ type: 'separator' },
		...clientIntegrationActions<FileEntry>().map((action) => thenRefresh(action, page.refresh)),
		{ type: 'separator' },
		{
			label: (file) => removalLabel(page.targetsOf(file)),
			icon: icon(mdiTrashCanOutline),
			destructive: true,
			visible: (file) => file.canDelete,
			handler: (file) => page.askToDelete([file]),
			bulkHandler: page.askToDelete,
		},
	]
}
