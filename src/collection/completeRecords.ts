import type { Row } from '../records/types'
import type { CheckedCollection } from './checkCollection'
import type { Completed } from './Source'
import type { WorkOptions } from './types'
import { statusOf } from '../nextcloud/ApiError'
import { runEach } from '../nextcloud/runEach'
import { patiently } from './patiently'
import { readWholeRecord } from './readRecord'

/** The record is listed, but this user cannot read it alone. */
const UNREADABLE = [403, 404]

/** Visits every row, a few at a time, and rejects with the first failure. */
export async function readEach(rows: readonly Row[], read: (row: Row) => Promise<unknown>, options: WorkOptions): Promise<void> {
	const { signal, onProgress } = options
	const run = new AbortController()
	signal?.addEventListener('abort', () => run.abort())
	async function readOrStop(row: Row): Promise<void> {
		try {
			await patiently(() => read(row), run.signal)
		} catch (error) {
			run.abort()
			throw error
		}
	}
	const report = (done: number) => run.signal.aborted || onProgress?.({ done, total: rows.length })
	const { failed } = await runEach(rows, readOrStop, { signal: signal?.aborted ? signal : run.signal, onProgress: report })
	if (signal?.aborted || failed.length > 0) {
		throw signal?.reason ?? failed[0].error
	}
}

/** Listed rows with all their fields. A row that cannot be read stays as it is, and is counted. Any other failure rejects. */
export async function completeRecords(collection: CheckedCollection, rows: readonly Row[], options: WorkOptions): Promise<Completed> {
	if (!collection.read || collection.listIsWhole) {
		return { records: rows, unreadCount: 0 }
	}
	const whole = new Map<Row, Row>()
	await readEach(rows, async (row) => {
		try {
			whole.set(row, { ...row, ...await readWholeRecord(collection, row) })
		} catch (error) {
			if (!UNREADABLE.includes(statusOf(error))) {
				throw error
			}
		}
	}, options)
	return { records: rows.map((row) => whole.get(row) ?? row), unreadCount: rows.filter((row) => !whole.has(row)).length }
}
