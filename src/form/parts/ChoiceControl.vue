<script setup lang="ts">
import type { Choice } from '../../records/choices'
import type { FormNode } from '../model/types'
import type { ControlAttributes } from './context'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { computed, nextTick, ref, watch } from 'vue'
import { findChoice, labelOfValue } from '../../records/choices'
import { setValue } from '../model/changes'
import { isBlank } from '../../records/values'
import { focusInside } from './focus'
import { useSelectComponent } from './useSelectComponent'

type KeyHandlers = Record<number, (event: KeyboardEvent) => void>

/** NcSelect gets positions, so that `0`, `false` and objects are values like any other. */
interface Option {
	id: number
	label: string
}

const props = defineProps<{
	node: FormNode
	attributes: ControlAttributes
	hasError: boolean
}>()

const ENTER = 13
const ESCAPE = 27

const element = ref<HTMLElement>()
const { component, hasFailed } = useSelectComponent()

// The placeholder hands on its focus.
watch([component, hasFailed], async () => {
	if (element.value?.contains(document.activeElement)) {
		await nextTick()
		focusInside(element.value)
	}
})

const isMultiple = computed(() => props.node.kind === 'choices')
const listOf = (value: unknown) => isBlank(value) ? [] : isMultiple.value ? value as unknown[] : [value]

/** With the record's own values that the schema no longer lists, and those that were chosen under another branch. */
const choices = computed(() => [...listOf(props.node.start), ...listOf(props.node.value)].reduce(
	(known: Choice[], value) => findChoice(known, value) ? known : [...known, { value, label: labelOfValue(value) }],
	props.node.field.choices,
))
const options = computed(() => choices.value.map(({ label }, id): Option => ({ id, label })))
const selected = computed(() => listOf(props.node.value).map((value) => options.value[choices.value.indexOf(findChoice(choices.value, value)!)]))
const selectedText = computed(() => selected.value.map(({ label }) => label).join(', '))

function choose(picked: Option | Option[] | null): void {
	const values = [picked ?? []].flat().map(({ id }) => choices.value[id].value)
	setValue(props.node, isMultiple.value ? values : values[0])
}

function chooseNatively({ target }: Event): void {
	choose([...(target as HTMLSelectElement).selectedOptions].flatMap(({ value }) => value === '' ? [] : options.value[Number(value)]))
}

/** While the list is closed, Enter and Escape are the form's. */
function mapKeys(handlers: KeyHandlers, select: { open: boolean }): KeyHandlers {
	return {
		...handlers,
		[ENTER]: (event) => select.open && handlers[ENTER](event),
		[ESCAPE](event) {
			if (select.open) {
				event.stopPropagation()
			}
			handlers[ESCAPE](event)
		},
	}
}

/** The list stays closed on the focus alone. A screen reader would speak an option in place of the label, and a message would be covered. */
function quietly(events: Record<string, (event: Event) => void>) {
	return { ...events, focus: () => {} }
}
</script>

<template>
	<NcTextField v-if="node.isLocked"
		v-bind="attributes"
		class="cn-choice-control--locked"
		:model-value="selectedText"
		label-outside
		readonly />
	<div v-else
		ref="element"
		class="cn-choice-control"
		:class="{ 'cn-choice-control--error': hasError }">
		<select v-if="hasFailed"
			v-bind="attributes"
			class="cn-choice-control__native"
			:multiple="isMultiple"
			@change="chooseNatively">
			<option v-if="!isMultiple" value="" />
			<option v-for="option in options"
				:key="option.id"
				:value="option.id"
				:selected="selected.includes(option)">
				{{ option.label }}
			</option>
		</select>
		<div v-else-if="!component"
			class="cn-choice-control__placeholder"
			tabindex="-1"
			aria-busy="true" />
		<component :is="component"
			v-else
			:model-value="isMultiple ? selected : selected[0]"
			:options="options"
			:multiple="isMultiple"
			:input-id="attributes.id"
			:placeholder="node.field.placeholder"
			:map-keydown="mapKeys"
			dir=""
			label-outside
			@update:modelValue="choose">
			<template #search="search">
				<input v-bind="{ ...search.attributes, ...attributes }"
					class="vs__search"
					:aria-describedby="`${attributes.id}-value ${attributes['aria-describedby'] ?? ''}`"
					v-on="quietly(search.events)">
			</template>
			<template #option="{ label }">
				<bdi class="cn-choice-control__option">{{ label }}</bdi>
			</template>
			<template #selected-option="{ label }">
				<bdi class="cn-choice-control__value" :title="label">{{ label }}</bdi>
			</template>
		</component>
		<!-- NcSelect's input is empty, so a screen reader would not say what is chosen. -->
		<span :id="`${attributes.id}-value`" :aria-label="selectedText" hidden />
	</div>
</template>

<style lang="scss" scoped>
.cn-choice-control {
	.v-select.select {
		width: 100%;
		min-width: 0;
		margin: 0;
	}

	:deep(.vs__selected-options),
	:deep(.vs__selected) {
		min-width: 0;
	}

	&__native,
	&__placeholder {
		width: 100%;
		min-height: var(--default-clickable-area);
		border-radius: var(--border-radius-element, var(--border-radius-large));
	}

	&__native[multiple] {
		height: auto;
	}

	&__placeholder {
		outline: none;
		background-color: var(--color-background-dark);
	}

	&__option {
		white-space: normal;
		overflow-wrap: anywhere;
	}

	&__value {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}

	&--error {
		--vs-border-color: var(--color-border-error, var(--color-error));
	}

	&--locked :deep(input[readonly]) {
		background-color: var(--color-background-dark);
	}
}
</style>
