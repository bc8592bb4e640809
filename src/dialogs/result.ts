import type { RowId } from '../records/types'
import { messageOf } from '../nextcloud/values'

/** `error` is a message, or anything that has one. */
export interface DeleteResult {
	success?: boolean
	error?: unknown
}

export type CopyResult = DeleteResult

/** With `failures` or `skipped`, every item that is in neither is done. */
export interface MassResult extends DeleteResult {
	failures?: readonly { id: RowId, error?: unknown }[]
	/** The items that were not begun, because the user stopped. */
	skipped?: readonly RowId[]
}

/** `undefined` for a success. Else the reason, which is `''` where none was given. */
export function describeFailure({ success, error }: DeleteResult): string | undefined {
	return success && !error ? undefined : messageOf(error) ?? ''
}

/** What is left to do after a mass action on `ids`: by id as text, the reason for each failure, and the items that were not begun. */
export function readMassResult(result: MassResult, ids: readonly RowId[]) {
	const skipped = new Set(result.skipped?.map(String))
	const failures = new Map(result.failures?.map(({ id, error }) => [String(id), messageOf(error) ?? '']))
	const hasEmptyLists = Boolean(result.failures ?? result.skipped) && !result.error && result.success !== false
	const isItemised = failures.size + skipped.size > 0 || hasEmptyLists
	if (!isItemised && describeFailure(result) !== undefined) {
		ids.forEach((id) => failures.set(String(id), ''))
	}
	return { failures, skipped, reason: messageOf(result.error) ?? '' }
}
