import type { Definition } from '../../records/flattenSchema'
import type { DynamicAnchors } from '../../records/references'
import { asDefinition, asList, findNonNull, findReferred, flattenSchema, readKeywords, readTypes } from '../../records/flattenSchema'
import { readLimits, readPattern } from '../../records/limits'
import { findDynamicAnchors } from '../../records/references'
import { remember } from '../../records/remember'
import { getAt, isPlainObject } from '../../records/values'

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null']

/** Their schemas are about the value itself. */
const ABOUT_SELF = ['not', 'if', 'then', 'else', 'allOf', 'anyOf', 'oneOf']

/** Their schemas are about a part of the value. */
const ABOUT_PARTS = [
	'items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains',
	'additionalProperties', 'unevaluatedProperties', 'propertyNames',
]

/** The validator's own checks of these are right. Other formats are not checked, unless `SHAPES` has them. */
const FORMATS: unknown[] = ['date', 'duration', 'uuid', 'hostname', 'ipv4', 'ipv6', 'regex', 'json-pointer']

const CLOCK = String.raw`([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?`
const EMAIL = { text: 'email', pattern: String.raw`^("[^"]+"|[^\s@,;<>".]+(\.[^\s@,;<>".]+)*)@[^\s@,;<>".]+(\.[^\s@,;<>".]+)*$` }
const URI = { text: 'url', pattern: String.raw`^[a-zA-Z][a-zA-Z\d+.\-]*:(?!/*$)\S+$` }

/** The validator refuses private and non-ASCII addresses, and times without a zone. `text` names the message. */
const SHAPES = new Map<unknown, Definition>([
	['email', EMAIL],
	['idn-email', EMAIL],
	['uri', URI],
	['iri', URI],
	['url', { text: 'url', pattern: String.raw`^[a-zA-Z][a-zA-Z\d+.\-]*://[^\s/?#]+\S*$` }],
	['time', { text: 'time', pattern: `^${CLOCK}$` }],
	['date-time', { text: 'dateTime', pattern: String.raw`^\d{4}-\d\d-\d\d[T ]${CLOCK}$` }],
])

const entriesOf = (value: unknown) => Object.entries(asDefinition(value))
const isStrictPattern = (pattern: unknown) => readPattern(pattern)?.unicode === true

/** Unlike an `anyOf`, this keeps the messages of the schema. */
const orNull = (schema: Definition): Definition => ({ if: { type: 'null' }, else: schema })

/** The keywords that hold no further schema. */
function cleanOwn(keywords: Definition): Definition {
	const types = readTypes(keywords.type)
	// Some schemas put the entries' `enum` on the list, or list numbers for a text.
	const listed = Array.isArray(keywords.enum) && !types.includes('array') ? keywords.enum : undefined
	const flagged = entriesOf(keywords.properties).filter(([, property]) => getAt(property, ['required']) === true).map(([key]) => key)
	return {
		...readLimits(keywords),
		type: !listed && types.length > 0 && types.every((type) => TYPES.includes(type)) ? types : undefined,
		enum: listed,
		const: keywords.const === '' ? undefined : keywords.const ?? undefined,
		format: FORMATS.includes(keywords.format) ? keywords.format : undefined,
		pattern: isStrictPattern(keywords.pattern) ? keywords.pattern : undefined,
		uniqueItems: keywords.uniqueItems === true,
		required: [...asList(keywords.required), ...flagged],
	}
}

interface Cleaner {
	/** For a definition that is about a value of its own: the record, a property or an entry. */
	cleanPart: (definition: unknown) => Definition
	/** `above` holds the definitions that are about the same value. One that is met again would never end. */
	clean: (definition: unknown, above: unknown[]) => Definition
}

/**
 * Copies parts of `root` with only what the validator can use, and with their references followed.
 * The validator throws on much that real schemas have, and writes into what it gets.
 * `anchors` say where dynamic references lead.
 */
