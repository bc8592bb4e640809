import type { RecordSchema, SchemaProperty } from '../../records/schema'
import { isRecord, isText } from '../../nextcloud/values'
import { readProperties, readProperty } from '../../records/schema'
import { flattenSchema } from '../../records/flattenSchema'
import { getAt, isBlank } from '../../records/values'

/** `any` goes by the value that it meets, and `custom` is the app's slot. */
export type FieldKind = 'text' | 'longText' | 'number' | 'boolean' | 'choice' | 'choices' | 'date' | 'dateTime' | 'time' | 'list' | 'group' | 'json' | 'any' | 'custom'

export interface FieldOverride {
	label?: string
	placeholder?: string
	/** The hint under the field. `''` hides the schema's. */
	description?: string
	/** Whether a text gets several lines. */
	multiline?: boolean
}

export interface Choice {
	value: unknown
	label: string
}

export interface Field {
	key: string
	/** The keys from the record down to it, joined by dots. A list's entries add none. */
	name: string
	kind: FieldKind
	label: string
	description?: string
	placeholder?: string
	/** Without `null`. */
	types: string[]
	format?: string
	isRequired: boolean
	isNullable: boolean
	isReadOnly: boolean
	isImmutable: boolean
	isShown: boolean
	/** Its default is a template, which only the server can fill. */
	isFilledByServer: boolean
	/** The keywords that are set, without nested schemas. */
	keywords: Record<string, unknown>
	choices: Choice[]
	/** Of a group, hidden ones too. */
	children: Field[]
	/** Of a list. */
	entry?: Field
}

export interface FieldOptions {
	overrides?: Record<string, FieldOverride | undefined> | null
	include?: readonly string[] | null
	exclude?: readonly string[] | null
	hasSlot?: (name: string) => boolean
}

/** Deeper objects are edited as JSON: there is no room left to indent them. */
const MAX_DEPTH = 5

/** What a database column for one line usually holds. */
const LINE_LENGTH = 255

const LONG_FORMATS = ['text', 'textarea', 'markdown', 'html']
const LONG_KEYS = /(^(body|content|message|text)|comments?|description|notes?|remarks|summary)$/i
const DATE_KINDS = new Map<unknown, FieldKind>([['date', 'date'], ['date-time', 'dateTime'], ['time', 'time']])
const KEPT_KEYWORDS = ['const', 'default', 'minimum', 'minItems', 'minLength', 'pattern']

export const labelOfValue = (value: unknown): string => typeof value === 'object' ? JSON.stringify(value) : String(value)

function readChoices({ enum: values, enumNames, oneOf, anyOf, const: constant }: Record<string, unknown>): Choice[] {
	const branches = [oneOf ?? anyOf ?? []].flat()
	const pairs = Array.isArray(values)
		? values.map((value, index) => [value, getAt(enumNames, [String(index)])])
		: branches.length > 0 && branches.every((branch) => isRecord(branch) && 'const' in branch)
			? branches.map((branch) => [getAt(branch, ['const']), getAt(branch, ['title'])])
			: [[constant]]
	return pairs.filter(([value]) => !isBlank(value)).map(([value, title]) => ({ value, label: isText(title) ? title : labelOfValue(value) }))
}

function isLong({ key, format, keywords }: SchemaProperty): boolean {
	if (format || keywords.pattern) {
		return LONG_FORMATS.includes(format ?? '')
	}
	return keywords.maxLength === undefined ? LONG_KEYS.test(key) : Number(keywords.maxLength) > LINE_LENGTH && !/ur[il]$/i.test(key)
}

