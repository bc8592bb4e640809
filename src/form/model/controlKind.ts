import type { DateKind, SchemaProperty } from '../../records/schema'
import type { FieldKind } from './types'
import { asList, flattenSchema, readTypes } from '../../records/flattenSchema'
import { readChildren } from '../../records/schema'

/** What a database column for one line usually holds. */
const LINE_LENGTH = 255

const LONG_FORMATS = ['text', 'textarea', 'markdown', 'html']
const LONG_KEYS = /(^(body|content|message|text)|comments?|description|notes?|remarks|summary)$/i

export const isDateKind = (kind: string): kind is DateKind => ['date', 'date-time', 'time', 'unixtime'].includes(kind)

function textKind({ key, format, keywords, limits: { maxLength } }: SchemaProperty, multiline?: boolean): FieldKind {
	let isLong = maxLength === undefined ? LONG_KEYS.test(key) : maxLength > LINE_LENGTH && !/ur[il]$/i.test(key)
	if (format || keywords.pattern) {
		isLong = LONG_FORMATS.includes(format ?? '')
	}
	return multiline ?? isLong ? 'longText' : 'text'
}

/** A property that names no single type. */
function looseKind(property: SchemaProperty, multiline?: boolean): FieldKind {
	const { types, format, keywords, source: { root } } = property
	if (types.some((type) => type !== 'null')) {
		return 'json'
	}
	const branches = asList(keywords.oneOf ?? keywords.anyOf)
	const branchTypes = branches.flatMap((branch) => readTypes(flattenSchema(branch, root).type))
	if (branchTypes.every((type) => type === 'object' || type === 'null') && readChildren(property).length > 0) {
		return 'group'
	}
	if (format) {
		return textKind(property, multiline)
	}
	return branches.length > 0 ? 'json' : 'any'
}

/** The control for a property. */
export function controlKind(property: SchemaProperty, multiline?: boolean): FieldKind {
	const { kind, format, keywords, choices } = property
	if (choices.length > 0 && kind !== 'boolean') {
		return kind === 'array' ? 'choices' : 'choice'
	}
	switch (kind) {
	case 'text':
		return textKind(property, multiline)
	case 'integer':
		return 'number'
	case 'array':
		return Array.isArray(keywords.items) || keywords.prefixItems ? 'json' : 'list'
	case 'object':
		if (readChildren(property).length > 0) {
			return 'group'
		}
		// A relation holds the other record's id or address, unless the server has expanded it.
		return keywords.$ref || format ? 'any' : 'json'
	case 'any':
		return looseKind(property, multiline)
	default:
		return kind
	}
}
