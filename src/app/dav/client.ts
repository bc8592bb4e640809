import { defaultRootPath, getClient, getRemoteURL } from '@nextcloud/files/dav'
import type { RequestOptionsCustom } from 'webdav'
import { encodePath } from '../paths'

const client = getClient()

/** Where a path in the user's files is on the WebDAV service. */
export function davPath(path: string): string {
	return `${defaultRootPath}${path}`
}

export function davUrl(path: string): string {
	return `${getRemoteURL()}${encodePath(davPath(path))}`
}

/**
 * Resolves to the reply's text.
 * The client is not left to encode the path: it turns `__PATH_SEPARATOR_POSIX__` in a name into a slash, and would delete the folder
 * around such a file.
 */
export async function davRequest(path: string, options: RequestOptionsCustom): Promise<string> {
	const reply = await client.customRequest('', { ...options, url: davUrl(path) })
	return reply.text()
}
