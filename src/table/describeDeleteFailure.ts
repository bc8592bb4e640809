import type { DeleteResult } from './types'

/** `undefined` for a success. Else the reason, which is `''` where none was given. */
export function describeDeleteFailure({ success, error }: DeleteResult): string | undefined {
	if (success && !error) {
		return undefined
	}
	const reason = typeof error === 'string' ? error : (error as Partial<Error> | null | undefined)?.message
	return typeof reason === 'string' ? reason : ''
}
