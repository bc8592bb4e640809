<script setup lang="ts">
import type { PropType } from 'vue'
import type { MenuActionEvent, MenuErrorEvent } from '../menu/entries/types'
import type { AppTyped, Row } from '../records/types'
import type { SortOrder } from './model/types'
import type { RowView, Slots } from './parts/types'
import { mdiFormatListBulleted } from '@mdi/js'
import NcEmptyContent from '@nextcloud/vue/components/NcEmptyContent'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { computed, getCurrentInstance, ref } from 'vue'
import { isFocusLost } from '../menu/dom/focus'
import { fillPlaceholders } from '../l10n/catalogue'
import { n, t } from '../l10n/library'
import { getUserLocale } from '../l10n/getUserLocale'
import { createKeyHandler } from './parts/createKeyHandler'
import { createPointerHandlers } from './parts/createPointerHandlers'
import { ROWS_PER_BLOCK } from './parts/rowElements'
import RowMenu from './parts/RowMenu.vue'
import { isOnScreen, scrollBackTo } from './parts/scrolling'
import TableBlock from './parts/TableBlock.vue'
import TableHead from './parts/TableHead.vue'
import { tableProps } from './tableProps'
import { useRowFocus } from './parts/useRowFocus'
import { useRowSettings } from './parts/useRowSettings'
import { useRowViews } from './parts/useRowViews'
import { useSelection } from './parts/useSelection'
import { useSorting } from './parts/useSorting'
import { useForwardedEvents } from '../menu/useForwardedEvents'

const props = defineProps({
	...tableProps,
	/** Plain objects or class instances. */
	rows: { type: Array as PropType<readonly Row[]>, default: () => [] },
	/** Adds the checkboxes. */
	selectable: { type: Boolean, default: false },
	/** The table's name for screen readers. */
	label: { type: String, default: undefined },
	/** @internal How CnIndexPage hands on its slots. Through its template, they would render every row whenever it renders. */
	pageSlots: { type: Object as PropType<Slots>, default: undefined },
})

const emit = defineEmits<{
	/** A click on a row, or Enter. */
	(event: 'row-click', row: AppTyped): void
	/** A right-click, a long press or the Menu key on a row. */
	(event: 'row-context-menu', payload: { row: AppTyped, event: MouseEvent }): void
	(event: 'select', ids: AppTyped[]): void
	(event: 'sort', sort: { key: AppTyped, order: SortOrder }): void
	(event: 'action', payload: MenuActionEvent<AppTyped>): void
	/** Follows the event that a string handler names. */
	(event: 'named-action', payload: { name: AppTyped, row: AppTyped }): void
	(event: 'error', payload: MenuErrorEvent<AppTyped>): void
}>()

const owner = getCurrentInstance()!.proxy
const topEdge = ref<HTMLElement>()
const scroller = ref<HTMLElement>()
const table = ref<HTMLTableElement>()
const menu = ref<InstanceType<typeof RowMenu>>()

const rows = useRowViews(props)
const { columns, format, getSettings } = useRowSettings(props, rows)
const { sort, sorted: views, sortBy } = useSorting(props, { rows, columns, format, onSort: (value) => emit('sort', value) })
const selection = useSelection(props, views, (ids) => emit('select', ids))
const { selected, isAllSelected, setAll } = selection
const { focus, rewind, makeCurrent } = useRowFocus({
	views,
	table,
	scroller,
	// Someone who reads another part of the page stays there.
	onOtherList: () => isOnScreen(scroller.value) && scrollBackTo(topEdge.value),
})

const input = { views, table, selection, isSelectable: () => props.selectable, activate: ({ row }: RowView) => emit('row-click', row) }
const tableListeners = {
	...createPointerHandlers({
		...input,
		onMenuButton: showMenu,
		onContextMenu(view, event) {
			emit('row-context-menu', { row: view.row, event })
			showMenu(view, event)
		},
	}),
	keydown: createKeyHandler(input),
	focusin: makeCurrent,
}

const getMenuListeners = useForwardedEvents(['action'], (action) => {
	owner.$emit(action.name, action.row)
	emit('named-action', action)
})

const blocks = computed(() => Array.from(
	{ length: Math.ceil(views.value.length / ROWS_PER_BLOCK) },
	(_, index) => views.value.slice(index * ROWS_PER_BLOCK, (index + 1) * ROWS_PER_BLOCK),
))

const hasActions = computed(() => props.actions?.length > 0)

const tableStyle = computed(() => {
	const start = props.selectable ? ['var(--cn-table-start)'] : []
	const end = hasActions.value ? ['var(--cn-table-end)'] : []
	return {
		'--cn-table-tracks': [...start, ...columns.value.map(({ track }) => track), ...end].join(' '),
		'--cn-table-columns-width': `calc(${columns.value.map(({ minWidth }) => minWidth).join(' + ') || '0px'})`,
	}
})

const loadingLabel = computed(() => props.loadingText ?? t('Loading …'))
const emptyLabel = computed(() => props.emptyText ?? t('No items found'))

