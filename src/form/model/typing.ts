import type { TextName } from '../texts'
import type { Field, FieldKind } from './types'
import { getUserLocale } from '../../l10n/getUserLocale'
import { isNoUnixTime } from '../../records/dates'
import { parseJson, standsForNumber, stringifyJson } from '../../records/json'
import { isExact, needsDigits, readNumber, showNumber } from '../../records/numbers'
import { getAt, isBlank, isPlainObject, readFlag } from '../../records/values'
import { readDate, showDate } from '../../records/wallClock'
import { isDateKind } from './controlKind'
import { idOf } from './relations'

/** What a control's text means. With a `problem` it means nothing yet. */
export interface Reading {
	value?: unknown
	problem?: TextName
}

/** A longer list is edited as JSON: a control for each entry would make the form slow. */
const MAX_ENTRIES = 200

/** Formats of which a space at either end, as pasting leaves one, is no part. */
const TRIMMED_FORMATS = /email|^(ur[il]|iri|uuid|hostname|ipv[46]|duration)/

const isNumeral = (value: unknown): value is string => typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)

export const isTicked = (value: unknown): boolean => readFlag(value) === true

function kindOfValue(value: unknown): FieldKind {
	if (typeof value === 'string') {
		// An input drops line breaks.
		return /[\n\r]/.test(value) ? 'longText' : 'text'
	}
	const type = typeof value
	return type === 'number' || type === 'boolean' ? type : 'json'
}

/** The field's own control, unless that could not show the value as it is. */
export function chooseKind({ kind, key }: Field, value: unknown): FieldKind {
	if (isBlank(value)) {
		return kind === 'any' ? 'text' : kind
	}
	const asText = typeof value === 'string' ? kindOfValue(value) : 'json'
	switch (kind) {
	case 'any':
		return standsForNumber(key, value) ? 'number' : kindOfValue(value)
	case 'text':
		return typeof value === 'number' ? kind : asText
	case 'longText':
		return typeof value === 'number' || typeof value === 'string' ? kind : 'json'
	case 'number':
		return typeof value === 'number' || asText === 'text' ? kind : 'json'
	case 'boolean':
		return readFlag(value) === undefined ? 'json' : kind
	case 'date':
	case 'date-time':
	case 'time':
		return showDate(kind, value) === undefined ? asText : kind
	case 'unixtime':
		return isNoUnixTime(value) || showDate(kind, value) !== undefined ? kind : kindOfValue(value)
	case 'relation':
	case 'relations':
		if ([value].flat().some((each) => idOf(each) === undefined) || (kind === 'relations' && !Array.isArray(value))) {
			return 'json'
		}
		return Array.isArray(value) ? 'relations' : 'relation'
	case 'choices':
		return Array.isArray(value) ? kind : 'json'
	case 'list':
		return Array.isArray(value) && value.length <= MAX_ENTRIES ? kind : 'json'
	case 'group':
		return isPlainObject(value) ? kind : 'json'
	default:
		return kind
	}
}

/** The text that a control shows for a value. It is `''` for a control that has none. */
export function showValue(kind: FieldKind, value: unknown): string {
	if (value === undefined || value === null || value === '') {
		return ''
	}
	switch (kind) {
	case 'json':
		return stringifyJson(value, 2)
	case 'number':
		return typeof value === 'number' || isNumeral(value) ? showNumber(value, getUserLocale()) : String(value)
	case 'date':
	case 'date-time':
	case 'unixtime':
	case 'time':
		return showDate(kind, value) ?? ''
	case 'text':
	case 'longText':
		return String(value).replace(/\r\n?/g, '\n')
	default:
		return ''
	}
}

function readJson(text: string, key: string): Reading {
	try {
		JSON.parse(text)
		const numerals = text.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/-?\d[\d.e+-]*/gi) ?? []
		if (!numerals.every((numeral) => isExact(numeral) || needsDigits(numeral))) {
			return { problem: 'precision' }
		}
		// Under its key, so that a 64-bit integer at its top is sent as a number.
		return { value: getAt(parseJson(`{${JSON.stringify(key)}:${text}}`), [key]) }
	} catch {
		return { problem: 'json' }
	}
}

/** What a text means that the user has typed over the value `before`. An empty one has no value. */
export function readText(field: Field, kind: FieldKind, text: string, before: unknown): Reading {
	if (kind === 'text' || kind === 'longText') {
		// A text area turns every line break into LF.
		const hadOnlyCrlf = typeof before === 'string' && before.includes('\r\n') && !/(^|[^\r])\n/.test(before)
		const typed = hadOnlyCrlf ? text.replaceAll('\n', '\r\n') : text
		return { value: (TRIMMED_FORMATS.test(field.format ?? '') ? typed.trim() : typed) || undefined }
	}
	if (text.trim() === '') {
		return {}
	}
	if (kind === 'json') {
		return readJson(text, field.key)
	}
	if (isDateKind(kind)) {
		return readDate(kind, text, before)
	}
	// A server's floating-point number holds no more digits than JavaScript's.
	return readNumber(text, getUserLocale(), field.types.join() === 'number' ? undefined : field.key)
}

/** What an emptied field holds. Leaving it out would not do: a server that merges would keep the old value. */
export function emptyValue({ kind, format, isNullable, isRequired, keywords }: Field): unknown {
	if (kind === 'list' || kind === 'choices' || kind === 'relations') {
		return []
	}
	if (kind === 'unixtime' && !isNullable && !isRequired && !(Number(keywords.minimum) > 0)) {
		return 0
	}
	const takesEmptyText = kind === 'longText' || (kind === 'text' && !format)
	return takesEmptyText && !isNullable && !keywords.pattern && !keywords.minLength ? '' : null
}
