import type { Row, RowId } from './types'

/** Reads a property or a dotted path. A property whose own name has a dot wins. */
export function getValue(row: Row, key: string): unknown {
	return !key.includes('.') || key in row
		? row[key]
		: key.split('.').reduce((value, part) => value?.[part], row)
}

/** Whether a cell has nothing to show. `0` and `false` are values. */
export function isMissing(value: unknown): boolean {
	return value === undefined
		|| value === null
		|| value === ''
		|| Number.isNaN(value instanceof Date ? value.getTime() : value)
		|| (Array.isArray(value) && value.every(isMissing))
}

/** The row's key, if it has a usable one. `0` is usable. */
export function getRowId(row: Row, rowKey: string): RowId | undefined {
	const id = getValue(row, rowKey)
	return (typeof id === 'string' && id !== '') || Number.isFinite(id) ? id as RowId : undefined
}

export const NAME_FIELDS = ['name', 'title', 'displayname', 'basename', 'label']

/** What to call a row: its `nameField`, else a field that usually holds a name, else the first of `fallbacks` that it has. */
export function getRowName(row: Row, nameField?: string, ...fallbacks: (string | undefined)[]): string {
	for (const field of [nameField, ...NAME_FIELDS, ...fallbacks]) {
		const value = field ? getValue(row, field) : undefined
		if ((typeof value === 'string' && value.trim() !== '') || typeof value === 'number') {
			return String(value)
		}
	}
	return ''
}
