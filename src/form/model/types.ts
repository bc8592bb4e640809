import type { Collection } from '../../collection/types'
import type { Branch, Fork } from '../../records/branches'
import type { Choice } from '../../records/choices'
import type { Definition } from '../../records/flattenSchema'
import type { DateKind } from '../../records/schema'
import type { TextName } from '../texts'
import type { Validator } from './createValidator'

/** `any` goes by the value that it meets, and `custom` is the app's slot. */
export type FieldKind =
	| 'text' | 'longText' | 'number' | 'boolean' | DateKind
	| 'choice' | 'choices' | 'relation' | 'relations'
	| 'list' | 'group' | 'json' | 'any' | 'custom'

/** A property of the schema, as the form shows it. */
export interface Field {
	key: string
	/** The keys from the record down to it, joined by dots. A list's entries add none. */
	name: string
	kind: FieldKind
	label: string
	description?: string
	placeholder?: string
	/** Without `null`. */
	types: string[]
	format?: string
	/** It must be filled. */
	isRequired: boolean
	/** Its key must be there, if only with `null`. */
	needsKey: boolean
	/** A condition asks whether its key is there, so it has none while it is empty or unticked. */
	isTrigger: boolean
	/** Only a branch of the schema has it. */
	isConditional: boolean
	isNullable: boolean
	isReadOnly: boolean
	isImmutable: boolean
	isShown: boolean
	/** Its default is a template, which only the server can fill. */
	isFilledByServer: boolean
	keywords: Definition
	choices: Choice[]
	/** Of a group: the fields that it has whichever branch applies, hidden ones too. */
	children: Field[]
	/** Of a group. */
	rules?: GroupRules
	/** Of a list. */
	entry?: Field
	/** The collection whose ids it holds. */
	relation?: Collection
}

/** How a group's fields depend on its value. */
export interface GroupRules {
	definition: unknown
	forks: Fork[]
	/** The keys of all branches' fields that are `isTrigger`. */
	triggers: string[]
	validate: Validator
	/** It gives the same list for the same branches. */
	childrenUnder(branches: readonly Branch[]): Field[]
	/** The control by which the user picks among a fork's branches. Its values are their positions. */
	pickerFor(fork: Fork): Field
}

/**
 * A field in an open form. It keeps the value that it started with, and gives that back for as long as it shows the same.
 * So a value is converted only where the user has changed it.
 */
export interface FormNode {
	readonly id: string
	readonly parent?: FormNode
	/** It is part of a new record or a new entry, so defaults apply and nothing in it is old. */
	readonly isNew: boolean
	field: Field
	isLocked: boolean
	kind: FieldKind
	start: unknown
	/** Of a node without nodes in it, and of a group in which nothing is changed. Read any node with `valueOf`. */
	value: unknown
	text: string
	/** Why `text` has no meaning. */
	problem?: TextName
	/** A group's fields that are on show, or a list's entries. */
	children: FormNode[]
	/** An entry that the user has added. */
	isAdded: boolean
	group?: GroupState
}

export interface GroupState {
	/** The object that the changes are laid over. */
	base: Record<string, unknown>
	/** The forks that are in force, each with the branches that apply. */
	applying: { fork: Fork, branches: Branch[], picker?: FormNode }[]
	/** Under those branches, hidden ones too. */
	fields: Field[]
	/** By key, each field that has been on show. Its input comes back with its branch. */
	known: Map<string, FormNode>
	/** By the fork's place among the forks. */
	pickers: Map<string, FormNode>
}
