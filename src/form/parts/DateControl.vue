<script setup lang="ts">
import type { FormNode } from '../model/types'
import type { ControlAttributes } from './context'
import { computed } from 'vue'
import { setText } from '../model/changes'
import { showValue } from '../model/typing'

// NcDateTimePickerNative has no seconds, is an hour off near a change of the clocks, and takes half a date for none.
const props = defineProps<{
	node: FormNode
	attributes: ControlAttributes
	hasError: boolean
}>()

const type = computed(() => props.node.kind === 'date' || props.node.kind === 'time' ? props.node.kind : 'datetime-local')

/** Without it the year takes six digits. */
const MAX = { date: '9999-12-31', 'datetime-local': '9999-12-31T23:59', time: undefined }

const hasSeconds = computed(() => /:\d\d:/.test(showValue(props.node.kind, props.node.start)))

/** A date that is typed in part fires no `input` event. */
function read({ target }: Event): void {
	const { value, validity } = target as HTMLInputElement
	setText(props.node, value, validity.badInput)
}
</script>

<template>
	<input v-bind="attributes"
		class="cn-date-control"
		:class="{ 'cn-date-control--error': hasError }"
		:type="type"
		:max="MAX[type]"
		:step="hasSeconds ? 1 : undefined"
		:readonly="node.isLocked"
		:value="node.text"
		@input="read"
		@keyup="read"
		@keydown.enter="read"
		@blur="read">
</template>

<style lang="scss" scoped>
// Doubled, to outweigh the server's rules for every input.
input.cn-date-control.cn-date-control {
	box-sizing: border-box;
	width: 100%;
	height: var(--default-clickable-area);
	margin: 0;
	padding-inline: var(--border-radius-large);
	border: 1px solid var(--color-border-maxcontrast);
	border-radius: var(--border-radius-element, var(--border-radius-large));
	background-color: var(--color-main-background);
	color: var(--color-main-text);
	font-size: var(--default-font-size);

	&[readonly] {
		background-color: var(--color-background-dark);
	}

	&:focus-within {
		outline: 2px solid var(--color-main-text);
		outline-offset: -2px;
	}

	&--error {
		border-color: var(--color-border-error, var(--color-error));
	}

	// The browser draws the button dark, unless the page has a dark colour scheme.
	&::-webkit-calendar-picker-indicator {
		color-scheme: light;
		filter: var(--background-invert-if-dark);
	}
}
</style>
