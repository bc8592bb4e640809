const SAFE_PROTOCOLS = new Set(['http:', 'https:', 'mailto:', 'tel:'])

/** Whether an address may become a link. The browser's own parser decides, so no spelling of a scheme slips past. */
export function isSafeHref(href: string): boolean {
	try {
		return SAFE_PROTOCOLS.has(new URL(href, 'https://relative.invalid').protocol)
	} catch {
		return false
	}
}
