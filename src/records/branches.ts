import type { Definition, Part } from './flattenSchema'
import { asText, readChoices } from './choices'
import { asDefinition, asList, flattenSchema, listParts, mergeParts, mergeProperties } from './flattenSchema'
import { getAt, isEqual } from './values'

/** The properties of an object that always hold, and the forks whose branches add to them. */
export interface ObjectShape {
	properties: Definition
	required: string[]
	forks: Fork[]
}

export interface Branch extends ObjectShape {
	definition: unknown
	/** A schema that the object matches while the branch applies. Absent where the user picks the branch. */
	condition?: unknown
	/** Where that tells it from the other branches. */
	title?: string
}

/** `if` also stands for `dependentSchemas`, `dependentRequired` and `dependencies`. */
export interface Fork {
	keyword: 'if' | 'oneOf' | 'anyOf'
	branches: Branch[]
	/** The property whose value tells which branch applies. */
	tag?: string
}

/** What stands around a branch. */
interface Surroundings {
	root: unknown
	properties: Definition
	required: string[]
	/** The definitions that it is in. OpenAPI lets a branch refer back to them. */
	above: unknown[]
}

/** A shape's branches, and theirs. */
export function allBranches({ forks }: ObjectShape): Branch[] {
	return forks.flatMap(({ branches }) => branches.flatMap((branch) => [branch, ...allBranches(branch)]))
}

/** The keys that a shape or one of its branches describes or requires. */
export function listKeys(shape: ObjectShape): string[] {
	return [...new Set([shape, ...allBranches(shape)].flatMap(({ properties, required }) => [...Object.keys(properties), ...required]))]
}

/** The keywords on which all definitions agree. */
function findShared(definitions: unknown[], root: unknown): Definition {
	const [first, ...others] = definitions.map((definition) => flattenSchema(definition, root))
	return Object.fromEntries(Object.entries(first).filter(([keyword, value]) => others.every((other) => isEqual(other[keyword], value))))
}

/** One definition for a property that several branches describe. */
export function unite(definitions: unknown[], root: unknown): unknown {
	const distinct = definitions.filter((definition, index) => definitions.findIndex((other) => isEqual(other, definition)) === index)
	if (distinct.length === 1) {
		return distinct[0]
	}
	// In a union, a title would name a choice.
	const untitled = distinct.map((definition) => ({ ...flattenSchema(definition, root), title: undefined }))
	return { ...findShared(distinct, root), oneOf: undefined, anyOf: untitled }
}

function readBranch(definition: unknown, around: Surroundings, condition?: unknown): Branch {
	return { ...readParts(listParts(definition, around.root, around.above), around), definition, condition }
}

function readConditions(keywords: Definition, around: Surroundings): Fork[] {
	const { dependencies, dependentRequired, dependentSchemas } = keywords
	const dependents = [dependencies, dependentRequired, dependentSchemas].flatMap((byKey) => Object.entries(asDefinition(byKey)))
	const branches = dependents.map(([key, dependent]) => {
		return readBranch(Array.isArray(dependent) ? { required: dependent } : dependent, around, { required: [key] })
	})
	if (keywords.if !== undefined) {
		branches.push(readBranch(keywords.then, around, keywords.if), readBranch(keywords.else, around, { not: keywords.if }))
	}
	return branches.length > 0 ? [{ keyword: 'if', branches }] : []
}

/** The titles, if no two are the same. Branches that extend one schema all inherit its title. */
function keepTelling(titles: unknown[]): (string | undefined)[] {
	return titles.map((title) => titles.indexOf(title) === titles.lastIndexOf(title) ? asText(title) : undefined)
}

/** A property of which each branch allows other values, and which is there to be asked for. */
function findTag(branches: Branch[], { root, properties, required }: Surroundings): string | undefined {
	return Object.keys(branches[0].properties).find((key) => {
		const lists = branches.map((branch) => readChoices(flattenSchema(getAt(branch.properties, [key]), root), root))
		const values = lists.flat().map(({ value }) => JSON.stringify(value))
		const isAsked = Object.hasOwn(properties, key) || required.includes(key) || branches.every((branch) => branch.required.includes(key))
		return isAsked && lists.every((list) => list.length > 0) && new Set(values).size === values.length
	})
}

/** The tag as one choice, of which each value is named after its branch. */
function describeTag(tag: string, branches: Branch[], root: unknown): Definition {
	const definitions = branches.map(({ properties }) => properties[tag])
	const titles = keepTelling(definitions.map((definition) => flattenSchema(definition, root).title))
	const oneOf = definitions.flatMap((definition, index) => {
		const choices = readChoices(flattenSchema(definition, root), root)
		const title = choices.length === 1 ? titles[index] ?? branches[index].title : undefined
		return choices.map(({ value, label }) => ({ const: value, title: title ?? label }))
	})
	return { ...findShared(definitions, root), oneOf }
}

/** Adds a `oneOf` or an `anyOf` to a shape, unless its branches only narrow fields that are there anyway. */
function addAlternatives(shape: ObjectShape, keyword: 'oneOf' | 'anyOf', list: unknown[], around: Surroundings): void {
	const { root } = around
	const definitions = list.filter((definition) => definition !== false && getAt(definition, ['type']) !== 'null')
	const titles = keepTelling(definitions.map((definition) => flattenSchema(definition, root).title))
	const branches = definitions.map((definition, index) => ({ ...readBranch(definition, around), title: titles[index] }))
	const tag = branches.length > 1 ? findTag(branches, around) : undefined
	if (tag === undefined) {
		if (branches.flatMap(listKeys).some((key) => !Object.hasOwn(around.properties, key))) {
			shape.forks.push({ keyword, branches })
		}
		return
	}
	const known = readChoices(flattenSchema(getAt(around.properties, [tag]), root), root)
	if (known.length === 0 || Object.hasOwn(shape.properties, tag)) {
		const merged = mergeProperties({ [tag]: describeTag(tag, branches, root) }, shape.properties)
		shape.properties = { ...shape.properties, [tag]: merged[tag] }
	}
	if (branches.every(({ required }) => required.includes(tag))) {
		shape.required.push(tag)
	}
	const tagged = branches.map(({ properties: { [tag]: value, ...properties }, ...branch }) => {
		return { ...branch, properties, condition: { required: [tag], properties: { [tag]: value } } }
	})
	shape.forks.push({ keyword, branches: tagged, tag })
}

function readParts(parts: Part[], outer: Surroundings): ObjectShape {
	const merged = mergeParts(parts)
	const shape: ObjectShape = { properties: asDefinition(merged.properties), required: asList(merged.required).map(String), forks: [] }
	const around = {
		root: outer.root,
		properties: mergeProperties(outer.properties, shape.properties),
		required: [...outer.required, ...shape.required],
		above: [...outer.above, ...parts.map(({ source }) => source)],
	}
	for (const { keywords } of parts) {
		shape.forks.push(...readConditions(keywords, around))
		addAlternatives(shape, 'oneOf', asList(keywords.oneOf), around)
		addAlternatives(shape, 'anyOf', asList(keywords.anyOf), around)
	}
	return shape
}

export function readShape(definition: unknown, root: unknown): ObjectShape {
	return readParts(listParts(definition, root), { root, properties: {}, required: [], above: [] })
}
