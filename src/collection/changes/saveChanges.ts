import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import type { CheckedCollection } from '../checkCollection'
import type { Conflict } from './mergeRecords'
import { t } from '../../l10n/library'
import { isNotFound, statusOf } from '../../nextcloud/ApiError'
import { isEqual } from '../../records/values'
import { requireId } from '../checkCollection'
import { deletedError, readLatest } from '../readRecord'
import { findUnstored, nameFields, UnstoredError } from './checkStored'
import { mergeRecords } from './mergeRecords'

/** How often a record is sent while others keep saving it first. */
const MAX_ATTEMPTS = 3

const STALE_STATUSES = [409, 412]

export interface Edit {
	/** What the user started from. Omitted: whatever the server has, so that `mine` need only hold the fields to set. */
	base?: Row
	mine: Row
	schema?: RecordSchema | null
	/** The record as it is now, where that has just been listed. */
	latest?: Row
	/** Saves the other fields where some are in conflict. */
	skipsConflicts?: boolean
}

/** A save that was carried out. */
export interface Saved {
	before: Row
	after: Row
	/** The top-level keys that it changed. */
	keys: string[]
	/** Those of them that the reply did not show. */
	unconfirmedKeys: string[]
}

export interface SaveOutcome {
	saved?: Saved
	conflicts: Conflict[]
}

/** The top-level fields that differ. One that was taken out is `null`. */
export function findChanges(before: Row, record: Row): Row {
	const keys = Object.keys({ ...before, ...record }).filter((key) => !isEqual(before[key], record[key]))
	return Object.fromEntries(keys.map((key) => [key, record[key] ?? null]))
}

async function write(collection: CheckedCollection, before: Row, record: Row, schema?: RecordSchema | null): Promise<Saved> {
	const changes = findChanges(before, record)
	const stored = await collection.update!(requireId(collection, before), { record, changes, before })
	const unstored = stored ? findUnstored(changes, stored, schema) : []
	const after = { ...record, ...stored }
	if (unstored.length > 0) {
		const message = t('The server did not store these fields: {fields}.', { fields: nameFields(unstored, schema) })
		throw new UnstoredError(message, after, { keys: unstored })
	}
	const keys = Object.keys(changes)
	return { before, after, keys, unconfirmedKeys: keys.filter((key) => !stored || !Object.hasOwn(stored, key)) }
}

/** Sends the user's changes on top of the record as it is now. Where both changed a field it sends nothing, and names those. */
export async function saveChanges(collection: CheckedCollection, edit: Edit): Promise<SaveOutcome> {
	const row = edit.base ?? edit.latest ?? edit.mine
	let theirs = edit.latest ?? await readLatest(collection, row)
	for (let attempt = 1; ; attempt++) {
		const { merged, conflicts } = edit.base
			? mergeRecords({ base: edit.base, mine: edit.mine, theirs }, edit.schema)
			: { merged: { ...theirs, ...edit.mine, [collection.idKey]: theirs[collection.idKey] }, conflicts: [] }
		if (conflicts.length > 0 && (!edit.skipsConflicts || isEqual(merged, theirs))) {
			return { conflicts }
		}
		try {
			return { saved: await write(collection, theirs, merged, edit.schema), conflicts }
		} catch (error) {
			if (!STALE_STATUSES.includes(statusOf(error)) || attempt === MAX_ATTEMPTS) {
				throw isNotFound(error) ? deletedError(error) : error
			}
			const refused = theirs
			theirs = await readLatest(collection, row)
			// The version was not stale, so the server means something else, such as a name that is taken.
			if (isEqual(refused, theirs)) {
				throw error
			}
		}
	}
}
