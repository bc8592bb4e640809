import type { Collection } from '../records/collection'
import type { Row } from '../records/types'
import { t } from '../l10n/library'
import { ApiError, isNotFound, statusOf } from '../nextcloud/ApiError'
import { isRecord } from '../nextcloud/values'
import { getRowId } from '../records/fields'
import { isSameId } from '../store/recordId'

/** Whether each server has a route for one record. A promise, so that many reads at once ask only once. */
const routes = new WeakMap<Collection, Promise<boolean>>()

export const deletedError = (cause?: unknown): ApiError => new ApiError(t('This item has been deleted in the meantime.'), { status: 404, cause })

/** An app's catch-all route answers with its web page, and so with a status that is OK. */
const isUnrouted = (error: unknown) => [200, 405, 501].includes(statusOf(error))

/** A 404 may mean the record or the route. Reading a record that is listed at this moment tells which. */
async function probeRoute(collection: Collection): Promise<boolean> {
	const [listed] = (await collection.list(1, 1)).records
	const id = listed && getRowId(listed, collection.idKey)
	if (id === undefined) {
		// The row has left the list too, but nothing has been learnt about the route.
		routes.delete(collection)
		return true
	}
	try {
		await collection.read(id)
		return true
	} catch (error) {
		if (isNotFound(error)) {
			return false
		}
		throw error
	}
}

function hasRoute(collection: Collection): Promise<boolean> {
	if (!routes.has(collection)) {
		routes.set(collection, probeRoute(collection).catch((error) => {
			routes.delete(collection)
			throw error
		}))
	}
	return routes.get(collection)!
}

/** A server that wraps its lists, as in `{ status, data }`, wraps one record too. Of the reply and what it holds under this id, the record is most like the row. */
function findRecord(reply: unknown, row: Row, idKey: string): Row | undefined {
	if (!isRecord(reply)) {
		return undefined
	}
	const likeness = (record: Row) => Object.keys(record).filter((key) => key in row).length
	const held = getRowId(reply, idKey) === undefined ? Object.values(reply).filter(isRecord).filter((inner) => isSameId(getRowId(inner, idKey), getRowId(row, idKey))) : []
	return [...held, reply].filter(likeness).sort((a, b) => likeness(b) - likeness(a))[0]
}

/**
 * The whole record behind a row, as it is now. Where the server has no route for one record, that is the very same `row`.
 * It rejects with a 404 that says so for a record that has been deleted. It rejects for any other failure too,
 * because a row that lacks fields would erase them.
 */
export async function readWholeRecord(collection: Collection, row: Row): Promise<Row> {
	const id = getRowId(row, collection.idKey)
	if (id === undefined) {
		return row
	}
	try {
		const record = findRecord(await collection.read(id), row, collection.idKey)
		if (!record) {
			return row
		}
		routes.set(collection, Promise.resolve(true))
		return getRowId(record, collection.idKey) === undefined ? { ...record, [collection.idKey]: id } : record
	} catch (error) {
		if (statusOf(error) === 410 || (statusOf(error) === 404 && await hasRoute(collection))) {
			throw deletedError(error)
		}
		// Once the route has worked, a web page is a login or a maintenance page.
		if (isNotFound(error) || (isUnrouted(error) && !await routes.get(collection))) {
			return row
		}
		throw error
	}
}
