/** A field that someone else has changed too. */
export interface FormConflict {
	/** The keys that lead to it, such as `['address', 'city']`. */
	path: readonly string[]
	/** What the other person saved. */
	value: unknown
}

export interface FormResult {
	success?: boolean
	/** A message, or anything that has one. The `fields` of an `ApiError` stand at their fields. */
	error?: unknown
	/** A message for each refused field, by its key or dotted path. */
	fields?: Record<string, string>
	/** The user chooses a value for each before the form can be sent again. */
	conflicts?: FormConflict[]
}

export const isSuccess = ({ success, error, conflicts }: FormResult): boolean => Boolean(success) && !error && !conflicts?.length
