import type { FileEntry } from './dav/FileEntry'
import { generateUrl } from '@nextcloud/router'
import { davUrl } from './dav/client'
import { encodePath, parentOf } from './paths'

/** The first version that zips a folder over WebDAV. It also dropped the older route. */
const ZIP_OVER_DAV_VERSION = 31

/** This page, showing a folder. It keeps the address's own form, with or without `index.php`. */
export function folderLink(path: string): string {
	return path === '/' ? location.pathname : `${location.pathname}?dir=${encodePath(path)}`
}

/** The internal link: it opens the file in the Files app, for anyone who has access to it. */
export function internalLink(file: FileEntry): string {
	return new URL(generateUrl('/f/{fileid}', { fileid: file.fileid }), location.href).href
}

export function downloadLink(file: FileEntry): string {
	const source = davUrl(file.path)
	if (!file.isFolder) {
		return source
	}
	const { _oc_config: config } = window as { _oc_config?: { version?: string } }
	if (parseInt(config?.version ?? '') < ZIP_OVER_DAV_VERSION) {
		const query = new URLSearchParams({ dir: parentOf(file.path), files: JSON.stringify([file.name]) })
		return `${generateUrl('/apps/files/ajax/download.php')}?${query}`
	}
	return `${source}/?accept=zip`
}

/** With a modifier key, a click on a link is for the browser: a new tab, a new window, a download. */
export function isPlainClick({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
	return !(altKey || ctrlKey || metaKey || shiftKey)
}
