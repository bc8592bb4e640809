import type { ApiError } from '../nextcloud/ApiError'
import type { Collection } from '../records/collection'
import type { RunOptions } from '../nextcloud/runEach'
import type { Row } from '../records/types'
import type { ImportedRow } from './types'
import { isNotFound, statusOf } from '../nextcloud/ApiError'
import { runEach } from '../nextcloud/runEach'
import { isRecord } from '../nextcloud/values'
import { getRowId } from '../records/fields'

/** No reply, or a proxy's in place of the server's. */
const UNANSWERED = [0, 502, 504]

/** The session or its token is gone, or the server is in maintenance or has had enough. */
const SHUT_OUT = [401, 412, 429, 503]
const MAX_OUTAGES_IN_A_ROW = 5

/** How long the requests under way are awaited after a stop. On a dead connection they would hang for minutes. */
const LAST_ANSWER_MS = 15_000

const partsOf = (error: unknown) => (error ?? {}) as Partial<ApiError>

/** The request may have been carried out all the same. So may one whose reply is OK but no JSON, as after a PHP warning. */
function isUnanswered(error: unknown): boolean {
	const status = statusOf(error)
	return UNANSWERED.includes(status) || (status >= 200 && status < 300 && !isRecord(partsOf(error).details))
}

/** No further row would fare better. */
const isOutage = (error: unknown) => isUnanswered(error) || SHUT_OUT.includes(statusOf(error)) || partsOf(error).needsPasswordConfirmation

interface ImportOptions extends RunOptions {
	/** Rejects with a 404 for an id that does not exist. */
	read: Collection['read']
}

/** Updates the records whose ids exist, and creates the others. It never rejects, and tells what became of each. */
export async function importRecords(collection: Collection, records: readonly Row[], { read, signal, onProgress }: ImportOptions): Promise<ImportedRow[]> {
	const { idKey } = collection
	const rows = records.map((): ImportedRow => ({ status: 'skipped' }))
	const isNew = records.map((record) => getRowId(record, idKey) === undefined)
	const halt = new AbortController()
	let ended = 0
	let outages = 0
	let isOver = false

	function end(index: number, row: ImportedRow): void {
		if (isOver) {
			return
		}
		rows[index] = row
		outages = isOutage(row.error) ? outages + 1 : 0
		if (outages >= MAX_OUTAGES_IN_A_ROW) {
			halt.abort()
		}
		onProgress?.(++ended)
	}

	async function send(index: number, request: () => Promise<ImportedRow>): Promise<void> {
		rows[index] = { status: 'unknown' }
		end(index, await request().catch((error): ImportedRow => ({ status: isUnanswered(error) ? 'unknown' : 'failed', error })))
	}

	async function update(index: number): Promise<void> {
		const id = getRowId(records[index], idKey)!
		let stored: Row
		try {
			stored = await read(id)
		} catch (error) {
			isNew[index] = isNotFound(error)
			return isNew[index] || halt.signal.aborted ? undefined : end(index, { status: 'failed', error })
		}
		if (!halt.signal.aborted) {
			await send(index, async () => {
				await collection.update({ ...stored, ...records[index], [idKey]: getRowId(stored, idKey) ?? id }, stored)
				return { status: 'updated' }
			})
		}
	}

	const create = (index: number) => send(index, async () => ({ status: 'created', id: getRowId(await collection.create(records[index]) ?? {}, idKey) }))

	async function sendAll(): Promise<void> {
		const indexes = [...records.keys()]
		// Updates come first. Else a new record could get the id of a later row, which would then overwrite it.
		await runEach(indexes.filter((index) => !isNew[index]), update, halt)
		await runEach(indexes.filter((index) => isNew[index]), create, halt)
	}

	if (signal?.aborted) {
		return rows
	}
	let timer: ReturnType<typeof setTimeout> | undefined
	const givenUp = new Promise((resolve) => halt.signal.addEventListener('abort', () => { timer = setTimeout(resolve, LAST_ANSWER_MS) }))
	const stop = () => halt.abort()
	signal?.addEventListener('abort', stop)
	await Promise.race([sendAll(), givenUp])
	isOver = true
	clearTimeout(timer)
	signal?.removeEventListener('abort', stop)
	// Any other key, such as a code, is the user's own data, and a new record keeps it.
	return rows.map((row, index) => isNew[index] && idKey === 'id' ? { ...row, isNew: true } : row)
}
