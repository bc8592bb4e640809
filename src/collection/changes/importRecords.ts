import type { RunOptions } from '../../nextcloud/runEach'
import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import type { Source } from '../Source'
import type { ImportedRow } from '../types'
import { t } from '../../l10n/library'
import { ApiError, isNotFound, statusOf } from '../../nextcloud/ApiError'
import { runEach } from '../../nextcloud/runEach'
import { isRecord } from '../../nextcloud/values'
import { getRowId } from '../../records/fields'
import { keyOf } from '../checkCollection'
import { findListed } from '../listing/findListed'
import { patiently } from '../patiently'
import { readWholeRecord } from '../readRecord'
import { UnstoredError } from './checkStored'
import { createRecord } from './createRecord'
import { saveChanges } from './saveChanges'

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

function toFailure(error: unknown): ImportedRow {
	return { status: isUnanswered(error) ? 'unknown' : 'failed', error }
}

async function createRow(source: Source, record: Row, schema?: RecordSchema | null): Promise<ImportedRow> {
	const { create, idKey } = source.collection
	if (!create) {
		throw new ApiError(t('No item has this ID, and none can be added here.'))
	}
	try {
		return { status: 'created', id: getRowId(await createRecord(source, record, { schema }) ?? {}, idKey) }
	} catch (error) {
		if (!(error instanceof UnstoredError)) {
			throw error
		}
		const isOnlyExisting = error.wasExisting && Object.keys(error.fields).length === 0
		return isOnlyExisting ? { status: 'updated' } : { status: 'failed', error, id: getRowId(error.stored, idKey) }
	}
}

async function updateRow({ collection }: Source, record: Row, latest: Row, schema?: RecordSchema | null): Promise<ImportedRow> {
	if (!collection.update) {
		throw new ApiError(t('An item with this ID exists already.'))
	}
	await saveChanges(collection, { mine: record, latest, schema })
	return { status: 'updated' }
}

interface ImportOptions extends RunOptions {
	schema?: RecordSchema | null
	/** Gives a record as it is to be sent. What it throws is that row's failure. */
	convert?: (record: Row) => Row
}

/** Updates the records whose ids exist, and creates the others. It never rejects, and tells what became of each. */
export async function importRecords(source: Source, records: readonly Row[], options: ImportOptions): Promise<ImportedRow[]> {
	const { schema, signal, onProgress, convert = (record) => record } = options
	const { collection } = source
	const { idKey } = collection
	const rows = records.map((): ImportedRow => ({ status: 'skipped' }))
	const isNew = records.map((record) => getRowId(record, idKey) === undefined)
	const halt = new AbortController()
	let ended = 0
	let outages = 0
	let isOver = false

	function end(index: number, row: ImportedRow, wasRequested = true): void {
		if (isOver) {
			return
		}
		rows[index] = row
		outages = wasRequested && isOutage(row.error) ? outages + 1 : 0
		if (outages >= MAX_OUTAGES_IN_A_ROW) {
			halt.abort()
		}
		onProgress?.(++ended)
	}

	async function send(index: number, request: () => Promise<ImportedRow>): Promise<void> {
		rows[index] = { status: 'unknown' }
		end(index, await patiently(request, halt.signal).catch(toFailure))
	}

	async function update(index: number, listed: Row): Promise<void> {
		let latest: Row
		try {
			latest = await patiently(() => readWholeRecord(collection, listed), halt.signal)
		} catch (error) {
			isNew[index] = isNotFound(error)
			return isNew[index] || halt.signal.aborted ? undefined : end(index, { status: 'failed', error })
		}
		if (!halt.signal.aborted) {
			await send(index, () => updateRow(source, convert(records[index]), latest, schema))
		}
	}

	async function updateAll(indexes: number[]): Promise<void> {
		let listed: Map<string, Row>
		try {
			listed = await findListed(collection, indexes.map((index) => getRowId(records[index], idKey)!), halt)
		} catch (error) {
			// Without the list, nobody knows which of these rows would be stored twice.
			return indexes.forEach((index) => halt.signal.aborted || end(index, { status: 'failed', error }, false))
		}
		const findRow = (index: number) => listed.get(keyOf(collection, records[index])!)
		indexes.forEach((index) => { isNew[index] = !findRow(index) })
		await runEach(indexes.filter(findRow), (index) => update(index, findRow(index)!), halt)
	}

	async function sendAll(): Promise<void> {
		const indexes = [...records.keys()]
		// Updates come first. Else a new record could get the id of a later row, which would then overwrite it.
		await updateAll(indexes.filter((index) => !isNew[index]))
		const create = (index: number) => send(index, () => createRow(source, convert(records[index]), schema))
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
	const getsOtherId = idKey === 'id' && !collection.creatorChoosesId
	return rows.map((row, index) => isNew[index] && getsOtherId ? { ...row, isNew: true } : row)
}
