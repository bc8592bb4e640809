const NEWEST_KNOWN_VERSION = 0.1

/** Whether a capability or a reply is in a format that is understood here. One that names no version is taken to be. */
export function isKnownVersion(version: unknown): boolean {
	if (version === undefined || version === null) {
		return true
	}
	return (typeof version === 'number' || typeof version === 'string') && parseFloat(String(version)) <= NEWEST_KNOWN_VERSION
}
