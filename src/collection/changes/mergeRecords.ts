import type { Path } from '../../records/values'
import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import { flattenSchema } from '../../records/flattenSchema'
import { getAt, isBlank, isEqual, isPlainObject, withValueAt } from '../../records/values'

/** A field that someone else has changed too, with their value. */
export interface Conflict {
	path: Path
	value: unknown
}

interface Versions<T> {
	/** What the user started from. */
	base: T
	mine: T
	/** What the server has now. */
	theirs: T
}

/** Servers rewrite one spelling of "unset" as another, which is nobody's change. */
const isAlike = (a: unknown, b: unknown) => isEqual(a, b) || (isBlank(a) && isBlank(b))

/**
 * Lays the user's changes over the server's record. An object whose properties the schema names is merged field by field.
 * Any other value, a list too, is one field.
 */
export function mergeRecords(records: Versions<Row>, schema?: RecordSchema | null): { merged: Row, conflicts: Conflict[] } {
	const conflicts: Conflict[] = []
	let merged: unknown = records.theirs

	function visit(path: Path, definition: unknown): void {
		const [base, mine, theirs] = [records.base, records.mine, records.theirs].map((record) => getAt(record, path))
		if (isEqual(base, mine)) {
			return
		}
		const { properties } = flattenSchema(definition, schema)
		const hasNamedFields = isPlainObject(properties) && Object.keys(properties).length > 0
		if (path.length === 0 || (hasNamedFields && isPlainObject(mine) && isPlainObject(theirs))) {
			Object.keys({ ...(isPlainObject(base) ? base : {}), ...mine as Row }).forEach((key) => visit([...path, key], getAt(properties, [key])))
		} else if (isAlike(base, theirs) || isAlike(mine, theirs)) {
			merged = withValueAt(merged, path, mine)
		} else {
			conflicts.push({ path, value: theirs })
		}
	}
	visit([], schema)

	return { merged: merged as Row, conflicts }
}