export function createCleaner(root: unknown, anchors: DynamicAnchors = findDynamicAnchors(root, root)): Cleaner {
	const known = new Map<unknown, Definition>()
	const innerCleaners = new Map<DynamicAnchors, Cleaner>()
	const isForeign = (definition: unknown) => Boolean(flattenSchema(definition, root).$ref)

	/** A relation is declared as an object, and holds an id or an address. */
	function isRelation(definition: unknown): boolean {
		const { type, properties, $ref, format } = flattenSchema(definition, root)
		return readTypes(type).includes('object') && entriesOf(properties).length === 0 && Boolean($ref || format)
	}

	/** A schema that brings dynamic anchors of new names has a cleaner of its own, as the same part may mean something else in there. */
	function findInnerCleaner(source: unknown): Cleaner | undefined {
		const own = findDynamicAnchors(source, root)
		const hasNewName = [...own.keys()].some((name) => !anchors.has(name))
		return hasNewName ? remember(innerCleaners, own, () => createCleaner(root, new Map([...own, ...anchors]))) : undefined
	}

	function clean(source: unknown, above: unknown[]): Definition {
		const inner = findInnerCleaner(source)
		if (inner) {
			return inner.clean(source, above)
		}
		if (source === false) {
			// The validator does not say where in the schema a `false` stands.
			return { not: {} }
		}
		if (!isPlainObject(source) || above.includes(source) || isRelation(source)) {
			return {}
		}
		const keywords = readKeywords(source)
		const cleanSelf = (part: unknown) => clean(part, [...above, source])
		const schema = cleanOwn(keywords)
		for (const [keyword, value] of Object.entries(keywords)) {
			const cleanOne = ABOUT_SELF.includes(keyword) ? cleanSelf : ABOUT_PARTS.includes(keyword) && cleanPart
			if (cleanOne && Array.isArray(value) === /Of$|^prefixItems$/.test(keyword) && !isForeign(value)) {
				schema[keyword] = Array.isArray(value) ? value.map(cleanOne) : cleanOne(value)
			}
		}
		if (Array.isArray(keywords.items)) {
			schema.items = keywords.items.map(cleanPart)
		}
		const patterns = entriesOf(keywords.patternProperties).filter(([pattern]) => isStrictPattern(pattern))
		schema.properties = Object.fromEntries(entriesOf(keywords.properties).map(([key, part]) => [key, cleanPart(part)]))
		schema.patternProperties = Object.fromEntries(patterns.map(([pattern, part]) => [pattern, cleanPart(part)]))

		const allOf = [...asList(schema.allOf), cleanSelf(findReferred(source, root, anchors)), { ...SHAPES.get(keywords.format) }]
		for (const [key, part] of [keywords.dependencies, keywords.dependentRequired, keywords.dependentSchemas].flatMap(entriesOf)) {
			allOf.push({ dependentSchemas: { [key]: cleanSelf(Array.isArray(part) ? { required: part } : part) } })
		}
		for (const keyword of ['anyOf', 'oneOf']) {
			const nonNull = findNonNull(keywords[keyword])
			if (nonNull !== undefined) {
				allOf.push(orNull(cleanSelf(nonNull)))
				delete schema[keyword]
			} else if (asList(keywords[keyword]).some(isForeign)) {
				// Branches that point at other schemas are empty here, so every value would match them all.
				allOf.push({ anyOf: schema[keyword] })
				delete schema[keyword]
			}
		}
		return keywords.nullable === true ? orNull({ ...schema, allOf }) : { ...schema, allOf }
	}

	/** A schema that holds itself gives a copy that holds itself. The value's depth ends the validation. */
	function cleanPart(definition: unknown): Definition {
		if (!known.has(definition)) {
			const schema = {}
			known.set(definition, schema)
			Object.assign(schema, clean(definition, []))
		}
		return known.get(definition)!
	}

	return { cleanPart, clean }
}
