import {
	mdiFolderOpenOutline, mdiLinkVariant, mdiOpenInApp, mdiPencilOutline, mdiStarOutline, mdiTrashCanOutline, mdiTrayArrowDown,
} from '@mdi/js'
import { loadState } from '@nextcloud/initial-state'
import type { MenuAction, MenuEntry } from 'nextcloud-context-menu'
import { clientIntegrationActions, exAppActions, filesActions, getContextMenuSettings, smartPickerAction } from 'nextcloud-context-menu'
import { computed, type Ref } from 'vue'
import { copyLink } from './copyLink'
import type { FileEntry } from './dav/FileEntry'
import { toNode } from './dav/nodes'
import { t } from './l10n'
import { downloadLink, internalLink } from './links'
import { removalLabel } from './removalTexts'

interface PageControls {
	folder: () => FileEntry | null
	files: () => readonly FileEntry[]
	openFolder: (path: string) => void
	favorite: (files: readonly FileEntry[], isFavorite: boolean) => unknown
	askForName: (file: FileEntry) => void
	askToDelete: (files: readonly FileEntry[]) => void
	refresh: () => unknown
}

const areFavorites = (files: readonly FileEntry[]) => files.every((file) => file.isFavorite)

/** The action may create or change files, and its reply does not say. */
function thenRefresh(action: MenuAction<FileEntry>, refresh: () => unknown): MenuAction<FileEntry> {
	const { handler, bulkHandler } = action
	return {
		...action,
		handler: typeof handler === 'function' ? (file) => Promise.resolve(handler(file)).then(refresh) : handler,
		bulkHandler: bulkHandler && ((files) => Promise.resolve(bulkHandler(files)).then(refresh)),
	}
}

/** The server sends the providers unless other apps' actions are turned off. */
function pickerActions(): MenuAction<FileEntry>[] {
	return getContextMenuSettings().declaredActions && loadState<unknown[]>('core', 'reference-provider-list', []).length > 0
		? [smartPickerAction<FileEntry>({ label: t('Copy from Smart Picker'), onPick: copyLink })]
		: []
}

/** The entries of a file's menu. They change when an app registers an action. */
export function createFileActions(page: PageControls): Readonly<Ref<MenuEntry<FileEntry>[]>> {
	const toggleFavorite = (files: readonly FileEntry[]) => page.favorite(files, !areFavorites(files))
	return computed((): MenuEntry<FileEntry>[] => [
		{ label: t('Open'), icon: mdiFolderOpenOutline, visible: (file) => file.isFolder, handler: (file) => page.openFolder(file.path) },
		{ label: t('Open'), icon: mdiOpenInApp, visible: (file) => !file.isFolder, href: internalLink },
		{ label: t('Download'), icon: mdiTrayArrowDown, visible: (file) => file.canDownload, href: downloadLink, download: true },
		{ type: 'separator' },
		{ label: t('Rename'), icon: mdiPencilOutline, visible: (file) => file.canRename, handler: page.askForName },
		{
			label: (file, selection = [file]) => areFavorites(selection) ? t('Remove from favorites') : t('Add to favorites'),
			icon: mdiStarOutline,
			handler: (file) => toggleFavorite([file]),
			bulkHandler: toggleFavorite,
		},
		{ label: t('Copy link'), icon: mdiLinkVariant, handler: (file) => copyLink(internalLink(file)) },
		...pickerActions(),
		{ type: 'separator' },
		...[...clientIntegrationActions<FileEntry>(), ...exAppActions({ toNode })].map((action) => thenRefresh(action, page.refresh)),
		// These announce what they change.
		...filesActions({
			toNode,
			folder: () => {
				const folder = page.folder()
				return folder && toNode(folder)
			},
			contents: () => page.files().map(toNode),
		}),
		{ type: 'separator' },
		{
			label: (file, selection = [file]) => removalLabel(selection),
			icon: mdiTrashCanOutline,
			destructive: true,
			visible: (file) => file.canDelete,
			handler: (file) => page.askToDelete([file]),
			bulkHandler: page.askToDelete,
		},
	])
}
