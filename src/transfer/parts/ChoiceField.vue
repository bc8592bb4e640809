<script setup lang="ts">
import { createId } from '../../dialogs/createId'

// The browser's own list: a file may have hundreds of columns, and each needs one.
defineProps<{
	label: string
	options: string[]
	/** The index of the chosen option. */
	chosen: number
}>()

const emit = defineEmits<{
	(event: 'choose', index: number): void
}>()

const id = createId('cn-choice')

const onChange = ({ target }: Event) => emit('choose', (target as HTMLSelectElement).selectedIndex)
</script>

<template>
	<div class="cn-choice">
		<label :for="id"><bdi>{{ label }}</bdi></label>
		<select :id="id" @change="onChange">
			<option v-for="(option, index) in options" :key="index" :selected="index === chosen">
				{{ option }}
			</option>
		</select>
	</div>
</template>

<style lang="scss" scoped>
.cn-choice {
	display: flex;
	flex-direction: column;
	justify-content: end;
	min-width: 0;

	select {
		width: 100%;
		height: var(--default-clickable-area);
		margin: 0;
		padding-inline-start: calc(2 * var(--default-grid-baseline));
		border: 1px solid var(--color-border-maxcontrast);
		border-radius: var(--border-radius-element);
		background-color: var(--color-main-background);
		color: var(--color-main-text);
		font-size: inherit;
		text-overflow: ellipsis;

		&:focus-visible {
			outline: 2px solid var(--color-main-text);
			outline-offset: -2px;
		}
	}
}
</style>
