<script setup lang="ts">
import NcCheckboxRadioSwitch from '@nextcloud/vue/components/NcCheckboxRadioSwitch'
import { fillPlaceholders } from '../l10n/catalogue'
import { createId } from './createId'

defineProps<{
	patterns: readonly string[]
	/** The index of the chosen one. */
	value: number
	/** Each pattern is shown as the name that it makes of this one. */
	name: string
	label: string
	disabled: boolean
}>()

const emit = defineEmits<{(event: 'input', index: number): void }>()

const group = createId('cn-name-pattern')
</script>

<template>
	<fieldset class="cn-name-patterns">
		<legend>{{ label }}</legend>
		<NcCheckboxRadioSwitch v-for="(pattern, index) in patterns"
			:key="index"
			type="radio"
			:name="group"
			:value="String(index)"
			:model-value="String(value)"
			:disabled="disabled"
			@update:modelValue="emit('input', index)">
			<bdi>{{ fillPlaceholders(pattern, { name }) }}</bdi>
		</NcCheckboxRadioSwitch>
	</fieldset>
</template>

<style lang="scss" scoped>
.cn-name-patterns {
	min-width: 0;
	margin: 0 0 8px;
	padding: 0 4px;
	border: 0;

	legend {
		padding: 4px 0;
		font-weight: bold;
	}
}
</style>
