import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import type { CheckedCollection } from '../checkCollection'
import type { Saved } from './saveChanges'
import { readProperties } from '../../records/schema'
import { isBlank } from '../../records/values'
import { isTidiedForm } from './isTidiedForm'
import { saveChanges } from './saveChanges'

/** Makes the test of whether a save can be taken back. Nobody knows an old password, and a required or immutable field stays filled. */
export function createRevertTest(schema?: RecordSchema | null): (saved: Saved) => boolean {
	const properties = readProperties(schema)
	return ({ before, keys }) => properties.every(({ key, isSecret, isRequired, keywords }) => {
		const staysFilled = (isRequired || keywords.immutable) && isBlank(before[key])
		return !keys.includes(key) || !(isSecret || keywords.writeOnly || staysFilled)
	})
}

/** A server that merges would keep a field that is merely left out. */
function emptied(value: unknown): unknown {
	if (typeof value === 'string') {
		return ''
	}
	return Array.isArray(value) ? [] : null
}

/**
 * Writes back the fields that a save changed, on top of `latest`.
 *
 * @return the keys that someone has changed since, which stay as they are
 */
export async function revertChanges(
	collection: CheckedCollection,
	saved: Saved,
	latest: Row,
	schema?: RecordSchema | null,
): Promise<string[]> {
	const { before, after, keys, unconfirmedKeys } = saved
	const base = { ...latest }
	const mine = { ...latest }
	for (const key of keys) {
		// Where the reply did not show a field, the server may have tidied it.
		const isAsSaved = unconfirmedKeys.includes(key) && isTidiedForm(after[key], latest[key])
		base[key] = isAsSaved ? latest[key] : after[key]
		mine[key] = before[key] === undefined ? emptied(after[key]) : before[key]
	}
	const { conflicts } = await saveChanges(collection, { base, mine, latest, schema, skipsConflicts: true })
	return [...new Set(conflicts.map(({ path }) => path[0]))]
}
