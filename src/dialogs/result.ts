import { messageOf } from '../nextcloud/values'

/** `error` is a message, or anything that has one. */
export interface DeleteResult {
	success?: boolean
	error?: unknown
}

/** `undefined` for a success. Else the reason, which is `''` where none was given. */
export function describeDeleteFailure({ success, error }: DeleteResult): string | undefined {
	return success && !error ? undefined : messageOf(error) ?? ''
}
