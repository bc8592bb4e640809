import type { TextName } from '../texts'
import type { Field, FieldKind } from './fields'
import { getUserLocale } from '../../l10n/getUserLocale'
import { readDate, showDate } from './dates'
import { isExact, readNumber, showNumber } from './numbers'
import { isBlank, isPlainObject } from '../../records/values'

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

/** Databases without booleans give these. */
const FLAGS: unknown[] = [true, 1, '1', 'true', false, 0, '0', 'false']
export const isTicked = (value: unknown): boolean => FLAGS.slice(0, 4).includes(value)

function kindOfValue(value: unknown): FieldKind {
	if (typeof value === 'string') {
		// An input drops line breaks.
		return /[\n\r]/.test(value) ? 'longText' : 'text'
	}
	return typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'json'
}

/** The field's own control, unless that could not show the value as it is. */
export function chooseKind({ kind }: Field, value: unknown): FieldKind {
	if (isBlank(value)) {
		return kind === 'any' ? 'text' : kind
	}
	const asText = typeof value === 'string' ? kindOfValue(value) : 'json'
	switch (kind) {
	case 'any':
		return kindOfValue(value)
	case 'text':
		return typeof value === 'number' ? kind : asText
	case 'longText':
		return typeof value === 'number' || typeof value === 'string' ? kind : 'json'
	case 'number':
		return typeof value === 'number' || asText === 'text' ? kind : 'json'
	case 'boolean':
		return FLAGS.includes(value) ? kind : 'json'
	case 'date':
	case 'dateTime':
	case 'time':
		return showDate(kind, value) === undefined ? asText : kind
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
		return JSON.stringify(value, null, 2)
	case 'number':
		return typeof value === 'number' || isNumeral(value) ? showNumber(value, getUserLocale()) : String(value)
	case 'date':
	case 'dateTime':
	case 'time':
		return showDate(kind, value) ?? ''
	case 'text':
	case 'longText':
		return String(value).replace(/\r\n?/g, '\n')
	default:
		return ''
	}
}

function readJson(text: string): Reading {
	try {
		const value = JSON.parse(text)
		const numerals = text.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/\d[\d.e+-]*/gi) ?? []
		return numerals.every(isExact) ? { value } : { problem: 'precision' }
	} catch {
		return { problem: 'json' }
	}
}

/** What a text means that the user has typed over the value `before`. An empty one has no value. */
export function readText(field: Field, kind: FieldKind, text: string, before: unknown): Reading {
	if (kind === 'text' || kind === 'longText') {
		// A text area turns every line break into LF.
		const typed = typeof before === 'string' && before.includes('\r\n') && !/(^|[^\r])\n/.test(before) ? text.replaceAll('\n', '\r\n') : text
		return { value: (TRIMMED_FORMATS.test(field.format ?? '') ? typed.trim() : typed) || undefined }
	}
	if (text.trim() === '') {
		return {}
	}
	if (kind === 'json') {
		return readJson(text)
	}
	return kind === 'number' ? readNumber(text, getUserLocale()) : readDate(kind, text, before)
}

/** What an emptied field holds. Leaving it out would not do: a server that merges would keep the old value. */
export function emptyValue({ kind, format, isNullable, keywords }: Field): unknown {
	if (kind === 'list' || kind === 'choices') {
		return []
	}
	const takesEmptyText = kind === 'longText' || (kind === 'text' && !format)
	return takesEmptyText && !isNullable && !keywords.pattern && !keywords.minLength ? '' : null
}
