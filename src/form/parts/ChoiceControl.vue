<script setup lang="ts">
import type { Choice } from '../../records/choices'
import type { FormNode } from '../model/types'
import type { ControlAttributes } from './context'
import { computed } from 'vue'
import { findChoice, labelOfValue } from '../../records/choices'
import { isBlank } from '../../records/values'
import { setValue } from '../model/changes'
import SelectInput from './SelectInput.vue'

const props = defineProps<{
	node: FormNode
	attributes: ControlAttributes
	hasError: boolean
}>()

const isMultiple = computed(() => props.node.kind === 'choices')

function listOf(value: unknown): unknown[] {
	if (isBlank(value)) {
		return []
	}
	return isMultiple.value ? value as unknown[] : [value]
}

/** With the record's own values that the schema no longer lists, and those that were chosen under another branch. */
const choices = computed(() => [...listOf(props.node.start), ...listOf(props.node.value)].reduce(
	(known: Choice[], value) => findChoice(known, value) ? known : [...known, { value, label: labelOfValue(value) }],
	props.node.field.choices,
))

/** The options' ids are positions, so that `0`, `false` and objects are values like any other. */
const options = computed(() => choices.value.map(({ label }, position) => ({ id: String(position), label })))
const positionOf = (value: unknown) => choices.value.indexOf(findChoice(choices.value, value)!)
const selected = computed(() => listOf(props.node.value).map((value) => options.value[positionOf(value)]))

function choose(ids: string[]): void {
	const values = ids.map((id) => choices.value[Number(id)].value)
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
		@choose="choose" />
</template>
