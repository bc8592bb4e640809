<script setup lang="ts">
import type { FormNode } from '../model/types'
import type { ControlAttributes } from './context'
import NcTextArea from '@nextcloud/vue/components/NcTextArea'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { computed } from 'vue'
import { getUserLocale } from '../../l10n/getUserLocale'
import { setText } from '../model/changes'
import { decimalSeparator } from '../../records/numbers'

const props = defineProps<{
	node: FormNode
	attributes: ControlAttributes
	hasError: boolean
}>()

const MIN_ROWS = 3
const MAX_ROWS = 12

/** A phone's number pads have no minus sign, and only the decimal separator of the phone's own language. */
function numberMode({ field: { types, keywords } }: FormNode): string | undefined {
	if (!(Number(keywords.minimum) >= 0)) {
		return undefined
	}
	if (types.join() === 'integer') {
		return 'numeric'
	}
	return decimalSeparator() === decimalSeparator(getUserLocale()) ? 'decimal' : undefined
}

// The browser's own input types change what was typed: `email` rewrites a non-ASCII domain, and `number` follows the wheel.
const inputmode = computed(() => {
	const { kind, field: { format = '' } } = props.node
	if (kind === 'number') {
		return numberMode(props.node)
	}
	if (/email$/.test(format)) {
		return 'email'
	}
	return /^(ur[il]|iri)/.test(format) ? 'url' : undefined
})

const isPassword = computed(() => props.node.field.format === 'password')

const shared = computed(() => {
	const { kind, field, text, isLocked } = props.node
	const isProse = kind !== 'json' && kind !== 'number' && !inputmode.value && !isPassword.value
	// Empty, `auto` is left to right whatever the page is.
	const textDirection = text ? 'auto' : undefined
	return {
		...props.attributes,
		modelValue: text,
		placeholder: field.placeholder,
		error: props.hasError,
		labelOutside: true,
		readonly: isLocked,
		dir: kind === 'json' ? 'ltr' : textDirection,
		autocomplete: isPassword.value ? 'new-password' : 'off',
		...isProse ? {} : { spellcheck: 'false', autocapitalize: 'off', autocorrect: 'off' },
	}
})

const rows = computed(() => Math.min(Math.max(props.node.text.split('\n').length, MIN_ROWS), MAX_ROWS))
</script>

<template>
	<NcTextArea v-if="node.kind === 'longText' || node.kind === 'json'"
		v-bind="shared"
		class="cn-text-control"
		:class="{ 'cn-text-control--json': node.kind === 'json' }"
		:rows="rows"
		resize="vertical"
		@update:modelValue="setText(node, $event)" />
	<NcTextField v-else
		v-bind="shared"
		class="cn-text-control"
		:type="isPassword ? 'password' : 'text'"
		:inputmode="inputmode"
		@update:modelValue="setText(node, $event)" />
</template>

<style lang="scss" scoped>
.cn-text-control.cn-text-control {
	margin: 0;

	:deep(.textarea__main-wrapper) {
		height: auto;
	}

	:deep(textarea) {
		display: block;
		height: auto;
	}

	// NcTextField lays its error icon over the text. The message stands right below.
	:deep(.input-field__icon--trailing) {
		display: none;
	}

	:deep([readonly]) {
		background-color: var(--color-background-dark);
	}
}

.cn-text-control--json :deep(textarea) {
	font-family: monospace;
}
</style>
