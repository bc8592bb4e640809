<script lang="ts">
import type { CreateElement, PropType, VNode } from 'vue'
import type { RowSettings, RowView } from './types'
import { defineComponent } from 'vue'
import { renderRow } from './renderRow'

// A component, so that a row renders alone. It has no `setup`, which would run for each of thousands.
export default defineComponent({
	name: 'TableRow',
	props: {
		view: { type: Object as PropType<RowView>, required: true },
		settings: { type: Object as PropType<RowSettings>, required: true },
	},
	render(h: CreateElement): VNode {
		return renderRow(h, this.view, this.settings)
	},
})
</script>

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

	// The head may be this much higher than the scroller allows for.
	@include narrow {
		scroll-margin-top: calc(1.5 * var(--default-clickable-area));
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
