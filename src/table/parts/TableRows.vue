<script lang="ts">
import type Vue from 'vue'
import type { ComponentOptions, CreateElement, PropType, VNode } from 'vue'
import type { RowClass } from '../model/types'
import type { RowSettings, RowView } from './types'
import type { BodySpace } from './VirtualBody'
import { defineComponent } from 'vue'
import { joinClasses } from '../model/joinClasses'
import { carryRowsOver } from './carryRowsOver'
import TableRow from './TableRow.vue'

/** Rows come in blocks that the browser skips while they are off screen. */
const ROWS_PER_BLOCK = 50
/** Whole lines, with any number of cards side by side up to six. */
const CARDS_PER_BLOCK = 60

/** Renders a slot apart, so that what the slot reads does not render the rows. */
const Apart: ComponentOptions<Vue> = {
	props: ['draw', 'settings'],
	render(this: Vue) {
		return this.$props.draw({ settings: this.$props.settings })[0]
	},
}

const blocksOf = ({ children = [] }: VNode) => children.filter(({ key }) => key !== 'head')

// The table, or the list of cards.
export default defineComponent({
	name: 'TableRows',
	props: {
		views: { type: Array as PropType<readonly RowView[]>, required: true },
		settings: { type: Object as PropType<RowSettings>, required: true },
		rowClass: { type: [Function, String, Array, Object] as PropType<RowClass>, default: undefined },
		/** The length of the whole list, where `views` is only a part. */
		total: { type: Number, default: undefined },
		getSpace: { type: Function as PropType<() => BodySpace>, required: true },
	},
	render(h: CreateElement): VNode {
		const { views, settings, rowClass, total } = this
		const { isCards } = settings
		const isVirtual = total !== undefined

		const placeOf = (index: number) => isCards ? { 'aria-posinset': index + 1, 'aria-setsize': total } : { 'aria-rowindex': index + 2 }
		const renderRow = (view: RowView) => h(TableRow, {
			// Vue looks keys up in a plain object, which has a `constructor` already.
			key: typeof view.key === 'string' ? `id:${view.key}` : view.key as number,
			props: { view, settings, classes: joinClasses(typeof rowClass === 'function' ? rowClass(view.row) : rowClass) },
			attrs: isVirtual ? placeOf(view.state.index) : undefined,
		})

		const usualSize = isCards ? CARDS_PER_BLOCK : ROWS_PER_BLOCK
		const size = isVirtual ? views.length || 1 : usualSize
		const blocks = Array.from({ length: Math.ceil(views.length / size) }, (_, index) => {
			const rows = views.slice(index * size, (index + 1) * size)
			return h(isCards ? 'div' : 'tbody', {
				key: isVirtual ? 'virtual' : index,
				class: ['cn-table-body', { 'cn-table-body--cards': isCards, 'cn-table-body--virtual': isVirtual }],
				attrs: { role: isCards ? 'none' : 'rowgroup' },
				style: isVirtual ? this.getSpace() : { '--cn-table-block-rows': rows.length },
			}, rows.map(renderRow))
		})

		const hook = { prepatch: (previous: VNode, next: VNode) => carryRowsOver(blocksOf(previous), blocksOf(next)) }
		const attrs = {
			role: settings.isGrid ? 'grid' : 'table',
			'aria-multiselectable': settings.isGrid && settings.selectable && 'true',
			'aria-rowcount': isVirtual && total + 1,
		}
		return isCards
			? h('div', { staticClass: 'cn-data-table__cards', attrs: { role: 'list' }, hook }, blocks)
			: h('table', { staticClass: 'cn-data-table__table', attrs, hook }, [
				h(Apart, { key: 'head', props: { draw: this.$scopedSlots.head, settings } }),
				...blocks,
			])
	},
})
</script>

<style lang="scss">
@use './table' as *;

$card-gap: 12px;
$least-card-width: 260px;

.cn-data-table__table {
	display: block;
	min-width: calc(var(--cn-table-start) + var(--cn-table-columns-width) + var(--cn-table-end));

	@include narrow {
		min-width: 0;
	}
}

.cn-data-table__cards {
	padding: $card-gap;
}

.cn-table-body {
	--cn-table-per-line: 1;
	display: block;
	// Off screen a block is neither styled, laid out nor painted, yet the focus and find-in-page reach it.
	content-visibility: auto;
	contain-intrinsic-block-size: auto calc(var(--cn-table-block-rows) * var(--cn-table-row-height));

	@include narrow {
		contain-intrinsic-block-size: auto calc(var(--cn-table-block-rows) * var(--cn-table-row-height) * 2);
	}

	&--cards {
		display: grid;
		grid-template-columns: repeat(var(--cn-table-per-line), minmax(0, 1fr));
		align-content: start;
		gap: $card-gap;
		contain-intrinsic-block-size: auto calc(var(--cn-table-block-rows) / var(--cn-table-per-line) * var(--cn-table-row-height) * 3);

		// Counted out, since the keys and a virtual list need the number.
		@for $count from 2 through 6 {
			@container cn-data-table (min-width: #{$count * ($least-card-width + $card-gap) + $card-gap}) {
				--cn-table-per-line: #{$count};
			}
		}
	}

	&--cards + &--cards {
		margin-top: $card-gap;
	}

	&--virtual {
		position: relative;
		box-sizing: border-box;
		content-visibility: visible;
		// The table holds the rows still itself.
		overflow-anchor: none;
	}
}
</style>
