import type { Field, FormNode } from './types'
import { isLongInteger, standsForNumber } from '../../records/json'
import { isBlank, isPlainObject } from '../../records/values'
import { keptEntries } from './nodeValues'

/** Whether the validator is to take a field's value for none. */
export function isUnset(value: unknown, { isRequired, needsKey, isTrigger, isNullable }: Field): boolean {
	if (isTrigger && (value === false || isBlank(value))) {
		return true
	}
	if (isRequired) {
		return isBlank(value) || (typeof value === 'string' && value.trim() === '')
	}
	return isBlank(value) && !Array.isArray(value) && !(needsKey && isNullable)
}

/** A value as JSON has it, and without the fields that are unset. A `node` knows the fields of the branches that apply. */
export function toInstance(value: unknown, key: string, field?: Field, node?: FormNode): unknown {
	if (Array.isArray(value)) {
		const entries = node?.kind === 'list' ? keptEntries(node) : []
		return value.map((entry, index) => toInstance(entry, key, field?.entry, entries[index]))
	}
	if (isPlainObject(value)) {
		return Object.fromEntries(Object.entries(value).flatMap(([innerKey, inner]) => {
			const child = (node?.group?.fields ?? field?.children)?.find((other) => other.key === innerKey)
			const childNode = node?.children.find((other) => other.field.key === innerKey)
			return inner === undefined || (child && isUnset(inner, child)) ? [] : [[innerKey, toInstance(inner, innerKey, child, childNode)]]
		}))
	}
	const isLong = field?.types.some((type) => type === 'integer' || type === 'number') && !field.choices.length
		? isLongInteger(value)
		: !field?.choices.length && standsForNumber(key, value)
	return typeof value === 'bigint' || isLong ? Number(value) : JSON.parse(JSON.stringify(value) ?? 'null')
}
