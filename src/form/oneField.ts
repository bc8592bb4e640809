/* Changing one field of a record, by the rules of the whole form. */
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import type { FieldOptions } from './model/fields'
import type { FormNode } from './model/types'
import type { FormTexts, Say } from './texts'
import { withValueAt } from '../records/values'
import { describeFault } from './model/describeFault'
import { listInherited, placeFaults } from './model/faults'
import { readFields } from './model/fields'
import { createNode } from './model/nodes'
import { createSay } from './texts'
import { takeSnapshot } from './useInput'

/** They are named as `CnFormDialog`'s props. */
export interface OneFieldOptions extends FieldOptions {
	texts?: FormTexts
}

export interface ChangeableField {
	key: string
	title: string
	/** Of a single choice or a boolean. */
	choices?: { value: unknown, label: string }[]
}

function listChoices({ kind, field }: FormNode, say: Say): ChangeableField['choices'] {
	if (field.kind === 'boolean') {
		return [{ value: true, label: say('yes') }, { value: false, label: say('no') }]
	}
	return kind === 'choice' ? field.choices : undefined
}

/** The top-level fields that the form would let the user change in this record, in the form's order. */
export function changeableFields(schema: RecordSchema | null | undefined, record: Row, options: OneFieldOptions = {}): ChangeableField[] {
	const fields = readFields(schema, options)
	const say = createSay(() => options.texts)
	const root = createNode(fields, takeSnapshot(record, fields), { isNew: false })
	return root.children.filter(({ isLocked }) => !isLocked)
		.map((node) => ({ key: node.field.key, title: node.field.label, choices: listChoices(node, say) }))
}

/** What the form would object to if `key` got that value. A message about another field begins with that field's label. */
export function findFaults(
	schema: RecordSchema | null | undefined,
	record: Row,
	key: string,
	value: unknown,
	options: OneFieldOptions = {},
): string[] {
	const fields = readFields(schema, options)
	const say = createSay(() => options.texts)
	const before = takeSnapshot(record, fields)
	const own = createNode(fields, before, { isNew: false }).children.find(({ field }) => field.key === key)
	if (!own || own.isLocked) {
		return [say('locked')]
	}
	// From the changed record, as it will be sent. An open form would also add the defaults of a new branch, and drop the old one's values.
	const root = createNode(fields, withValueAt(before, [key], value), { isNew: false })
	const changed = root.children.find(({ field }) => field.key === key)
	if (changed) {
		changed.start = own.start
		changed.isLocked = false
	}
	return [...placeFaults(root, listInherited(fields, before))].map(([node, fault]) => {
		const message = describeFault(node, fault, say)
		return node === changed || node === root ? message : `${node.field.label}: ${message}`
	})
}
