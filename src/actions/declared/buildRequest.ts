import type { Declaration, DeclaredActionItem, DeclaredRequest } from './format'
import { toServerPath } from '../../nextcloud/toServerPath'

const PLACEHOLDER = /{(fileId|filePath)}/g

/** The request that runs an action on a file, or `null` if the file lacks a value that it needs or the address leaves the origin. */
export function buildRequest({ url, method, params }: Declaration, item: DeclaredActionItem): DeclaredRequest | null {
	let isComplete = true

	// In one pass and through a function, so that `{fileId}` or `$&` in a file's name stays what it is.
	const fill = (text: string, encode: (value: string) => string) => text.replace(PLACEHOLDER, (_, name) => {
		const value = String((name === 'fileId' ? item.fileid : item.path) ?? '')
		isComplete &&= value !== ''
		return encode(value)
	})

	const path = toServerPath(fill(url, encodeURIComponent))
	const json = params && JSON.stringify(params, (_, value) => typeof value === 'string' ? fill(value, String) : value)
	return isComplete && path !== null ? { url: path, method, json } : null
}
