import type { Row } from '../../records/types'
import type { ValueDescription } from './types'
import { findNameField, getRowName, isMissing } from '../../records/fields'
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

const findField = ({ fields }: ValueDescription, key: string) => fields?.find((field) => field.key === key)

function listFields(object: Row, description: ValueDescription): [string, unknown][] {
	const fields = Object.entries(typeof object.toJSON === 'function' ? object.toJSON() : object)
		.filter(([key, value]) => !isMissing(value) && !findField(description, key)?.isHidden)
	const telling = fields.filter(([key]) => !/^(id|uuid|@self|_.*)$/.test(key))
	return telling.length > 0 ? telling : fields
}

type Format = (value: unknown, description: ValueDescription) => string

/** An object's name, as the field that holds it shows. */
function readName(object: Row, description: ValueDescription, format: Format): string {
	const key = findNameField(object)
	const field = key === undefined ? undefined : findField(description, key)
	if (field?.isHidden) {
		return ''
	}
	return field?.choices || field?.format ? format(object[field.key], field) : getRowName(object)
}

/** An object's name, else its first fields, as in "Street: Dam, Number: 1". It is `''` for an empty one. */
export function summariseObject(object: Row, description: ValueDescription, format: Format, parents: readonly Row[] = []): string {
	const path = [...parents, object]

	function describe(value: unknown, field: ValueDescription): string {
		if (Array.isArray(value)) {
			const entries = value.slice(0, MAX_FIELDS).map((entry) => describe(entry, field.entry ?? field))
			return entries.concat(value.length > MAX_FIELDS ? '…' : []).join(', ')
		}
		if (!isStructure(value)) {
			return shorten(format(value, field))
		}
		return readName(value, field, format) || (path.length < MAX_DEPTH ? `(${summariseObject(value, field, format, path)})` : '…')
	}

	const name = readName(object, description, format)
	if (name) {
		return name
	}
	const fields = listFields(object, description)
	const shown = fields.filter(([, value]) => !path.includes(value as Row)).slice(0, MAX_FIELDS).map(([key, value]) => {
		const field = findField(description, key)
		return `${field?.label ?? keyToWords(key)}: ${describe(value, field ?? {})}`
	})
	return shown.concat(shown.length < fields.length ? '…' : []).join(', ')
}
