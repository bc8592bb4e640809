import type { OutputUnit, Schema } from '@cfworker/json-schema'
import type { Path } from '../../records/values'
import type { TextName } from '../texts'
import { validate } from '@cfworker/json-schema'
import { asDefinition, asList } from '../../records/flattenSchema'
import { readPointer } from '../../records/references'
import { getAt } from '../../records/values'
import { createCleaner } from './cleanSchema'

export interface Fault {
	text: TextName
	limit?: unknown
	/** From the record, or for a node's fault from that node. */
	path: Path
	/** For a rule about a whole object: the keys that the rule names. */
	keys?: string[]
	/** By `unevaluatedProperties`, which also objects to the sound fields of a branch that has failed. */
	isUnevaluated?: boolean
}

/** Lists what a part of the schema objects to in a value. */
export type Validator = (definition: unknown, instance: unknown) => Fault[]

/** They only say that something inside them failed, which has its own error. */
const WRAPPERS = [
	'properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties', 'dependentSchemas',
	'items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'allOf', 'if',
]

/** Errors inside these are about a branch that need not hold. */
const ALTERNATIVES = ['anyOf', 'oneOf', 'contains', 'propertyNames']

const OWN_TEXTS = [
	'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf',
	'minLength', 'maxLength', 'minItems', 'maxItems', 'uniqueItems', 'enum',
] as const
const TYPE_TEXTS = ['integer', 'number', 'array', 'object'] as const
const FORMAT_TEXTS = ['date', 'duration', 'uuid'] as const

/** The keys that cleaned schemas require or describe. */
function listNamedKeys(schemas: unknown): string[] {
	return [schemas ?? []].flat().flatMap((schema) => {
		const { required, properties, allOf, anyOf, oneOf, not } = asDefinition(schema)
		return [...asList(required).map(String), ...Object.keys(asDefinition(properties)), ...[allOf, anyOf, oneOf, not].flatMap(listNamedKeys)]
	})
}

function toFaults({ keyword, keywordLocation, instanceLocation }: OutputUnit, schema: unknown, instance: unknown): Fault[] {
	const path = readPointer(instanceLocation)
	const location = readPointer(keywordLocation)
	const limit = getAt(schema, location)
	const fault = (text: TextName) => [{ text, limit, path }]
	switch (keyword) {
	case 'required':
		return (limit as string[]).filter((key) => getAt(instance, [...path, key]) === undefined)
			.map((key) => ({ text: 'required', path: [...path, key] }))
	case 'pattern':
		return fault(getAt(schema, [...location.slice(0, -1), 'text']) as TextName | undefined ?? 'pattern')
	case 'format':
		return fault(FORMAT_TEXTS.find((format) => format === limit) ?? 'format')
	case 'type':
		return fault(TYPE_TEXTS.find((type) => type === (limit as string[])[0]) ?? 'invalid')
	case 'anyOf':
	case 'oneOf':
	case 'not':
		return [{ text: 'invalid', path, keys: listNamedKeys(limit), isUnevaluated: location.at(-2) === 'unevaluatedProperties' }]
	default:
		return fault(OWN_TEXTS.find((text) => text === keyword) ?? 'invalid')
	}
}

export function createValidator(root: unknown): Validator {
	const { cleanPart } = createCleaner(root)
	return (definition, instance) => {
		const schema = cleanPart(definition)
		// The schema has no references left, so there is nothing to look up.
		const { errors } = validate(instance, schema as Schema, '2019-09', {}, false)
		const alternatives = errors.filter(({ keyword }) => ALTERNATIVES.includes(keyword) || keyword === 'minContains')
		const branches = alternatives.map(({ keywordLocation }) => `${keywordLocation.replace(/minContains$/, 'contains')}/`)
		return errors
			.filter(({ keyword, keywordLocation }) => !WRAPPERS.includes(keyword) && !branches.some((branch) => keywordLocation.startsWith(branch)))
			.flatMap((error) => toFaults(error, schema, instance))
	}
}
