import type { Row, RowId } from '../../records/types'
import type { CheckedCollection } from '../checkCollection'
import type { WorkOptions } from '../types'
import { keyOf } from '../checkCollection'
import { patiently } from '../patiently'
import { listEveryRecord } from './listEveryRecord'

/**
 * The records that have these ids, by id as text. It never asks for a single id that may not exist:
 * such requests trip Nextcloud's brute-force protection.
 */
export async function findListed(
	collection: CheckedCollection,
	ids: readonly RowId[],
	options: WorkOptions = {},
): Promise<Map<string, Row>> {
	const wanted = new Set(ids.map(String))
	const found = new Map<string, Row>()

	function collect(records: readonly Row[]): boolean {
		for (const record of records) {
			const key = keyOf(collection, record)
			if (key !== undefined && wanted.has(key)) {
				found.set(key, record)
			}
		}
		return found.size === wanted.size
	}

	if (wanted.size === 0) {
		return found
	}
	if (collection.readMany) {
		collect(await patiently(() => collection.readMany!([...new Set(ids)]), options.signal))
	} else {
		collect((await listEveryRecord(collection, {}, { ...options, isEnough: collect })).records)
	}
	return found
}
