import type { Row } from '../../records/types'
import { getRowName, isMissing } from '../../records/fields'
import { keyToWords } from '../../records/schema'

const MAX_FIELDS = 5
const MAX_DEPTH = 2
const MAX_VALUE_CHARACTERS = 80

/** Whether it is an object that has no text of its own, as a date or a URL has. */
export function isStructure(value: unknown): value is Row {
	return typeof value === 'object' && value !== null
		&& (typeof value.toString !== 'function' || value.toString === Object.prototype.toString)
}

function shorten(text: string): string {
	// Half of a surrogate pair would show as a box.
	return text.length > MAX_VALUE_CHARACTERS ? `${text.slice(0, MAX_VALUE_CHARACTERS).replace(/[\uD800-\uDBFF]$/, '')}…` : text
}

function listFields(object: Row): [string, unknown][] {
	const fields = Object.entries(typeof object.toJSON === 'function' ? object.toJSON() : object).filter(([, value]) => !isMissing(value))
	const telling = fields.filter(([key]) => !/^(id|uuid|@self|_.*)$/.test(key))
	return telling.length > 0 ? telling : fields
}

/** An object's name, else its first fields, as in "Street: Dam, Number: 1". It is `''` for an empty one. */
export function summariseObject(object: Row, formatValue: (value: unknown) => string, parents: readonly Row[] = []): string {
	const path = [...parents, object]

	function describe(value: unknown): string {
		if (Array.isArray(value)) {
			return value.slice(0, MAX_FIELDS).map(describe).concat(value.length > MAX_FIELDS ? '…' : []).join(', ')
		}
		if (!isStructure(value)) {
			return shorten(formatValue(value))
		}
		return getRowName(value) || (path.length < MAX_DEPTH ? `(${summariseObject(value, formatValue, path)})` : '…')
	}

	const name = getRowName(object)
	if (name) {
		return name
	}
	const fields = listFields(object)
	const shown = fields.filter(([, value]) => !path.includes(value as Row)).slice(0, MAX_FIELDS)
	return shown.map(([key, value]) => `${keyToWords(key)}: ${describe(value)}`).concat(shown.length < fields.length ? '…' : []).join(', ')
}
