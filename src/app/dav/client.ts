import { defaultRootPath, getClient } from '@nextcloud/files/dav'

export const client = getClient()

/** Where a path in the user's files is on the WebDAV service. */
export function davPath(path: string): string {
	return `${defaultRootPath}${path}`
}
