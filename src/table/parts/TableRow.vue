<script lang="ts">
import type { CreateElement, PropType, VNode } from 'vue'
import type { RowSettings, RowView } from './types'
import { defineComponent } from 'vue'
import { renderCard, renderRow } from './renderRow'
import { markSelected } from './rowElements'
import { renameRow } from './rowName'

// A component, so that a row renders alone. It has no `setup`, which would run for each of thousands.
export default defineComponent({
	name: 'TableRow',
	props: {
		view: { type: Object as PropType<RowView>, required: true },
		settings: { type: Object as PropType<RowSettings>, required: true },
		/** The app's. */
		classes: { type: String, default: '' },
	},
	updated() {
		// Vue compares with what it last rendered, and the marks may have been set since.
		markSelected(this.$el, this.view.state.isSelected)
		renameRow(this.$el)
	},
	render(h: CreateElement): VNode {
		const { state } = this.view
		state.component = this
		return (this.settings.isCards ? renderCard : renderRow)(h, this.view, this.settings, this.classes)
	},
})
</script>

<!-- Not scoped: that would set one more attribute on each element of each row. -->
<style lang="scss">
@use './table' as *;
@use './card';

// Without weight, so that a `rowClass` can change them.
:where(.cn-table-row, .cn-table-card) {
	background-color: var(--color-main-background);
	color: var(--color-main-text);
}

// Three classes deep, to outweigh the server's rules for `tbody tr:hover`.
.cn-data-table .cn-table-body .cn-table-row {
	@include row;

	&:where(:hover, :focus, :active) {
		background-color: var(--color-main-background);
	}

	@include row-states(var(--border-radius-element));
}

.cn-table-row {
	&__select {
		@include select-cell;
	}

	&__actions {
		@include actions-cell;

		// Buttons that are wider than the first rows' cover the last value.
		&--slot {
			justify-content: flex-end;
			justify-self: end;
			min-width: max-content;
		}
	}

	&__buttons {
		display: flex;
		flex: none;
		align-items: center;
		gap: var(--default-grid-baseline);
		padding-inline: 8px;
		white-space: nowrap;
	}

	&__cell {
		@include cell;
		overflow: hidden;
		color: var(--color-text-maxcontrast);
		cursor: inherit;

		&--first {
			color: inherit;
		}
	}

	// The usual grey is too faint on these backgrounds.
	&--selected &__cell,
	&--menu-open &__cell {
		color: inherit;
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
				// A long label leaves room for its value.
				max-width: 40cqi;
				overflow-wrap: anywhere;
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
	flex: none;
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
