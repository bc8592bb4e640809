<script setup lang="ts">
import type { FilterOption } from '../../collection/facets'
import type { FilterValue } from '../../collection/types'
import type { ResolvedFilter } from './types'
import NcCheckboxRadioSwitch from '@nextcloud/vue/components/NcCheckboxRadioSwitch'
import { computed, ref } from 'vue'
import { createId } from '../../dialogs/createId'
import { counted } from '../../dialogs/texts'
import { toValues } from '../../collection/view'
import { t } from '../../l10n/library'
import TypedField from './TypedField.vue'

// Not NcSelect: it imports @nextcloud/axios, which an app's Jest cannot load.
/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	filter: ResolvedFilter
	values: readonly FilterValue[]
	/** Shows a select as a checkbox for each option. */
	isList?: boolean
	allLabel?: string
}>()

const emit = defineEmits<{(event: 'change', values: FilterValue[]): void }>()

const typed = ref<InstanceType<typeof TypedField>>()
const inputId = createId('cn-filter')

const isSame = (one: FilterValue, other: FilterValue) => String(one) === String(other)
const isChosen = ({ value }: FilterOption) => props.values.some((other) => isSame(value, other))

/** A value that is not on offer, as from a link, filters all the same and must be on show. */
const options = computed((): FilterOption[] => {
	const offered = props.filter.options
	const others = props.values.filter((value) => !offered.some((option) => isSame(option.value, value)))
	return [...offered, ...others.map((value) => ({ value, label: String(value) }))]
})

/** Options have no blank value, so this one is free for the entry that stands for several. */
const SEVERAL = ' '
const selected = computed(() => props.values.length > 1 ? SEVERAL : String(props.values[0] ?? ''))

const describe = ({ label, count }: FilterOption) => count === undefined ? label : `${label} (${counted(count).count})`

function choose({ target }: Event): void {
	emit('change', options.value.map(({ value }) => value).filter((value) => isSame(value, (target as HTMLSelectElement).value)))
}

function toggle({ value }: FilterOption, isOn: boolean): void {
	emit('change', [...props.values.filter((other) => !isSame(value, other)), ...isOn ? [value] : []])
}

defineExpose({ clear: () => typed.value?.clear() })
</script>

<template>
	<div class="cn-filter-field" :class="`cn-filter-field--${filter.type}`">
		<NcCheckboxRadioSwitch v-if="filter.type === 'checkbox'"
			:model-value="values.length > 0"
			@update:modelValue="emit('change', toValues($event, 'checkbox'))">
			{{ filter.label }}
		</NcCheckboxRadioSwitch>
		<TypedField v-else-if="filter.type !== 'select'"
			ref="typed"
			:value="values.join(', ')"
			:label="filter.label"
			@change="emit('change', toValues($event))" />
		<fieldset v-else-if="isList" class="cn-filter-field__list">
			<legend>{{ filter.label }}</legend>
			<div class="cn-filter-field__options">
				<NcCheckboxRadioSwitch v-for="option in options"
					:key="String(option.value)"
					:model-value="isChosen(option)"
					@update:modelValue="toggle(option, $event)">
					<bdi>{{ describe(option) }}</bdi>
				</NcCheckboxRadioSwitch>
			</div>
		</fieldset>
		<template v-else>
			<label class="cn-filter-field__label" :for="inputId">{{ filter.label }}</label>
			<select :id="inputId"
				class="cn-filter-field__select"
				:class="{ 'cn-filter-field__select--set': values.length > 0 }"
				:value="selected"
				@change="choose">
				<option value="">
					{{ allLabel ?? t('All') }}
				</option>
				<option v-if="values.length > 1" :value="SEVERAL">
					{{ options.filter(isChosen).map(({ label }) => label).join(', ') }}
				</option>
				<option v-for="option in options" :key="String(option.value)" :value="String(option.value)">
					{{ describe(option) }}
				</option>
			</select>
		</template>
	</div>
</template>

<style lang="scss" scoped>
.cn-filter-field {
	position: relative;
	min-width: 0;

	// Where NcTextField has its own.
	&__label {
		position: absolute;
		top: -8px;
		inset-inline-start: 8px;
		overflow: hidden;
		max-width: calc(100% - 24px);
		padding-inline: 4px;
		border-radius: 4px;
		background: var(--color-main-background);
		font-size: 13px;
		font-weight: 500;
		line-height: 15px;
		text-overflow: ellipsis;
		white-space: nowrap;
		z-index: 1;
	}

	& &__select {
		display: block;
		box-sizing: border-box;
		width: 100%;
		height: var(--default-clickable-area);
		margin: 0;
		padding-inline: 8px;
		border: 1px solid var(--color-border-maxcontrast);
		border-radius: var(--border-radius-element);
		// The server draws its own arrow, and only where the body has a `dir`.
		background: var(--color-main-background);
		appearance: auto;
		color: var(--color-main-text);
		font: inherit;
		text-overflow: ellipsis;

		&--set {
			border: 2px solid var(--color-primary-element);
		}

		&:focus-visible {
			outline: 2px solid var(--color-main-text);
		}
	}

	&__list {
		min-width: 0;
		margin: 0;
		padding: 0;
		border: 0;

		legend {
			padding: 0;
			color: var(--color-text-maxcontrast);
		}
	}

	&__options {
		position: relative;
		overflow-y: auto;
		// Half a row shows that there are more.
		max-height: calc(6.5 * var(--default-clickable-area));
		padding: 2px;
		overflow-wrap: anywhere;
	}

	& :deep(.cn-typed-field) {
		margin: 0;
	}
}
</style>
