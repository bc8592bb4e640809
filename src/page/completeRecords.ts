import type { Collection } from '../records/collection'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import type { TransferProgress } from '../transfer/types'
import { isEqual } from '../records/values'
import { isNotFound, statusOf } from '../nextcloud/ApiError'
import { runEach } from '../nextcloud/runEach'
import { getRowId } from '../records/fields'
import { readProperties } from '../records/schema'
import { readWholeRecord } from './readWholeRecord'

/** How many records are compared with their rows, to tell whether the list leaves anything out. */
const SAMPLE = 3
/** The same where no row has one of the schema's properties. Few records may have it, and the others then look whole. */
const SAMPLE_IN_DOUBT = 1000

interface CompleteOptions {
	schema?: RecordSchema | null
	signal?: AbortSignal
	onProgress?: (progress: TransferProgress) => void
}

function spread(rows: readonly Row[], count: number): Row[] {
	const length = Math.min(count, rows.length)
	return Array.from({ length }, (_, index) => rows[Math.floor(index * rows.length / length)])
}

/** OpenRegister, known by `@self`, lists whole records, so there such a property is merely unused. */
function lacksProperty(rows: readonly Row[], schema?: RecordSchema | null): boolean {
	return !rows[0]?.['@self'] && readProperties(schema).some(({ key, keywords }) => !keywords.writeOnly && !rows.some((row) => key in row))
}

/** A list may also cut a long text short. */
const hasMore = (record: Row, row: Row) => Object.keys(record).some((key) => key !== '@self' && !isEqual(record[key], row[key]))

/**
 * Listed rows with all their fields. Where the list leaves some out, each record is read, and one that has been deleted since is dropped.
 * Any other failure rejects, because a file without those fields would look whole.
 */
export async function completeRecords(collection: Collection, rows: readonly Row[], { schema, signal, onProgress }: CompleteOptions = {}): Promise<readonly Row[]> {
	/** By row: its record, `null` if that is gone, or the row itself if the server has no route for one record. */
	const records = new Map<Row, Row | null>()

	async function read(wanted: readonly Row[], isSample: boolean): Promise<void> {
		const run = new AbortController()
		signal?.addEventListener('abort', () => run.abort())
		const { failed } = await runEach(wanted, async (row) => {
			if (records.has(row)) {
				return
			}
			try {
				records.set(row, await readWholeRecord(collection, row))
			} catch (error) {
				if (isNotFound(error)) {
					records.set(row, null)
				} else if (!isSample || statusOf(error) !== 403) {
					run.abort()
					throw error
				}
			}
		}, { signal: run.signal, onProgress: (done) => wanted.length > SAMPLE && !run.signal.aborted && onProgress?.({ done, total: wanted.length }) })
		if (signal?.aborted || failed.length > 0) {
			throw signal?.reason ?? failed[0].error
		}
	}

	const known = rows.filter((row) => getRowId(row, collection.idKey) !== undefined)
	for (const count of lacksProperty(rows, schema) ? [SAMPLE, SAMPLE_IN_DOUBT] : [SAMPLE]) {
		await read(spread(known, count), true)
		const answers = [...records].filter(([row, record]) => record !== row)
		if (answers.some(([row, record]) => record && hasMore(record, row))) {
			await read(known, false)
			return rows.flatMap((row) => records.get(row) === null ? [] : { ...row, ...records.get(row) })
		}
		// The server gives no single records, or not to this user.
		if (answers.length === 0) {
			break
		}
	}
	return rows
}
