import { generateUrl, getRootUrl } from '@nextcloud/router'

/** Scripts that answer by themselves, not through `index.php`. */
const SCRIPT = /^\/(index|remote|public|ocs\/v[12])\.php(?=[/?#]|$)/

/** How paths inside an installation begin. */
const TOP_FOLDER = /^\/(apps|core|ocs|index\.php)\//

/** Where the page names no web root, as in an app's unit tests, @nextcloud/router guesses `/`. A path after that would name a host. */
export function getWebRoot(): string {
	return getRootUrl().replace(/\/+$/, '')
}

function withoutWebRoot(path: string): string {
	const root = getWebRoot()
	if (!root || !path.startsWith(`${root}/`)) {
		return path
	}
	const rest = path.slice(root.length)
	// Under a web root such as /apps, /apps/notes only seems to have it.
	return TOP_FOLDER.test(path) && !TOP_FOLDER.test(rest) ? path : rest
}

function parse(address: string): URL | null {
	try {
		return new URL(address, window.location.origin)
	} catch {
		return null
	}
}

/**
 * Completes an address on this server with what it lacks: the web root and, for a route, `index.php` where that is needed.
 * The browser's own parser decides where the address leads, so no spelling of another host slips past.
 *
 * @return a path with its query, or `null` for an address that leaves the origin
 */
export function toServerPath(address: string, kind: 'route' | 'file' = 'route'): string | null {
	const url = parse(address)
	if (!url || url.protocol !== window.location.protocol || url.host !== window.location.host) {
		return null
	}
	const path = withoutWebRoot(url.pathname)
	const completed = kind === 'file' || SCRIPT.test(path) ? getWebRoot() + path : generateUrl(path, undefined, { baseURL: getWebRoot() })
	// `/.//host` resolves to the path `//host`, which names a host when it is used as an address.
	return completed.startsWith('//') ? null : completed + url.search + url.hash
}
