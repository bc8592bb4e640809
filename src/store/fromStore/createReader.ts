import type { Row, RowId } from '../../records/types'
import { isNotFound, statusOf } from '../../nextcloud/ApiError'
import { isRecord } from '../../nextcloud/values'
import { getRowId } from '../../records/fields'
import { isSameId } from '../recordId'

interface ReaderOptions {
	getIdKey(): string
	/** The store's `getOne`. */
	getOne(id: RowId): Promise<Row>
	/** A record that is listed at this moment. */
	listOne(): Promise<Row | undefined>
	/** The row on show with this id. */
	findRow(id: RowId): Row | undefined
}

/** An app's catch-all route answers with its web page, and so with a status that is OK. */
const isUnrouted = (error: unknown) => [200, 405, 501].includes(statusOf(error))

/** A server that wraps its lists, as in `{ status, data }`, wraps one record too. The record is what is most like the row. */
function findRecord(reply: Row, row: Row, idKey: string): Row | undefined {
	const likeness = (record: Row) => Object.keys(record).filter((key) => key in row).length
	const hasRowId = (inner: unknown): inner is Row => isRecord(inner) && isSameId(getRowId(inner, idKey), getRowId(row, idKey))
	const held = getRowId(reply, idKey) === undefined ? Object.values(reply).filter(hasRowId) : []
	return [...held, reply].filter(likeness).sort((a, b) => likeness(b) - likeness(a))[0]
}

/** Makes a collection's `read` for a store whose server may have no route for one record. It then resolves to nothing. */
export function createReader({ getIdKey, getOne, listOne, findRow }: ReaderOptions) {
	/** Whether the route exists. A promise, so that many reads at once ask only once. */
	let route: Promise<boolean> | undefined

	/** A 404 may mean the record or the route. Reading a record that is listed at this moment tells which. */
	async function probeRoute(): Promise<boolean> {
		const listed = await listOne()
		const id = listed && getRowId(listed, getIdKey())
		if (id === undefined) {
			// The row has left the list too, but nothing has been learnt about the route.
			route = undefined
			return true
		}
		return getOne(id).then(() => true, (error) => isNotFound(error) ? false : Promise.reject(error))
	}

	function hasRoute(): Promise<boolean> {
		route ??= probeRoute().catch((error) => {
			route = undefined
			throw error
		})
		return route
	}

	async function meansNoRoute(error: unknown): Promise<boolean> {
		// Once the route has worked, a web page is a login or a maintenance page.
		return statusOf(error) === 404 ? !await hasRoute() : isUnrouted(error) && !await route
	}

	return async (id: RowId): Promise<Row | undefined> => {
		const idKey = getIdKey()
		// Requests for a route that is not there would only feed the brute-force protection.
		if (route && !await route) {
			return undefined
		}
		try {
			const record = findRecord(await getOne(id), findRow(id) ?? { [idKey]: id }, idKey)
			if (record) {
				route = Promise.resolve(true)
			}
			return record
		} catch (error) {
			if (await meansNoRoute(error)) {
				return undefined
			}
			throw error
		}
	}
}
