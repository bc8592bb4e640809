import type { ObjectShape } from '../../records/branches'
import { allBranches } from '../../records/branches'
import { readChoices } from '../../records/choices'
import { asDefinition, asList, flattenSchema, listParts } from '../../records/flattenSchema'

/** The keywords of each schema in a test, however deep in `not`, `allOf`, `anyOf` and `oneOf`. */
function listTests(test: unknown, root: unknown, above: unknown[] = []): Record<string, unknown>[] {
	const parts = listParts(test, root, above)
	const inside = [...above, ...parts.map(({ source }) => source)]
	return parts.flatMap(({ keywords }) => {
		const inner = [keywords.not, ...asList(keywords.anyOf), ...asList(keywords.oneOf)]
		return [keywords, ...inner.flatMap((part) => listTests(part, root, inside))]
	})
}

/** The keys of which a rule asks only whether they are there, and not what they hold. */
export function listTriggers(definition: unknown, shape: ObjectShape, root: unknown): string[] {
	const branches = allBranches(shape)
	const holders = [definition, ...branches.map((branch) => branch.definition)].flatMap((holder) => listParts(holder, root))
	// A branch with fields of its own requires them as fields. One without is a rule, such as "one of these two".
	const isRule = (branch: unknown) => !flattenSchema(branch, root).properties
	const rules = holders.flatMap(({ keywords }) => [keywords.not, ...[keywords.anyOf, keywords.oneOf].flatMap(asList).filter(isRule)])
	const tests = [...rules, ...branches.map(({ condition }) => condition)].flatMap((test) => listTests(test, root))
	const compared = tests.flatMap(({ properties }) => Object.entries(asDefinition(properties)))
		.filter(([, property]) => readChoices(flattenSchema(property, root), root).length > 0)
		.map(([key]) => key)
	const asked = tests.flatMap(({ required }) => asList(required).map(String))
	return asked.filter((key) => !compared.includes(key) && !shape.required.includes(key))
}
