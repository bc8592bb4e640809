import { isRecord } from '../../nextcloud/values'
import { readProperties, readProperty } from '../../records/schema'
import { flattenSchema } from '../../records/flattenSchema'

type Definition = Record<string, unknown>

/** Nothing is checked below this, which ends schemas that refer to each other. */
const MAX_DEPTH = 8

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null']
const LIMITS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties']
const SUBSCHEMAS = ['items', 'additionalItems', 'contains', 'additionalProperties', 'propertyNames', 'not', 'if', 'then', 'else']
const SUBSCHEMA_LISTS = ['items', 'prefixItems', 'allOf', 'anyOf', 'oneOf']

/** The validator's own checks of these are right. Other formats are not checked, unless `SHAPES` has them. */
const FORMATS = ['date', 'duration', 'uuid', 'hostname', 'ipv4', 'ipv6', 'regex', 'json-pointer']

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

export function compile(pattern: unknown, flags: string): RegExp | undefined {
	try {
		return typeof pattern === 'string' ? new RegExp(pattern, flags) : undefined
	} catch {
		return undefined
	}
}

function readLimits(keywords: Definition): Definition {
	const limits: Definition = {}
	for (const keyword of LIMITS) {
		const limit = typeof keywords[keyword] === 'string' ? Number(keywords[keyword]) : keywords[keyword]
		if (Number.isFinite(limit) && (keyword !== 'multipleOf' || Number(limit) > 0)) {
			limits[keyword] = limit
		}
	}
	// Draft 4 and OpenRegister have a flag beside the limit.
	for (const [limit, exclusive, short] of [['minimum', 'exclusiveMinimum', 'exclusiveMin'], ['maximum', 'exclusiveMaximum', 'exclusiveMax']]) {
		if (limit in limits && (keywords[exclusive] === true || keywords[short] === true)) {
			limits[exclusive] = limits[limit]
			delete limits[limit]
		}
	}
	return limits
}

const entriesOf = (value: unknown) => Object.entries(isRecord(value) ? value : {})

/** A new schema that holds only what the validator can use: it throws on much that real schemas have, and writes into what it gets. */
export function cleanSchema(root: unknown): Definition {
	function clean(source: unknown, above: unknown[]): Definition {
		if (above.includes(source) || above.length > MAX_DEPTH) {
			return {}
		}
		const definition = flattenSchema(source, root)
		const { types, format, keywords } = readProperty('', definition)
		const inner = (part: unknown) => typeof part === 'boolean' ? part : clean(part, [...above, source])
		const mapInner = (entries: [string, unknown][]) => Object.fromEntries(entries.map(([key, part]) => [key, inner(Array.isArray(part) ? { required: part } : part)]))
		const properties = readProperties(definition)
		// A relation is declared as an object, and holds an id or an address.
		if (types.includes('object') && properties.length === 0 && (keywords.$ref || format)) {
			return {}
		}

		const listed = Array.isArray(keywords.enum) && !types.includes('array') ? keywords.enum : undefined
		const isForeign = (part: unknown) => Boolean(flattenSchema(part, root).$ref)
		const schema: Definition = {
			...readLimits(keywords),
			type: !listed && types.length > 0 && types.every((type) => TYPES.includes(type)) ? [...types, ...keywords.nullable === true ? ['null'] : []] : undefined,
			enum: listed,
			const: keywords.const === '' ? undefined : keywords.const ?? undefined,
			format: FORMATS.includes(format ?? '') ? format : undefined,
			pattern: compile(keywords.pattern, 'u') && keywords.pattern,
			uniqueItems: keywords.uniqueItems === true,
			required: [...Array.isArray(definition.required) ? definition.required : [], ...properties.filter(({ isRequired }) => isRequired).map(({ key }) => key)],
			properties: mapInner(entriesOf(keywords.properties)),
			patternProperties: mapInner(entriesOf(keywords.patternProperties).filter(([pattern]) => compile(pattern, 'u'))),
			dependentSchemas: mapInner([keywords.dependencies, keywords.dependentRequired, keywords.dependentSchemas].flatMap(entriesOf)),
		}
		for (const [keyword, value] of Object.entries(keywords)) {
			if (Array.isArray(value) ? SUBSCHEMA_LISTS.includes(keyword) : SUBSCHEMAS.includes(keyword) && !isForeign(value)) {
				schema[keyword] = Array.isArray(value) ? value.map(inner) : inner(value)
			}
		}
		const allOf = [schema.allOf ?? [], SHAPES.has(format) ? { ...SHAPES.get(format) } : []].flat()
		// Branches that point at other schemas are empty here, so every value would match them all.
		if ([keywords.oneOf ?? []].flat().some(isForeign)) {
			allOf.push({ anyOf: schema.oneOf })
			delete schema.oneOf
		}
		return { ...schema, allOf }
	}
	return clean(root, [])
}
