/** Whether a value from the server is an object with named fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Whether a value from the server is a string with something to read in it. */
export function isText(value: unknown): value is string {
	return typeof value === 'string' && value.trim() !== ''
}

/** The words of whatever was thrown or passed as an error: a string, or anything with a `message`. */
export function messageOf(error: unknown): string | null {
	const message = typeof error === 'string' ? error : (error as Partial<Error> | null | undefined)?.message
	return typeof message === 'string' && message !== '' ? message : null
}

/** A count from the server, or `null` for anything else. PHP hands a database's counts on as text. */
export function toCount(value: unknown): number | null {
	return (typeof value === 'number' || typeof value === 'string') && /^\d+$/.test(String(value)) ? Number(value) : null
}
