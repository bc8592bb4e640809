import { computed, ref } from 'vue'
import { readFields } from '../../../src/form/model/fields.ts'
import { setText } from '../../../src/form/model/changes.ts'
import { allNodes, findNode } from '../../../src/form/model/nodeValues.ts'
import { createSay } from '../../../src/form/texts.ts'
import { useInput } from '../../../src/form/useInput.ts'
import { useObjections } from '../../../src/form/useObjections.ts'

export function deepFreeze(value) {
	Object.values(typeof value === 'object' && value !== null ? Object.freeze(value) : {}).forEach(deepFreeze)
	return value
}

/** A form's logic without its controls. Schema and item are frozen, so that a write to either throws. */
export function openForm(properties, item = null, rest = {}) {
	const schema = ref(deepFreeze({ properties, ...rest }))
	const input = useInput(computed(() => readFields(schema.value, { rowKey: 'id' })))
	const objections = useObjections(input, createSay(() => undefined))
	input.begin(deepFreeze(item))
	const node = (name) => findNode(input.root.value, name.split('.')).node
	return {
		...input,
		node,
		type: (name, text) => setText(node(name), text),
		/** Tries to send, and gives the message at each field. */
		errors() {
			objections.check()
			return Object.fromEntries(allNodes(input.root.value).map((each) => [each.field.name, objections.errorOf(each)]).filter(([, error]) => error))
		},
	}
}
