/** `null` for a guest. @nextcloud/auth reads the same attribute, but would add its event bus to the menu's bundle. */
export const getCurrentUserId = (): string | null => document.head.dataset.user || null

/** As @nextcloud/router reads it, which every app with a menu would else bundle. */
const getWebRoot = (): string => (window as { _oc_webroot?: string })._oc_webroot ?? ''

let cache: { uid: string, request: Promise<string[]>, groups?: string[] } | undefined

async function fetchGroups(uid: string): Promise<string[]> {
	const response = await fetch(`${getWebRoot()}/ocs/v2.php/cloud/users/${encodeURIComponent(uid)}/groups`, {
		headers: { Accept: 'application/json', 'OCS-APIRequest': 'true' },
	})
	// A failure, or any other shape, throws.
	return (response.ok && await response.json()).ocs.data.groups.map(String)
}

/** The ids of the user's groups, from one shared request. A failure gives `[]` and is tried again the next time. */
export async function getCurrentUserGroups(): Promise<string[]> {
	const uid = getCurrentUserId()
	if (!uid) {
		return []
	}
	if (cache?.uid !== uid) {
		cache = { uid, request: fetchGroups(uid) }
	}
	const own = cache
	try {
		own.groups = await own.request
		return [...own.groups]
	} catch {
		if (cache === own) {
			cache = undefined
		}
		return []
	}
}

/** The groups, if they are known without waiting. */
export function getKnownGroups(): readonly string[] | undefined {
	const uid = getCurrentUserId()
	if (!uid) {
		return []
	}
	return cache?.uid === uid ? cache.groups : undefined
}

/** Makes the next call ask the server again. */
export function resetVisibilityCache(): void {
	cache = undefined
}
