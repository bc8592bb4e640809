/** Whether an address may become a link. The browser's own parser decides, so no spelling of a scheme slips past. */
export function isSafeHref(href: string): boolean {
	try {
		return /^(https?|mailto|tel):/.test(new URL(href, 'https://invalid').protocol)
	} catch {
		return false
	}
}
