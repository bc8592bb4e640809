import type { Collection } from '../../collection/types'
import type { Branch, Fork, ObjectShape } from '../../records/branches'
import type { Definition } from '../../records/flattenSchema'
import type { RecordSchema, SchemaProperty } from '../../records/schema'
import type { Field, GroupRules } from './types'
import { allBranches, listKeys, readShape } from '../../records/branches'
import { asDefinition, flattenSchema, listParts, mergeProperties } from '../../records/flattenSchema'
import { readPattern } from '../../records/limits'
import { keyToWords, readChildren, readEntry, readProperty } from '../../records/schema'
import { getAt, isPlainObject } from '../../records/values'
import { controlKind } from './controlKind'
import { createValidator } from './createValidator'
import { listTriggers } from './triggers'

export interface FieldOverride {
	label?: string
	placeholder?: string
	/** The hint under the field. `''` hides the schema's. */
	description?: string
	/** Whether a text gets several lines. */
	multiline?: boolean
}

/** They are named as `CnFormDialog`'s props. */
export interface FieldOptions {
	rowKey?: string
	relations?: Record<string, Collection | undefined> | null
	fieldOverrides?: Record<string, FieldOverride | undefined> | null
	includeFields?: readonly string[] | null
	excludeFields?: readonly string[] | null
	hasSlot?: (name: string) => boolean
}

/** Where a field stands: its dotted name, and the definitions of each group and list around it. */
interface Place {
	name: string
	above: unknown[][]
}

/** Deeper objects are edited as JSON: there is no room left to indent them. */
const MAX_DEPTH = 5

/** Past this many fields, groups are edited as JSON. Schemas that all refer to each other would give millions. */
const MAX_FIELDS = 2000

function toField(property: SchemaProperty, name: string, override: FieldOverride = {}): Field {
	const { key, format, choices, isRequired, isNullable, isReadOnly, keywords } = property
	const kind = controlKind(property, override.multiline)
	return {
		key,
		name,
		kind,
		label: override.label ?? property.label,
		description: override.description ?? property.description,
		placeholder: override.placeholder,
		types: property.types.filter((type) => type !== 'null'),
		format,
		isRequired,
		needsKey: isRequired,
		isTrigger: false,
		isConditional: false,
		isNullable,
		isReadOnly,
		isImmutable: keywords.immutable === true,
		isShown: property.isInForm,
		isFilledByServer: typeof keywords.default === 'string' && /{{.*}}|{%.*%}/s.test(keywords.default),
		// A box that must be ticked, such as a consent, is the user's to tick.
		keywords: kind === 'boolean' ? { ...keywords, const: undefined } : keywords,
		choices,
		children: [],
	}
}

/** What holds for a key that is required, but that `properties` does not list. */
function describeUnlisted(key: string, { patternProperties, additionalProperties }: Definition): unknown {
	const matching = Object.entries(asDefinition(patternProperties)).filter(([pattern]) => readPattern(pattern)?.test(key))
	return matching.length > 0 ? { allOf: matching.map(([, definition]) => definition) } : asDefinition(additionalProperties)
}

