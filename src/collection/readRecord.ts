import type { Row } from '../records/types'
import type { CheckedCollection } from './checkCollection'
import { t } from '../l10n/library'
import { ApiError, isNotFound } from '../nextcloud/ApiError'
import { getRowId } from '../records/fields'
import { requireId, unreadableError } from './checkCollection'
import { findListed } from './listing/findListed'

export function deletedError(cause?: unknown): ApiError {
	return new ApiError(t('This item has been deleted in the meantime.'), { status: 404, cause })
}

/** Nothing where the collection reads no single records. */
async function read(collection: CheckedCollection, row: Row): Promise<Row | undefined> {
	const { idKey } = collection
	const id = getRowId(row, idKey)
	if (id === undefined || !collection.read) {
		return undefined
	}
	const record = await collection.read(id).catch((error) => Promise.reject(isNotFound(error) ? deletedError(error) : error))
	if (!record || getRowId(record, idKey) !== undefined) {
		return record
	}
	// Saving an envelope in place of its record would erase every field.
	const shared = Object.keys(record).filter((key) => key in row && key !== 'status')
	if (shared.length === 0 && Object.keys(row).length > 1) {
		throw unreadableError(record, 'read() must resolve to the record. For restCollection, see parseRecord.')
	}
	return { ...record, [idKey]: id }
}

/** The whole record behind a row. It rejects for any failure, because saving a row that lacks fields would erase them. */
export async function readWholeRecord(collection: CheckedCollection, row: Row): Promise<Row> {
	return await read(collection, row) ?? row
}

/** The same, as it is at this moment: without a way to read one record, the list has to tell. */
export async function readLatest(collection: CheckedCollection, row: Row): Promise<Row> {
	const id = requireId(collection, row)
	const record = await read(collection, row) ?? (await findListed(collection, [id])).get(String(id))
	if (!record) {
		throw deletedError()
	}
	return record
}

/** Makes `readLatest` for many rows. Without a way to read one record, it lists once for all of them. */
export function readLatestOf(collection: CheckedCollection, rows: readonly Row[]): (row: Row) => Promise<Row> {
	let listing: Promise<Map<string, Row>> | undefined
	return async (row) => {
		if (collection.read) {
			return readLatest(collection, row)
		}
		listing ??= findListed(collection, rows.flatMap((each) => getRowId(each, collection.idKey) ?? []))
		return (await listing).get(String(requireId(collection, row))) ?? Promise.reject(deletedError())
	}
}
