<script setup lang="ts">
import type { TableSort } from '../model/types'
import type { RowSettings } from './types'
import { mdiMenuDown, mdiMenuUp } from '@mdi/js'
import { cellRole } from './renderRow'
import SelectAll from './SelectAll.vue'

/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	settings: RowSettings
	sort?: TableSort
	/** Empty while nothing is selected. */
	selectionText: string
	isAllSelected: boolean
	selectAllLabel: string
	actionsLabel: string
	isVirtual: boolean
	/** Opens a column's menu, where there is one. */
	showMenu?:(key: string, event: MouseEvent) => void
}>()

const emit = defineEmits<{
	(event: 'sort', key: string): void
	(event: 'select-all', isSelected: boolean): void
}>()

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const

const orderOf = (key: string) => props.sort?.key === key ? props.sort.order : undefined
const ariaSortOf = (key: string) => props.sort?.key === key ? ARIA_SORT[props.sort.order] : undefined
</script>

<template>
	<thead class="cn-table-head" role="rowgroup">
		<tr class="cn-table-head__row" role="row" :aria-rowindex="isVirtual ? 1 : undefined">
			<td v-if="settings.selectable" class="cn-table-head__select" :role="cellRole(settings)">
				<SelectAll :is-all-selected="isAllSelected"
					:is-any-selected="selectionText !== ''"
					:label="selectAllLabel"
					@change="emit('select-all', $event)" />
			</td>
			<th v-for="({ key, label, sortable, isNumeric }, index) in settings.columns"
				:key="index"
				class="cn-table-head__cell"
				:class="{ 'cn-table-head__cell--numeric': isNumeric }"
				role="columnheader"
				scope="col"
				:aria-sort="ariaSortOf(key)"
				:tabindex="showMenu && !sortable ? 0 : undefined"
				@contextmenu="showMenu && showMenu(key, $event)">
				<button v-if="sortable"
					class="cn-table-head__sort button-vue"
					type="button"
					@click="emit('sort', key)">
					<span class="cn-table-head__label">{{ label }}</span>
					<svg viewBox="0 0 24 24" aria-hidden="true"><path :d="orderOf(key) === 'desc' ? mdiMenuDown : mdiMenuUp" /></svg>
				</button>
				<span v-else class="cn-table-head__label">{{ label }}</span>
				<span v-if="index === 0 && selectionText" class="cn-table-head__count" aria-hidden="true">{{ selectionText }}</span>
			</th>
			<th v-if="settings.hasActions || settings.actionsSlot"
				class="cn-table-head__actions"
				role="columnheader"
				scope="col">
				<span class="hidden-visually">{{ actionsLabel }}</span>
			</th>
		</tr>
	</thead>
</template>

<style lang="scss">
@use './table' as *;

.cn-table-head {
	position: sticky;
	top: 0;
	z-index: 1;
	display: block;
	color: var(--color-text-maxcontrast);

	&__row {
		background-color: var(--color-main-background);
		@include row;
	}

	&__select {
		@include select-cell;
	}

	&__actions {
		@include actions-cell;
	}

	&__cell {
		@include cell;
		font-weight: normal;

		&:focus-visible {
			outline: 2px solid var(--color-main-text);
			outline-offset: -2px;
		}

		// A long press is for the menu.
		@media (pointer: coarse) {
			user-select: none;
			-webkit-user-select: none;
		}

		&[aria-sort] {
			color: var(--color-main-text);
		}
	}

	&__label {
		@include ellipsis;
	}

	&__count {
		@include count;
	}

	.cn-data-table &__sort {
		@include button;
		min-width: 0;
		// The label lines up with the cells below it.
		margin-inline: -8px;
		padding-inline: 8px 0;

		svg {
			flex: none;
			width: 24px;
			height: 24px;
			fill: currentColor;
			opacity: 0;
		}

		&:is(:hover, :focus-visible) svg {
			opacity: 0.5;
		}
	}

	.cn-data-table &__cell[aria-sort] svg {
		opacity: 1;
	}

	.cn-data-table &__cell--numeric &__sort {
		flex-direction: row-reverse;
		padding-inline: 0 8px;
	}

	// The heads wrap. Past two lines they scroll, and half of the third shows that.
	@include narrow {
		&__row {
			position: static;
			align-content: flex-start;
			max-height: calc(2.5 * var(--default-clickable-area) + 5px);
			overflow-y: auto;
			padding-block: 4px;
			padding-inline-end: 0;
			column-gap: 8px;
		}

		&__cell {
			max-width: 100%;
			min-height: var(--default-clickable-area);
		}

		&__label {
			white-space: normal;
		}

		// As wide as the others' arrows.
		&__cell > &__label {
			padding-inline-end: 16px;
		}

		.cn-data-table &__sort {
			height: auto;
			min-height: var(--default-clickable-area);
			text-align: start;
		}

		.cn-data-table &__cell--numeric &__sort {
			flex-direction: row;
			padding-inline: 8px 0;
		}

		&__actions {
			width: 0;
			overflow: hidden;
		}
	}
}
</style>
