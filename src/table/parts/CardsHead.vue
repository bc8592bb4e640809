<script setup lang="ts">
import type { SortOrder, TableSort } from '../model/types'
import type { RowSettings } from './types'
import { mdiMenuDown, mdiMenuUp } from '@mdi/js'
import { computed } from 'vue'
import SelectAll from './SelectAll.vue'

const props = defineProps<{
	settings: RowSettings
	sort?: TableSort
	/** Empty while nothing is selected. */
	selectionText: string
	isAllSelected: boolean
	selectAllLabel: string
	sortLabel: string
	orderLabels: Record<SortOrder, string>
}>()

const emit = defineEmits<{
	(event: 'sort', key: string): void
	(event: 'select-all', isSelected: boolean): void
}>()

const buttons = computed(() => props.settings.columns
	.filter(({ sortable }) => sortable)
	.map(({ key, label }) => ({ key, label, order: props.sort?.key === key ? props.sort.order : undefined })))
</script>

<template>
	<div v-if="settings.selectable || buttons.length > 0" class="cn-cards-head">
		<div v-if="settings.selectable" class="cn-cards-head__select">
			<SelectAll :is-all-selected="isAllSelected"
				:is-any-selected="selectionText !== ''"
				:label="selectAllLabel"
				@change="emit('select-all', $event)" />
		</div>
		<div v-if="buttons.length > 0"
			class="cn-cards-head__sorting"
			role="group"
			:aria-label="sortLabel">
			<span aria-hidden="true">{{ sortLabel }}</span>
			<button v-for="({ key, label, order }, index) in buttons"
				:key="index"
				class="cn-cards-head__sort button-vue"
				type="button"
				:aria-pressed="order ? 'true' : 'false'"
				@click="emit('sort', key)">
				{{ label }}
				<span v-if="order" class="hidden-visually">{{ orderLabels[order] }}</span>
				<svg v-if="order" viewBox="0 0 24 24" aria-hidden="true"><path :d="order === 'desc' ? mdiMenuDown : mdiMenuUp" /></svg>
			</button>
		</div>
		<span v-if="selectionText" class="cn-cards-head__count" aria-hidden="true">{{ selectionText }}</span>
	</div>
</template>

<style lang="scss">
@use './table' as *;

.cn-cards-head {
	position: sticky;
	top: 0;
	z-index: 1;
	display: flex;
	align-items: center;
	box-sizing: border-box;
	min-height: var(--cn-table-row-height);
	padding-inline: 17px 12px;
	border-bottom: 1px solid var(--color-border);
	background-color: var(--color-main-background);
	color: var(--color-text-maxcontrast);

	&__select {
		@include checkbox-holder;
		flex: none;
		width: var(--default-clickable-area);
		height: var(--default-clickable-area);
	}

	// One line, which scrolls where it is too long: a higher head would cover the cards on a phone.
	&__sorting {
		display: flex;
		align-items: center;
		gap: var(--default-grid-baseline);
		overflow-x: auto;
		padding: 4px;
		white-space: nowrap;
		scrollbar-width: thin;
	}

	&__count {
		@include count;
	}

	.cn-data-table &__sort {
		@include button;
		position: relative;
		flex: none;
		padding-inline: 8px;
		color: var(--color-main-text);

		&[aria-pressed='true'] {
			padding-inline-end: 0;
			background-color: var(--color-background-dark);
		}

		svg {
			width: 24px;
			height: 24px;
			fill: currentColor;
		}
	}
}
</style>
