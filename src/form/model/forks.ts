import type { Fork } from '../../records/branches'
import type { FormNode, GroupRules, GroupState } from './types'
import { listKeys } from '../../records/branches'
import { isBlank, isPlainObject } from '../../records/values'
import { toInstance } from './instance'
import { assemble } from './nodeValues'

/** Gives a fork's picker. `place` names the fork, and `suggest` gives the branches to begin with. */
type GetPicker = (fork: Fork, place: string, suggest: () => number[]) => FormNode

/** The group's value as its conditions see it. It does not depend on which fields are on show. */
function readInstance(node: FormNode): Record<string, unknown> {
	const isCertain = (key: string) => node.field.children.some((field) => field.key === key)
	const isOff = (key: string, value: unknown) => value === false && node.field.rules!.triggers.includes(key)
	const filled = Object.entries(assemble(node)).filter(([key, value]) => isCertain(key) || !(isBlank(value) || isOff(key, value)))
	return toInstance(Object.fromEntries(filled), '', node.field) as Record<string, unknown>
}

/** The branches that a value is written for: valid ones before others, and among those the one that names most of its keys. */
function suggestBranches({ keyword, branches }: Fork, instance: Record<string, unknown>, { validate }: GroupRules): number[] {
	const ranked = branches.map((branch, position) => ({
		position,
		isValid: validate(branch.definition, instance).length === 0,
		keyCount: listKeys(branch).filter((key) => Object.hasOwn(instance, key)).length,
	})).sort((a, b) => Number(b.isValid) - Number(a.isValid) || b.keyCount - a.keyCount)
	const others = keyword === 'anyOf' ? ranked.slice(1).filter(({ isValid, keyCount }) => isValid && keyCount > 0) : []
	return [ranked[0], ...others].map(({ position }) => position).sort((a, b) => a - b)
}

/** The forks that are in force for a group's value, each with the branches that apply. */
export function findApplying(node: FormNode, getPicker: GetPicker): GroupState['applying'] {
	const rules = node.field.rules!
	if (rules.forks.length === 0) {
		return []
	}
	const instance = readInstance(node)
	const isAbsent = !isPlainObject(node.value) && !node.field.isRequired
	const holds = (condition: unknown) => rules.validate(condition, instance).length === 0

	function follow(fork: Fork, place: string): GroupState['applying'] {
		const isPicked = fork.keyword !== 'if' && fork.tag === undefined && fork.branches.length > 1
		const picker = isPicked ? getPicker(fork, place, () => isAbsent ? [] : suggestBranches(fork, instance, rules)) : undefined
		const branches = fork.branches.filter(({ condition }, position) => {
			return picker ? [picker.value].flat().includes(position) : holds(condition)
		})
		const inner = branches.flatMap((branch) => {
			return branch.forks.flatMap((each, index) => follow(each, `${place}.${fork.branches.indexOf(branch)}.${index}`))
		})
		return [{ fork, branches, picker }, ...inner]
	}
	return rules.forks.flatMap((fork, index) => follow(fork, String(index)))
}