function readKind(property: SchemaProperty, types: string[], multiline?: boolean): FieldKind {
	const { format, keywords } = property
	if (types.length > 1) {
		return types.every((type) => type === 'number' || type === 'integer') ? 'number' : 'json'
	}
	switch (types[0] ?? (keywords.properties ? 'object' : keywords.items ? 'array' : format ? 'string' : undefined)) {
	case 'string':
		return DATE_KINDS.get(format) ?? (multiline ?? isLong(property) ? 'longText' : 'text')
	case 'number':
	case 'integer':
		return 'number'
	case 'boolean':
		return 'boolean'
	case 'array':
		return keywords.allOf && !keywords.items ? 'json' : 'list'
	case 'object':
		if (readProperties(keywords).length > 0) {
			return 'group'
		}
		// A relation holds the other record's id or address, unless the server has expanded it.
		return keywords.$ref || format ? 'any' : 'json'
	case undefined:
		return keywords.oneOf || keywords.anyOf || keywords.allOf ? 'json' : 'any'
	default:
		return 'json'
	}
}

/** The record as one group of fields. */
export function readFields(schema: RecordSchema | null | undefined, { overrides, include, exclude, hasSlot }: FieldOptions = {}): Field {
	const isRelated = (a: string, b: string) => a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`)
	const isWanted = (name: string) => !exclude?.includes(name) && (!include?.length || include.some((wanted) => isRelated(wanted, name)))

	function readChildren(definition: Record<string, unknown>, prefix: string, above: unknown[]): Field[] {
		const properties = isRecord(definition.properties) ? definition.properties : {}
		return readProperties(definition).map(({ key, isRequired }) => ({ ...read(key, prefix + key, properties[key], above), isRequired }))
	}

	function read(key: string, name: string, source: unknown, above: unknown[], isEntry = false): Field {
		const definition = flattenSchema(source, schema)
		const property = readProperty(key, definition)
		const { keywords } = property
		const override = overrides?.[name] ?? {}
		const types = property.types.filter((type) => type !== 'null')
		const field: Field = {
			key,
			name,
			kind: readKind(property, types, override.multiline),
			label: override.label ?? property.label,
			description: isEntry ? undefined : override.description ?? (isText(keywords.description) ? keywords.description : undefined),
			placeholder: override.placeholder,
			types,
			format: property.format,
			isRequired: false,
			isNullable: types.length < property.types.length || keywords.nullable === true,
			isReadOnly: keywords.readOnly === true,
			isImmutable: keywords.immutable === true,
			isShown: property.isInForm && isWanted(name),
			isFilledByServer: typeof keywords.default === 'string' && /{{.*}}|{%.*%}/s.test(keywords.default),
			keywords: Object.fromEntries(KEPT_KEYWORDS.map((keyword) => [keyword, keywords[keyword]])),
			choices: readChoices(keywords),
			children: [],
		}

		if (field.kind === 'boolean') {
			// A box that must be ticked, such as a consent, is the user's to tick.
			delete field.keywords.const
		}

		const inside = [...above, source]
		if (['group', 'list'].includes(field.kind) && (above.includes(source) || above.length >= MAX_DEPTH)) {
			field.kind = 'json'
		} else if (field.kind === 'list') {
			const entry = read(key, name, keywords.items ?? {}, inside, true)
			// Some schemas put the entries' `enum` on the list.
			const choices = entry.choices.length > 0 ? entry.choices : field.choices.filter(({ value }) => !Array.isArray(value))
			const isTuple = Array.isArray(keywords.items) || keywords.prefixItems
			Object.assign(field, { entry, choices, kind: choices.length > 0 ? 'choices' : isTuple || entry.kind === 'json' ? 'json' : 'list' })
		} else if (field.choices.length > 0 && field.kind !== 'boolean') {
			field.kind = 'choice'
		} else if (field.kind === 'group') {
			field.children = readChildren(definition, `${name}.`, inside)
		}
		return !isEntry && hasSlot?.(name) ? { ...field, kind: 'custom' } : field
	}

	return { ...read('', '', {}, [], true), kind: 'group', isRequired: true, children: readChildren(flattenSchema(schema, schema), '', []) }
}