const selectionLabel = computed(() => {
	const { length } = selected.value
	const count = length.toLocaleString(getUserLocale())
	if (length === 0) {
		return ''
	}
	return props.selectionText ? fillPlaceholders(props.selectionText, { count }) : n('{count} selected', '{count} selected', length, { count })
})

const status = computed(() => {
	if (props.loading) {
		return loadingLabel.value
	}
	return views.value.length === 0 ? emptyLabel.value : selectionLabel.value
})

function showMenu(view: RowView, event: MouseEvent, button?: HTMLElement): void {
	// A long press focuses nothing, and in Safari neither does a click on a button.
	makeCurrent(event)
	menu.value?.show(view, event, button)
}

function onSort(key: string): void {
	sortBy(key)
	rewind()
}

function recoverFocus(): void {
	if (isFocusLost()) {
		focus({ preventScroll: true })
	}
}

defineExpose({
	/** Focuses the row that last had the focus, or the nearest one that is left. */
	focus: () => focus(),
	/** Goes back to the first row, in the table and in whatever scrolls around it. The focus stays where it is. */
	scrollToTop(): void {
		rewind()
		scrollBackTo(topEdge.value)
	},
})
</script>

<script lang="ts">
export default { name: 'CnDataTable' }
</script>

<template>
	<div class="cn-data-table"
		:class="{
			'cn-data-table--selectable': selectable,
			'cn-data-table--actions': hasActions,
			'cn-data-table--static': !owner.$listeners['row-click'],
		}">
		<div ref="topEdge" class="cn-data-table__top-edge" />
		<div v-if="loading && views.length > 0" class="cn-data-table__progress" />
		<div ref="scroller" class="cn-data-table__scroller" tabindex="-1">
			<table v-if="views.length > 0 || loading"
				ref="table"
				class="cn-data-table__table"
				role="table"
				:style="tableStyle"
				:aria-label="label"
				:aria-busy="loading"
				v-on="tableListeners">
				<TableHead :settings="getSettings()"
					:sort="sort"
					:is-all-selected="isAllSelected"
					:selection-text="selectionLabel"
					:select-all-label="selectAllLabel ?? t('Select all')"
					:actions-label="actionsLabel ?? t('Actions')"
					@sort="onSort"
					@select-all="setAll" />
				<TableBlock v-for="(block, index) in blocks"
					:key="index"
					:index="index"
					:views="block"
					:settings="getSettings()" />
			</table>
			<div v-if="views.length === 0" class="cn-data-table__empty">
				<NcEmptyContent v-if="loading" key="loading" :name="loadingLabel">
					<template #icon>
						<NcLoadingIcon />
					</template>
				</NcEmptyContent>
				<!-- @slot Replaces the message for a list with no rows. -->
				<slot v-else name="empty">
					<NcEmptyContent :name="emptyLabel">
						<template #icon>
							<NcIconSvgWrapper :path="mdiFormatListBulleted" />
						</template>
					</NcEmptyContent>
				</slot>
			</div>
		</div>
		<span class="hidden-visually" role="status">{{ status }}</span>
		<RowMenu v-if="hasActions"
			ref="menu"
			:actions="actions"
			:views="views"
			:selected="selected"
			:menu-props="menuProps"
			:after-close="recoverFocus"
			v-on="getMenuListeners()" />
	</div>
</template>

<style lang="scss">
@use './parts/table' as *;

.cn-data-table {
	--cn-table-row-height: 44px;
	--cn-table-start: 0px;
	--cn-table-end: 0px;
	--cn-table-cursor: pointer;
	position: relative;
	display: flex;
	flex-direction: column;
	width: 100%;
	max-height: 100%;
	// A row's flash would be painted over the menu that the tap opens.
	-webkit-tap-highlight-color: transparent;

	&--selectable {
		--cn-table-start: 48px;
	}

	&--actions {
		--cn-table-end: 52px;
	}

	&--static {
		--cn-table-cursor: default;
	}

	&__top-edge {
		position: absolute;
		top: 0;
		width: 1px;
		height: 1px;
		// Nextcloud's header stays over a window that scrolls.
		scroll-margin-top: var(--header-height, 50px);
	}

	&__scroller {
		container: cn-data-table / inline-size;
		isolation: isolate;
		flex: auto;
		overflow: auto;
		outline: none;
		// A focused row must not end up under the sticky head.
		scroll-padding-top: var(--cn-table-row-height);
	}

	&__table {
		display: block;
		min-width: calc(var(--cn-table-start) + var(--cn-table-columns-width) + var(--cn-table-end));

		@include narrow {
			min-width: 0;
		}
	}

	&__empty {
		padding: 48px 16px;
	}

	&__progress {
		position: absolute;
		z-index: 1;
		inset-inline: 0;
		top: 0;
		height: 2px;
		background-color: var(--color-primary-element);
		animation: cn-table-progress 0.8s ease-in-out infinite alternate;

		@media (prefers-reduced-motion: reduce) {
			animation: none;
		}
	}
}

@keyframes cn-table-progress {
	from {
		opacity: 0;
	}
}
</style>
