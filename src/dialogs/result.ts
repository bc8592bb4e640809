import type { DeleteResult } from '../table/model/types'
import { messageOf } from '../nextcloud/messageOf'

/** `undefined` for a success. Else the reason, which is `''` where none was given. */
export function describeDeleteFailure({ success, error }: DeleteResult): string | undefined {
	return success && !error ? undefined : messageOf(error) ?? ''
}
