import type { Definition } from './flattenSchema'
import { asList, flattenSchema } from './flattenSchema'
import { isBlank, isEqual } from './values'

export interface Choice {
	value: unknown
	/** Its title, else its value as text. */
	label: string
}

/** Ends a union that holds itself. */
const MAX_DEPTH = 4

export const labelOfValue = (value: unknown): string => typeof value === 'object' ? JSON.stringify(value) : String(value)

export const asText = (value: unknown): string | undefined => typeof value === 'string' && value.trim() !== '' ? value : undefined

/** Databases hand a number over as text, and addresses do too. */
export function findChoice(choices: readonly Choice[], value: unknown): Choice | undefined {
	return choices.find((choice) => isEqual(choice.value, value))
		?? choices.find((choice) => typeof choice.value === 'number' && String(choice.value) === value)
}

const toChoice = (value: unknown, title: unknown): Choice => ({ value, label: asText(title) ?? labelOfValue(value) })

/** The values of a `oneOf` or an `anyOf`, if each of its branches lists some. */
function readBranchChoices({ oneOf, anyOf }: Definition, root: unknown, depth: number): Choice[] | undefined {
	const branches = depth < MAX_DEPTH ? asList(oneOf ?? anyOf).map((branch) => flattenSchema(branch, root)) : []
	const lists = branches.filter(({ type }) => type !== 'null').map((branch) => {
		const choices = listValues(branch, root, depth + 1)
		return choices?.length === 1 && branch.title ? [toChoice(choices[0].value, branch.title)] : choices
	})
	return lists.length > 0 && lists.every((list) => list !== undefined) ? lists.flat() : undefined
}

function listValues(keywords: Definition, root: unknown, depth: number): Choice[] | undefined {
	const titled = readBranchChoices(keywords, root, depth)
	const names = asList(keywords.enumNames)
	const listed = Array.isArray(keywords.enum)
		? keywords.enum.map((value, index) => findChoice(titled ?? [], value) ?? toChoice(value, names[index]))
		: titled
	if (!isBlank(keywords.const)) {
		return [findChoice(listed ?? [], keywords.const) ?? toChoice(keywords.const, undefined)]
	}
	return listed ?? ('const' in keywords && depth > 0 ? [] : undefined)
}

/** The values that a flattened definition lists, by `enum`, `const`, `oneOf` or `anyOf`. A blank one is no choice. */
export function readChoices(keywords: Definition, root: unknown): Choice[] {
	const seen = new Set<string | undefined>()
	return (listValues(keywords, root, 0) ?? []).filter(({ value }) => {
		const text = JSON.stringify(value)
		const isNew = !seen.has(text)
		seen.add(text)
		return isNew && !isBlank(value)
	})
}
