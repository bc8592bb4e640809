import type { ApiError } from '../nextcloud/ApiError'
import type { Path } from '../records/values'
import type { Fault } from './model/createValidator'
import type { FormNode } from './model/types'
import type { FormConflict, FormResult } from './result'
import type { Say } from './texts'
import type { useInput } from './useInput'
import { computed, ref, shallowRef } from 'vue'
import { readRecordErrors } from '../nextcloud/readFieldErrors'
import { isRecord, isText, messageOf } from '../nextcloud/values'
import { copyValue, isEqual, withValueAt } from '../records/values'
import { restart } from './model/changes'
import { describeFault, withPath } from './model/describeFault'
import { listInherited, placeFaults } from './model/faults'
import { findNode, valueOf } from './model/nodeValues'

/** A conflict at its node. `rest` leads into the node's value. */
export interface PlacedConflict extends FormConflict {
	node: FormNode
	rest: Path
}

/** What stands between the input and a saved record: the schema's faults, the server's refusal, and other people's changes. */
export function useObjections({ root, original }: ReturnType<typeof useInput>, say: Say) {
	/** Faults show from the first attempt on. One that appeared on leaving a field would move the button that is being pressed. */
	const isChecking = ref(false)
	/** Each holds for as long as its field has the value that was refused. */
	const refusals = shallowRef<{ node: FormNode, value: unknown, message: string }[]>([])
	/** What the server said beyond single fields. */
	const failure = shallowRef<string[]>([])
	const conflicts = shallowRef<PlacedConflict[]>([])
	/** Other people's values that the user has taken. */
	const taken = shallowRef<FormConflict[]>([])

	const inherited = computed(() => {
		const stored = taken.value.reduce((result, { path, value }) => withValueAt(result, path, value), original.value)
		return listInherited(root.value.field, stored)
	})
	const faults = computed(() => isChecking.value ? placeFaults(root.value, inherited.value) : new Map<FormNode, Fault>())

	function errorOf(node: FormNode): string | undefined {
		const fault = faults.value.get(node)
		if (fault) {
			return describeFault(node, fault, say)
		}
		const standing = refusals.value.filter((refusal) => refusal.node === node && isEqual(refusal.value, valueOf(node)))
		return standing.map(({ message }) => message).join(' ') || undefined
	}

	/** Whether the form may be sent. If so, the last refusal is forgotten. */
	function check(): boolean {
		isChecking.value = true
		if (faults.value.size > 0 || conflicts.value.length > 0) {
			return false
		}
		refusals.value = []
		failure.value = []
		return true
	}

	function refuse({ error, fields }: FormResult): void {
		const { fields: ownFields, isValidation, details } = (isRecord(error) ? error : {}) as Partial<ApiError>
		const named = Object.entries(fields ?? (isRecord(ownFields) ? ownFields : {})).map(([name, messages]) => {
			const isKey = root.value.children.some(({ field }) => field.key === name)
			const path = isKey ? [name] : name.split(/[./[\]]+/).filter(Boolean)
			return { name, message: [messages].flat().filter(isText).join(' '), ...findNode(root.value, path) }
		}).filter(({ message }) => message)
		const placed = named.filter(({ node }) => node !== root.value)
		refusals.value = placed.map(({ node, rest, message }) => ({ node, value: valueOf(node), message: withPath(rest, message) }))

		// An ApiError's message repeats what now stands at the fields.
		const summary = isValidation && placed.length > 0 ? [say('refused'), ...readRecordErrors(details)] : [messageOf(error) ?? say('failed')]
		const unplaced = named.filter(({ node, message }) => node === root.value && !summary[0].includes(message))
		failure.value = [...summary, ...unplaced.map(({ name, message }) => withPath([name], message))]
	}

	function show(result: FormResult): void {
		conflicts.value = (result.conflicts ?? []).map((conflict) => ({ ...copyValue(conflict), ...findNode(root.value, conflict.path) }))
			.filter(({ node }) => node !== root.value)
		if (conflicts.value.length === 0) {
			refuse(result)
		}
	}

	function resolve(conflict: PlacedConflict, useTheirs: boolean): void {
		if (useTheirs) {
			restart(conflict.node, withValueAt(valueOf(conflict.node), conflict.rest, conflict.value))
			taken.value = [...taken.value, conflict]
		}
		conflicts.value = conflicts.value.filter((other) => other !== conflict)
	}

	function reset(): void {
		isChecking.value = false
		for (const list of [refusals, failure, conflicts, taken]) {
			list.value = []
		}
	}

	return { failure, conflicts, errorOf, check, show, resolve, reset }
}
