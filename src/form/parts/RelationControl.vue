<script setup lang="ts">
import type { FormNode } from '../model/types'
import type { ControlAttributes } from './context'
import { computed, inject } from 'vue'
import { isBlank } from '../../records/values'
import { setValue } from '../model/changes'
import { idOf, toStoredId } from '../model/relations'
import { FORM } from './context'
import SelectInput from './SelectInput.vue'
import { useRelatedNames } from './useRelatedNames'
import { useRelatedSearch } from './useRelatedSearch'

const props = defineProps<{
	node: FormNode
	attributes: ControlAttributes
	hasError: boolean
}>()

const { say } = inject(FORM)!

const listOf = (value: unknown) => [value].flat().filter((each) => !isBlank(each))

const isMultiple = computed(() => props.node.kind === 'relations')
const held = computed(() => listOf(props.node.value))
const stored = computed(() => listOf(props.node.start))
const { nameOf, learn } = useRelatedNames(() => props.node.field.relation, () => [...stored.value, ...held.value])
const { found, state, text, search } = useRelatedSearch(() => props.node.field.relation!, learn)

const toOption = (value: unknown) => ({ id: String(idOf(value)), label: nameOf(value) })
const selected = computed(() => held.value.map(toOption))

const options = computed(() => {
	const offered = found.value.map(({ id, name }) => ({ id: String(id), label: name }))
	// The record's own ids can be chosen again, also those that name nothing.
	const own = text.value === '' ? stored.value.map(toOption).filter(({ id }) => !offered.some((other) => other.id === id)) : []
	return [...own, ...offered]
})

const emptyText = computed(() => say(({ waiting: 'loading', failed: 'searchFailed', answered: 'noMatches' } as const)[state.value]))

function choose(ids: string[]): void {
	const values = ids.map((id) => {
		// What the record holds stays as it is, be it an id as text or the whole related record.
		const known = [...stored.value, ...held.value].find((value) => String(idOf(value)) === id)
		return known ?? toStoredId(found.value.find((record) => String(record.id) === id)!.id, props.node.field)
	})
	setValue(props.node, isMultiple.value ? values : values[0])
}
</script>

<template>
	<SelectInput :options="options"
		:selected="selected"
		:is-multiple="isMultiple"
		:is-locked="node.isLocked"
		:placeholder="node.field.placeholder"
		:attributes="attributes"
		:has-error="hasError"
		:empty-text="emptyText"
		is-searched-outside
		@search="search"
		@choose="choose" />
</template>
