import type { Field } from './types'
import { isLongInteger } from '../../records/json'
import { copyValue, isBlank, isEqual, isPlainObject } from '../../records/values'
import { showDate } from '../../records/wallClock'
import { isDateKind } from './controlKind'

function parseJson(text: string): unknown {
	try {
		return JSON.parse(text)
	} catch {
		return undefined
	}
}

function hasType(value: unknown, type: string): boolean {
	switch (type) {
	case 'string':
		return typeof value === 'string'
	case 'boolean':
		return typeof value === 'boolean'
	case 'number':
		return Number.isFinite(value)
	case 'integer':
		return Number.isInteger(value) || isLongInteger(value)
	case 'array':
		return Array.isArray(value)
	case 'object':
		return isPlainObject(value)
	default:
		return true
	}
}

/** Schema editors store every default as text: `'5'` for a number, `'true'`, `'[]'`. One that cannot be made to fit is none. */
function readDefault({ keywords, types, kind, choices, isFilledByServer }: Field): unknown {
	const given = isBlank(keywords.const) ? keywords.default : keywords.const
	if (given === undefined || isFilledByServer || (isBlank(given) && Number(keywords.minItems) > 0)) {
		return undefined
	}
	const parsed = typeof given === 'string' ? parseJson(given) : given
	const asText = typeof given === 'object' ? undefined : String(given)
	const readings = [given, parsed, asText, parsed === 0 || parsed === 1 ? Boolean(parsed) : undefined]
	return copyValue(readings.find((value) => value !== undefined
		&& (types.length === 0 || types.some((type) => hasType(value, type)))
		&& (kind !== 'choice' || choices.some((choice) => isEqual(choice.value, value)))
		&& (!isDateKind(kind) || value === 0 || showDate(kind, value) !== undefined)))
}

/** Whether there is nothing in a value but blanks and unticked boxes. */
export function isHollow(value: unknown): boolean {
	return isPlainObject(value) ? Object.values(value).every(isHollow) : isBlank(value) || value === false
}

/** What a field holds that the user has left alone, where that is not nothing. */
function untouchedValue({ kind, isFilledByServer, isTrigger, needsKey, isNullable }: Field): unknown {
	if (isFilledByServer || isTrigger) {
		return undefined
	}
	if (kind === 'boolean') {
		return false
	}
	return needsKey && isNullable ? null : undefined
}

/** What a field of a new record starts with. */
export function startingValue(field: Field): unknown {
	const given = readDefault(field)
	if (field.kind !== 'group') {
		return (field.isTrigger && (given === false || isBlank(given)) ? undefined : given) ?? untouchedValue(field)
	}
	const object = { ...startingObject(field, true), ...isPlainObject(given) ? given : {} }
	// Defaults alone must not bring an optional object into being that then lacks a required field.
	const isIncomplete = field.children.some(({ key, isRequired }) => isRequired && isBlank(object[key]))
	return field.isRequired || !(isHollow(object) || isIncomplete) ? object : untouchedValue(field)
}

/** What the fields of an object that does not exist yet show. A field that is not shown gets its default only where it is required. */
export function startingObject({ children }: Field, withDefaults: boolean): Record<string, unknown> {
	return Object.fromEntries(children.flatMap((child) => {
		let value: unknown
		if (child.isShown && !child.isReadOnly) {
			value = withDefaults ? startingValue(child) : untouchedValue(child)
		} else if (withDefaults && child.needsKey) {
			value = readDefault(child)
		}
		return value === undefined ? [] : [[child.key, value]]
	}))
}
