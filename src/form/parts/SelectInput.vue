<script setup lang="ts">
import type { ControlAttributes } from './context'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { computed, nextTick, ref, watch } from 'vue'
import { focusInside } from './focus'
import { useSelectComponent } from './useSelectComponent'

type KeyHandlers = Record<number, (event: KeyboardEvent) => void>

interface Option {
	id: string
	label: string
}

/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	options: Option[]
	selected: Option[]
	isMultiple: boolean
	isLocked: boolean
	placeholder?: string
	attributes: ControlAttributes
	hasError: boolean
	/** The owner answers `search` with other options. */
	isSearchedOutside?: boolean
	/** Stands in a list without options. */
	emptyText?: string
}>()

const emit = defineEmits<{
	(event: 'choose', ids: string[]): void
	/** The list has opened, or its text has changed. */
	(event: 'search', text: string): void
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

const isOpen = ref(false)
const typed = ref('')
const isInComposition = ref(false)

// The browser's own list cannot be searched, and shows what there is at first.
watch(() => (isOpen.value || hasFailed.value) && !isInComposition.value ? typed.value : undefined, (text) => {
	if (text !== undefined && !props.isLocked) {
		emit('search', text)
	}
})

const selectedText = computed(() => props.selected.map(({ label }) => label).join(', '))
const isSelected = ({ id }: Option) => props.selected.some((other) => other.id === id)

function choose(picked: Option | Option[] | null): void {
	emit('choose', [picked ?? []].flat().map(({ id }) => id))
}

function chooseNatively({ target }: Event): void {
	emit('choose', [...(target as HTMLSelectElement).selectedOptions].map(({ value }) => value).filter((id) => id !== ''))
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

/** The focus alone opens no list: that would cover a message, and a screen reader would speak an option and not the label. */
function quietly(events: Record<string, (event: Event) => void>) {
	return { ...events, focus: () => {} }
}
</script>

<template>
	<NcTextField v-if="isLocked"
		v-bind="attributes"
		class="cn-choice-control--locked"
		:model-value="selectedText"
		label-outside
		readonly />
	<div v-else
		ref="element"
		class="cn-choice-control"
		:class="{ 'cn-choice-control--error': hasError }"
		@compositionstart="isInComposition = true"
		@compositionend="isInComposition = false">
		<select v-if="hasFailed"
			v-bind="attributes"
			class="cn-choice-control__native"
			:multiple="isMultiple"
			@change="chooseNatively">
			<option v-if="!isMultiple" value="" />
			<option v-for="option in options"
				:key="option.id"
				:value="option.id"
				:selected="isSelected(option)">
				{{ option.label }}
			</option>
		</select>
		<div v-else-if="!component"
			class="cn-choice-control__placeholder"
			tabindex="0"
			aria-busy="true" />
		<component :is="component"
			v-else
			:model-value="isMultiple ? selected : selected[0]"
			:options="options"
			:multiple="isMultiple"
			:input-id="attributes.id"
			:placeholder="placeholder"
			:map-keydown="mapKeys"
			dir=""
			:filterable="!isSearchedOutside"
			label-outside
			@open="isOpen = true"
			@close="isOpen = false"
			@search="typed = $event"
			@update:modelValue="choose">
			<template #search="search">
				<input v-bind="{ ...search.attributes, ...attributes }"
					class="vs__search"
					:aria-describedby="`${attributes.id}-value ${attributes['aria-describedby'] ?? ''}`"
					v-on="quietly(search.events)">
			</template>
			<template v-if="emptyText" #no-options>
				<span role="status">{{ emptyText }}</span>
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
