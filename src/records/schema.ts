/* The one reader of JSON Schemas. The form, the table, the filters and the files all take their fields from here. */
import type { Choice } from './choices'
import type { Definition } from './flattenSchema'
import type { Limits } from './limits'
import { allBranches, readShape, unite } from './branches'
import { asText, readChoices } from './choices'
import { asList, flattenSchema, listParts, mergeParts, readTypes } from './flattenSchema'
import { readLimits } from './limits'
import { getAt } from './values'

/** A JSON Schema of one record, or of an object inside one. It may come from a server, so nothing in it is relied on. */
export interface RecordSchema {
	required?: unknown
	properties?: unknown
	$ref?: unknown
	allOf?: unknown
	anyOf?: unknown
	oneOf?: unknown
}

export type DateKind = 'date' | 'date-time' | 'time' | 'unixtime'

/** `any` is for a property without a single type. */
export type ValueKind = 'text' | 'integer' | 'number' | 'boolean' | DateKind | 'array' | 'object' | 'any'

export interface SchemaProperty {
	key: string
	/** Its title, else its key in words. */
	label: string
	description?: string
	kind: ValueKind
	/** Empty where any type will do. */
	types: string[]
	format?: string
	/** The values that it lists. For a list, those of its entries. */
	choices: Choice[]
	limits: Limits
	/** It must be filled, whichever branch of the schema applies. One that takes `null` need not be. */
	isRequired: boolean
	/** Only a branch of the schema has it, so some records must lack it. */
	isConditional: boolean
	isNullable: boolean
	isReadOnly: boolean
	/** A password, which nothing may show. */
	isSecret: boolean
	/** `false` hides it everywhere. */
	isVisible: boolean
	isInTable: boolean
	isInForm: boolean
	/** The keywords that are set, with `$ref` and `allOf` written out. Read nested schemas with `readEntry` and `readChildren`. */
	keywords: Definition
	/** As it stands in the schema, and the schema in which its references are looked up. */
	source: { definition: unknown, root: unknown }
}

const ABBREVIATIONS = new Set(['api', 'id', 'ip', 'uid', 'uri', 'url', 'uuid'])
const PLAIN_KINDS = ['integer', 'number', 'boolean', 'array', 'object'] as const
const TEXT_KINDS = ['date', 'date-time', 'time'] as const

/** `dueDate`, `due_date` and `DUE_DATE` all give "Due date". A key with a space in it is in words already. */
export function keyToWords(key: string): string {
	if (/\s/.test(key)) {
		return key
	}
	const words = key.replace(/^@self\./, '')
		.replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
		.replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
		.split(/[ _.@-]+/)
		.filter(Boolean)
	const isAllCapitals = words.length > 1 && key === key.toUpperCase()
	const text = words.map((word) => {
		if (ABBREVIATIONS.has(word.toLowerCase())) {
			return word.toUpperCase()
		}
		return !isAllCapitals && /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()
	}).join(' ')
	return text.replace(/^./u, (first) => first.toUpperCase()) || key
}

export const isUnixTime = (format?: string): boolean => format === 'unixtime' || format === 'unix-time'

/** The types of a union's branches, if each names its own. */
function readBranchTypes({ oneOf, anyOf }: Definition, root: unknown): string[] {
	const lists = asList(oneOf ?? anyOf).map((branch) => readTypes(flattenSchema(branch, root).type))
	return lists.every((types) => types.length > 0) ? [...new Set(lists.flat())] : []
}

function readKind(types: string[], format: string | undefined, keywords: Definition): ValueKind {
	const type = types.filter((name) => name !== 'null' && !(name === 'integer' && types.includes('number'))).join()
	if (isUnixTime(format) && ['', 'integer', 'number'].includes(type)) {
		return 'unixtime'
	}
	if (type === '' && (keywords.properties || keywords.items)) {
		return keywords.properties ? 'object' : 'array'
	}
	if (type === 'string' || type === '') {
		return TEXT_KINDS.find((kind) => kind === format) ?? (type ? 'text' : 'any')
	}
	return PLAIN_KINDS.find((kind) => kind === type) ?? 'any'
}