/** A branch's title, else the name of the schema that it refers to, else the labels of the fields that set it apart. */
function labelBranch(branch: Branch, fork: Fork, root: unknown): string {
	const reference = getAt(branch.definition, ['$ref'])
	if (branch.title || typeof reference === 'string') {
		return branch.title ?? keyToWords(String(reference).replace(/.*[/#]/, ''))
	}
	const keys = listKeys(branch)
	const own = keys.filter((key) => !fork.branches.every((other) => listKeys(other).includes(key)))
	return (own.length > 0 ? own : keys).map((key) => readProperty(key, getAt(branch.properties, [key]), root).label).join(', ')
}

function pickerFor(fork: Fork, root: unknown): Field {
	const labels = fork.branches.map((branch) => labelBranch(branch, fork, root))
	const choices = labels.map((label, value) => {
		const isTelling = label !== '' && labels.indexOf(label) === labels.lastIndexOf(label)
		return { value, label: isTelling ? label : `${label} (${value + 1})`.trim() }
	})
	return { ...toField(readProperty('', {}), ''), kind: fork.keyword === 'anyOf' ? 'choices' : 'choice', choices }
}

/** The record as one group of fields. */
export function readFields(schema: RecordSchema | null | undefined, options: FieldOptions = {}): Field {
	const { rowKey = 'id', relations, fieldOverrides, includeFields: include, excludeFields: exclude, hasSlot } = options
	const isRelated = (a: string, b: string) => a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`)
	const isWanted = (name: string) => !exclude?.includes(name) && (!include?.length || include.some((wanted) => isRelated(wanted, name)))
	const validate = createValidator(schema)
	let count = 0

	function readChild(property: SchemaProperty, { name, above }: Place): Field {
		const field = read(property, { name: above.length > 0 ? `${name}.${property.key}` : property.key, above })
		return {
			...field,
			kind: hasSlot?.(field.name) ? 'custom' : field.kind,
			isShown: field.isShown && isWanted(field.name),
			// With another id, the record would be saved over another one.
			isImmutable: field.isImmutable || field.name === rowKey,
		}
	}

	function readRules(definition: unknown, place: Place): GroupRules {
		const shape = readShape(definition, schema)
		const keywords = flattenSchema(definition, schema)
		const triggers = listTriggers(definition, shape, schema)
		const positions = allBranches(shape)
		const known = new Map<string, Field[]>()

		function readUnder(shapes: ObjectShape[]): Field[] {
			const listed = shapes.map(({ properties }) => properties).reduce(mergeProperties)
			const required = shapes.flatMap((each) => each.required)
			const unlisted = required.filter((key) => !Object.hasOwn(listed, key)).map((key) => {
				// The server gives a record its id.
				const isId = place.above.length === 0 && key === rowKey
				return [key, isId ? { visible: false } : describeUnlisted(key, keywords)]
			})
			const properties = { ...listed, ...Object.fromEntries(unlisted) }
			return readChildren({ source: { definition: { properties, required }, root: schema } }).map((property) => {
				const { key } = property
				// Where a condition asks for a field that is there anyway, `null` is no answer.
				const isAskedFor = shapes.slice(1).some((each) => each.required.includes(key) && !Object.hasOwn(each.properties, key))
				return {
					...readChild(property, place),
					isRequired: property.isRequired || isAskedFor,
					needsKey: property.isRequired || required.includes(key),
					isTrigger: triggers.includes(key),
					isConditional: !Object.hasOwn(shape.properties, key) && !shape.required.includes(key),
				}
			})
		}

		function childrenUnder(branches: readonly Branch[]): Field[] {
			const name = branches.map((branch) => positions.indexOf(branch)).join()
			if (!known.has(name)) {
				// Each set of branches has all the room, however many the user has tried.
				count = branches.length > 0 ? 0 : count
				known.set(name, readUnder([shape, ...branches]))
			}
			return known.get(name)!
		}

		return { definition, forks: shape.forks, triggers, validate, childrenUnder, pickerFor: (fork) => pickerFor(fork, schema) }
	}

	function toGroup(field: Field, definition: unknown, place: Place): Field {
		const rules = readRules(definition, place)
		return { ...field, kind: 'group', rules, children: rules.childrenUnder([]) }
	}

	function read(property: SchemaProperty, { name, above }: Place): Field {
		const field = toField(property, name, fieldOverrides?.[name])
		const relation = getAt(relations, [name]) as Collection | undefined
		count++
		if (relation) {
			const entry = property.kind === 'array' ? toField(readEntry(property), name) : undefined
			return { ...field, kind: entry ? 'relations' : 'relation', relation, entry }
		}
		if (field.kind !== 'group' && field.kind !== 'list') {
			return field
		}
		const sources = listParts(property.source.definition, schema).map(({ source }) => source).filter(isPlainObject)
		const nesting = sources.filter(({ properties, items, oneOf, anyOf }) => properties ?? items ?? oneOf ?? anyOf)
		const isInItself = nesting.length > 0 && above.some((outer) => nesting.every((source) => outer.includes(source)))
		if (isInItself || above.length >= MAX_DEPTH || (count > MAX_FIELDS && above.length > 0)) {
			return { ...field, kind: 'json' }
		}
		const inside = { name, above: [...above, sources] }
		if (field.kind === 'group') {
			return toGroup(field, property.source.definition, inside)
		}
		const entry = read(readEntry(property), inside)
		return entry.kind === 'json' ? { ...field, kind: 'json' } : { ...field, entry: { ...entry, description: undefined } }
	}

	return toGroup({ ...toField(readProperty('', {}), ''), isRequired: true }, schema, { name: '', above: [] })
}
