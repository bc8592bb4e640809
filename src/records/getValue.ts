import type { Row } from '../table/model/types'

/** Reads a property or a dotted path. A property whose own name has a dot wins. */
export function getValue(row: Row, key: string): unknown {
	return !key.includes('.') || key in row
		? row[key]
		: key.split('.').reduce((value, part) => value?.[part], row)
}
