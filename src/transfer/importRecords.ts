import type { ApiError } from '../nextcloud/ApiError'
import type { Collection } from '../records/collection'
import type { RunOptions } from '../nextcloud/runEach'
import type { Row } from '../records/types'
import type { ImportedRow } from './types'
import { getRowId } from '../records/fields'
import { runEach } from '../nextcloud/runEach'

/** No reply, or a proxy's in place of the server's. The request may have been carried out all the same. */
const UNANSWERED = [0, 502, 504]

/** No further row would fare better: the connection or the session is gone, or the server is in maintenance. */
const OUTAGES = [...UNANSWERED, 401, 503]
const MAX_OUTAGES_IN_A_ROW = 5

const statusOf = (error: unknown) => (error as Partial<ApiError> | undefined)?.status ?? -1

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

	function end(index: number, row: ImportedRow): void {
		rows[index] = row
		outages = OUTAGES.includes(statusOf(row.error)) ? outages + 1 : 0
		if (outages >= MAX_OUTAGES_IN_A_ROW) {
			halt.abort()
		}
		onProgress?.(++ended)
	}

	async function send(index: number, request: () => Promise<ImportedRow>): Promise<void> {
		end(index, await request().catch((error): ImportedRow => ({ status: UNANSWERED.includes(statusOf(error)) ? 'unknown' : 'failed', error })))
	}

	async function update(index: number): Promise<void> {
		const id = getRowId(records[index], idKey)!
		let stored: Row
		try {
			stored = await read(id)
		} catch (error) {
			isNew[index] = [404, 410].includes(statusOf(error))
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

	if (signal?.aborted) {
		halt.abort()
	}
	signal?.addEventListener('abort', () => halt.abort(), { once: true })
	const indexes = [...records.keys()]
	// Updates come first. Else a new record could get the id of a later row, which would then overwrite it.
	await runEach(indexes.filter((index) => !isNew[index]), update, halt)
	await runEach(indexes.filter((index) => isNew[index]), create, halt)
	return rows
}