/** Some schemas put the entries' `enum` on the list. */
function readListChoices(keywords: Definition, root: unknown): Choice[] {
	const ofEntries = readChoices(flattenSchema(keywords.items, root), root)
	return ofEntries.length > 0 ? ofEntries : readChoices(keywords, root).filter(({ value }) => !Array.isArray(value))
}

/** Reads one property. References are looked up in `root`. */
export function readProperty(key: string, definition: unknown, root: unknown = definition): SchemaProperty {
	const parts = listParts(definition, root)
	const keywords = mergeParts(parts)
	const types = keywords.type ? readTypes(keywords.type) : readBranchTypes(keywords, root)
	const format = asText(keywords.format)
	const kind = readKind(types, format, keywords)
	const title = asText(keywords.title)
	const isVisible = keywords.visible !== false
	return {
		key,
		// Generated schemas repeat the key as the title.
		label: title === undefined || title === key ? keyToWords(key) : title,
		description: asText(keywords.description),
		kind,
		types,
		format,
		choices: kind === 'array' ? readListChoices(keywords, root) : readChoices(keywords, root),
		limits: readLimits(keywords),
		isRequired: parts.some(({ source }) => getAt(source, ['required']) === true),
		isConditional: false,
		isNullable: types.includes('null') || keywords.nullable === true,
		isReadOnly: keywords.readOnly === true,
		isSecret: format === 'password',
		isVisible,
		isInTable: isVisible && keywords.hideOnCollection !== true,
		isInForm: isVisible && keywords.hideOnForm !== true,
		keywords,
		source: { definition, root },
	}
}

/** What each entry of a list is. */
export function readEntry({ key, keywords, choices, source }: SchemaProperty): SchemaProperty {
	return { ...readProperty(key, keywords.items, source.root), choices }
}

/** An object's properties, with hidden ones and those that only a branch has. They go by ascending `order`, where none is 0. */
export function readChildren({ source: { definition, root } }: Pick<SchemaProperty, 'source'>): SchemaProperty[] {
	const shape = readShape(definition, root)
	const inBranches = new Map<string, unknown[]>()
	for (const [key, inner] of allBranches(shape).flatMap(({ properties }) => Object.entries(properties))) {
		if (inner !== false && !Object.hasOwn(shape.properties, key)) {
			inBranches.set(key, [...inBranches.get(key) ?? [], inner])
		}
	}
	const isListed = ({ key, isNullable }: SchemaProperty) => shape.required.includes(key) && !isNullable
	const certain = Object.entries(shape.properties).map(([key, inner]) => {
		const property = readProperty(key, inner, root)
		return { ...property, isRequired: property.isRequired || isListed(property) }
	})
	const conditional = [...inBranches].map(([key, definitions]) => {
		const property = readProperty(key, unite(definitions, root), root)
		return { ...property, isRequired: isListed(property), isConditional: true }
	})
	const orderOf = ({ keywords }: SchemaProperty) => Number(keywords.order) || 0
	return [...certain, ...conditional].sort((a, b) => orderOf(a) - orderOf(b))
}

/** A record's properties. */
export function readProperties(schema?: RecordSchema | null): SchemaProperty[] {
	return readChildren({ source: { definition: schema, root: schema } })
}

/** The property with that key, or at that dotted path. A property whose own name has a dot wins. */
export function findProperty(properties: readonly SchemaProperty[], key: string): SchemaProperty | undefined {
	const holder = properties.find((property) => key.startsWith(`${property.key}.`))
	const own = properties.find((property) => property.key === key)
	return own ?? (holder && findProperty(readChildren(holder), key.slice(holder.key.length + 1)))
}
