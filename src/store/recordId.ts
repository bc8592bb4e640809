import { isRecord } from '../nextcloud/values'

/** A record's id, or `undefined` where it has none yet. `0` is an id. */
export function idOf(record: unknown): unknown {
	const id = isRecord(record) ? record.id : undefined
	return id === null || id === '' ? undefined : id
}

/** An id from a route is text where the record's is a number. */
export function isSameId(one: unknown, other: unknown): boolean {
	return one !== undefined && other !== undefined && String(one) === String(other)
}
