import type { SchemaProperty } from '../../records/schema'
import type { InnerField, ValueDescription } from './types'
import { readChildren, readEntry } from '../../records/schema'

/** A cell's summary of a list of objects goes no deeper. */
const MAX_DEPTH = 3

/** What a cell must know of its property, as plain data. */
export function describeValue(property: SchemaProperty, depth = 0): ValueDescription {
	const { types, format, kind, choices } = property
	const description: ValueDescription = { type: types.length > 1 ? types : types[0], format }
	if (kind === 'array') {
		return depth < MAX_DEPTH ? { ...description, entry: describeValue(readEntry(property), depth + 1) } : description
	}
	if (choices.length > 0 && kind !== 'boolean') {
		return { ...description, choices }
	}
	const fields = depth < MAX_DEPTH
		? readChildren(property).map((child): InnerField => {
			return { ...describeValue(child, depth + 1), key: child.key, label: child.label, isHidden: !child.isInTable }
		})
		: []
	return fields.length > 0 ? { ...description, fields } : description
}
