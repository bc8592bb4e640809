import type { Ref } from 'vue'
import type { Row } from '../records/types'
import type { Field } from './model/fields'
import type { FormNode } from './model/nodes'
import { computed, shallowRef, watch } from 'vue'
import { startingValue } from './model/defaults'
import { allNodes, createNode, isTouched, restart, valueOf } from './model/nodes'
import { copyValue, isEqual } from '../records/values'

/** A plain copy. The getters of a class instance count where the schema names them. */
function takeSnapshot(item: Row, { children }: Field): Row {
	const inherited = children.filter(({ key }) => !(key in Object.prototype) && !Object.hasOwn(item, key) && item[key] !== undefined)
	return copyValue({ ...item, ...Object.fromEntries(inherited.map(({ key }) => [key, item[key]])) })
}

/** What the user has entered. It works on a copy of the record, so neither changes the other. */
export function useInput(fields: Ref<Field>, rowKey: () => string) {
	const root = shallowRef<FormNode>(createNode(fields.value, {}))
	/** The record as the form began with it. */
	const original = shallowRef<unknown>({})

	function build(item?: Row): FormNode {
		// With another id, the record would be saved over another one.
		const children = fields.value.children.map((field) => field.key === rowKey() ? { ...field, isImmutable: true } : field)
		original.value = item ?? startingValue(fields.value)
		return createNode({ ...fields.value, children }, original.value, { isNew: !item })
	}

	function begin(item?: Row | null, draft?: Row): void {
		root.value = build(item ? takeSnapshot(item, fields.value) : undefined)
		if (draft) {
			restart(root.value, copyValue(item ? draft : { ...original.value as Row, ...draft }))
		}
	}

	// A schema may come late, or be a new object with every render. The input stays.
	watch(fields, (now, before) => {
		if (isEqual(now, before)) {
			return
		}
		const old = root.value
		root.value = build(old.isNew ? undefined : original.value as Row)
		root.value.children = root.value.children.map((node) => {
			const known = old.children.find(({ field }) => field.key === node.field.key)
			if (known && !isEqual(known.field, node.field) && (isTouched(known) || !old.isNew)) {
				restart(node, valueOf(known))
			}
			return known && isEqual(known.field, node.field) ? known : node
		})
	})

	const record = computed(() => valueOf(root.value) as Row)
	const isChanged = computed(() => !isEqual(record.value, original.value) || allNodes(root.value).some(({ problem }) => problem))

	return { root, original, record, isChanged, begin }
}
