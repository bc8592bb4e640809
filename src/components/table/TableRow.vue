<script setup lang="ts">
import type { RowSettings, RowView } from './types'
import { mdiDotsHorizontal } from '@mdi/js'
import { fillPlaceholders } from '../../l10n/fillPlaceholders'
import { getRowName } from '../../table/getRowName'
import { CellContent } from './CellContent'

const props = defineProps<{
	view: RowView
	settings: RowSettings
}>()

function withName(label: string): string {
	const { nameField, columns, rowKey } = props.settings
	return fillPlaceholders(label, { name: getRowName(props.view.row, nameField, columns[0]?.key, rowKey) })
}
</script>

<template>
	<tr class="cn-table-row"
		:class="{ 'cn-table-row--selected': view.state.isSelected, 'cn-table-row--menu-open': view.state.hasMenu }"
		role="row"
		tabindex="-1">
		<td v-if="settings.selectable" class="cn-table-row__select" role="cell">
			<label>
				<input class="cn-table-checkbox"
					type="checkbox"
					tabindex="-1"
					:checked="view.state.isSelected"
					:disabled="view.id === undefined"
					:aria-label="withName(settings.selectLabel)">
			</label>
		</td>
		<td v-for="(column, index) in settings.columns"
			:key="index"
			class="cn-table-row__cell"
			:class="{ 'cn-table-row__cell--first': index === 0, 'cn-table-row__cell--numeric': column.isNumeric }"
			role="cell"
			:data-label="column.label">
			<CellContent :row="view.row" :column="column" :format="settings.format" />
		</td>
		<td v-if="settings.hasActions" class="cn-table-row__actions" role="cell">
			<button class="cn-table-row__menu-button button-vue"
				type="button"
				tabindex="-1"
				aria-haspopup="menu"
				:aria-expanded="view.state.hasMenu ? 'true' : 'false'"
				:aria-label="withName(settings.actionsLabel)">
				<svg viewBox="0 0 24 24" aria-hidden="true"><path :d="mdiDotsHorizontal" /></svg>
			</button>
		</td>
	</tr>
</template>

<!-- Not scoped: that would set one more attribute on each element of each row. -->
<style lang="scss">
@use './table' as *;

// Three classes deep, to outweigh the server's rules for `tbody tr:hover`.
.cn-data-table .cn-table-body .cn-table-row {
	@include row;
	outline: none;
	cursor: var(--cn-table-cursor);

	@media (hover: hover) {
		&:hover {
			background-color: var(--color-background-hover);
		}
	}

	&--menu-open,
	&--menu-open:hover {
		background-color: var(--color-background-dark);
	}

	&--selected,
	&--selected:hover {
		background-color: var(--color-primary-element-light);
	}

	// Drawn over the cells, since the last one is opaque.
	&--menu-open::after,
	&:focus-visible::after {
		content: '';
		position: absolute;
		inset: 0;
		border: 2px solid var(--color-primary-element);
		border-radius: var(--border-radius-element);
		pointer-events: none;
	}

	&:focus-visible::after {
		border-color: var(--color-main-text);
	}

	// A long press is for the menu.
	@media (pointer: coarse) {
		user-select: none;
		-webkit-user-select: none;
		-webkit-touch-callout: none;
	}
}

.cn-table-row {
	&__select {
		@include select-cell;
	}

	&__actions {
		@include actions-cell;
	}

	&__cell {
		@include cell;
		overflow: hidden;
		color: var(--color-text-maxcontrast);
		cursor: inherit;

		&--first {
			color: var(--color-main-text);
		}
	}

	// The usual grey is too faint on these backgrounds.
	&--selected &__cell,
	&--menu-open &__cell {
		color: var(--color-main-text);
	}

	&__text {
		@include ellipsis;
	}

	@include narrow {
		&__cell {
			gap: var(--default-grid-baseline);
			max-width: 100%;
			font-size: var(--font-size-small, 13px);

			&--first {
				width: 100%;
				font-size: inherit;
				font-weight: 500;
			}

			&:not(&--first)::before {
				content: attr(data-label);
				flex: none;
				align-self: baseline;
				font-weight: 600;
			}
		}

		&__text {
			white-space: normal;
			overflow-wrap: anywhere;
		}
	}
}

.cn-data-table .cn-table-row__menu-button {
	@include button;
	justify-content: center;
	width: var(--default-clickable-area);

	&[aria-expanded='true'] {
		background-color: var(--color-background-darker);
	}

	svg {
		width: 20px;
		height: 20px;
		fill: currentColor;
	}
}
</style>
