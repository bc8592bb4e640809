import type { FormConflict } from '../form/result'
import type { Collection } from '../records/collection'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import { isEqual } from '../records/values'
import { isNotFound, statusOf } from '../nextcloud/ApiError'
import { getRowId } from '../records/fields'
import { mergeRecords } from './mergeRecords'
import { deletedError, readWholeRecord } from './readWholeRecord'

/** How often a record is sent while others keep saving it first. */
const MAX_ATTEMPTS = 3

const STALE_STATUSES = [409, 412]

interface Changes {
	/** What the user started from. */
	base: Row
	mine: Row
	schema?: RecordSchema | null
}

async function readLatest(collection: Collection, base: Row): Promise<Row> {
	const record = await readWholeRecord(collection, base)
	if (record !== base) {
		return record
	}
	// Without a route for one record, the list is the only way to see what others have changed.
	await collection.refresh()
	const idOf = (row: Row) => String(getRowId(row, collection.idKey))
	return collection.rows().find((row) => idOf(row) === idOf(base)) ?? base
}

/** Sends the user's changes on top of the record as it is now. Where both changed a field it sends nothing, and names those. */
export async function saveChanges(collection: Collection, changes: Changes): Promise<FormConflict[]> {
	let theirs = await readLatest(collection, changes.base)
	for (let attempt = 1; ; attempt++) {
		const { merged, conflicts } = mergeRecords({ ...changes, theirs }, changes.schema)
		if (conflicts.length > 0) {
			return conflicts
		}
		try {
			await collection.update(merged, theirs)
			return []
		} catch (error) {
			if (!STALE_STATUSES.includes(statusOf(error)) || attempt === MAX_ATTEMPTS) {
				throw isNotFound(error) ? deletedError(error) : error
			}
			const refused = theirs
			theirs = await readLatest(collection, changes.base)
			// The version was not stale, so the server means something else, such as a name that is taken.
			if (isEqual(refused, theirs)) {
				throw error
			}
		}
	}
}
