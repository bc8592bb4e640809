/** The words of whatever was thrown or passed as an error: a string, or anything with a `message`. */
export function messageOf(error: unknown): string | null {
	const message = typeof error === 'string' ? error : (error as Partial<Error> | null | undefined)?.message
	return typeof message === 'string' && message !== '' ? message : null
}
