import type { Row } from '../table/model/types'
import { getValue } from './getValue'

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
