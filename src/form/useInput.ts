import type { Ref } from 'vue'
import type { Row } from '../records/types'
import type { Field, FormNode } from './model/types'
import { computed, shallowRef, watch } from 'vue'
import { copyValue, isEqual } from '../records/values'
import { startingValue } from './model/defaults'
import { changeField, createNode, fill } from './model/nodes'
import { allNodes, valueOf } from './model/nodeValues'

/** A plain copy. The getters of a class instance count where the schema names them. */
export function takeSnapshot(item: Row, { children }: Field): Row {
	const inherited = children.filter(({ key }) => !(key in Object.prototype) && !Object.hasOwn(item, key) && item[key] !== undefined)
	return copyValue({ ...item, ...Object.fromEntries(inherited.map(({ key }) => [key, item[key]])) })
}

/** What the user has entered. It works on a copy of the record, so neither changes the other. */
export function useInput(fields: Readonly<Ref<Field>>) {
	const root = shallowRef<FormNode>(createNode(fields.value, {}, { isNew: false }))
	/** The record as the form began with it. */
	const original = shallowRef<unknown>({})
	let givenDraft: Row | undefined

	const createBlank = () => createNode(fields.value, startingValue(fields.value), { isNew: true })
	const withDraft = () => ({ ...startingValue(fields.value) as Row, ...givenDraft })

	function begin(item?: Row | null, draft?: Row): void {
		givenDraft = copyValue(draft)
		root.value = item ? createNode(fields.value, takeSnapshot(item, fields.value), { isNew: false }) : createBlank()
		original.value = valueOf(root.value)
		if (givenDraft) {
			fill(root.value, item ? givenDraft : withDraft())
		}
	}

	// A schema may come late, or be a new object with every render. The input stays.
	watch(fields, () => {
		const node = root.value
		const before = allNodes(node)
		if (node.isNew) {
			original.value = valueOf(createBlank())
			node.value = withDraft()
			node.group!.base = node.value as Row
		}
		changeField(node, fields.value, 'start')
		// A field that the new schema leaves out keeps its stored value.
		const after = new Set(allNodes(node))
		before.filter((each) => !after.has(each)).forEach(({ parent, field }) => parent?.group?.known.delete(field.key))
	})

	const record = computed(() => valueOf(root.value) as Row)
	const isChanged = computed(() => !isEqual(record.value, original.value) || allNodes(root.value).some(({ problem }) => problem))

	return { root, original, record, isChanged, begin }
}
