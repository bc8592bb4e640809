import type { CheckedCollection } from '../../collection/checkCollection'
import type { WorkOptions } from '../../collection/types'
import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import { keyOf } from '../../collection/checkCollection'
import { readEach } from '../../collection/completeRecords'
import { hasMetadata, withoutMetadata } from '../../collection/openRegister/dialect'
import { readWholeRecord } from '../../collection/readRecord'
import { isNotFound, statusOf } from '../../nextcloud/ApiError'
import { readProperties } from '../../records/schema'
import { isEqual } from '../../records/values'

/** How many records are compared with their rows, to tell whether the list leaves anything out. */
const SAMPLE = 3
/** The same where no row has one of the schema's properties. Few records may have it, and the others then look whole. */
const SAMPLE_IN_DOUBT = 1000

interface CompleteOptions extends WorkOptions {
	schema?: RecordSchema | null
}

function spread(rows: readonly Row[], count: number): Row[] {
	const length = Math.min(count, rows.length)
	return Array.from({ length }, (_, index) => rows[Math.floor(index * rows.length / length)])
}

/** OpenRegister lists whole records, so there such a property is merely unused. */
function lacksProperty(rows: readonly Row[], schema?: RecordSchema | null): boolean {
	const readable = readProperties(schema).filter(({ keywords }) => !keywords.writeOnly)
	return !hasMetadata(rows[0]) && readable.some(({ key }) => !rows.some((row) => key in row))
}

/** A list may also cut a long text short. */
const hasMore = (record: Row, row: Row) => Object.keys(withoutMetadata(record)).some((key) => !isEqual(record[key], row[key]))

/**
 * Listed rows with all their fields. Where a sample shows that the list leaves some out, each record is read, and one that has been
 * deleted since is dropped. Any other failure rejects, because a file without those fields would look whole.
 */
export async function completeBySample(
	collection: CheckedCollection,
	rows: readonly Row[],
	options: CompleteOptions = {},
): Promise<readonly Row[]> {
	/** By row: its record, `null` if that is gone, or the row itself if the server has no route for one record. */
	const records = new Map<Row, Row | null>()

	function read(wanted: readonly Row[], isSample: boolean): Promise<void> {
		return readEach(wanted, async (row) => {
			if (records.has(row)) {
				return
			}
			try {
				records.set(row, await readWholeRecord(collection, row))
			} catch (error) {
				if (isNotFound(error)) {
					records.set(row, null)
				} else if (!isSample || statusOf(error) !== 403) {
					throw error
				}
			}
		}, wanted.length > SAMPLE ? options : { signal: options.signal })
	}

	const known = rows.filter((row) => keyOf(collection, row) !== undefined)
	for (const count of lacksProperty(rows, options.schema) ? [SAMPLE, SAMPLE_IN_DOUBT] : [SAMPLE]) {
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
