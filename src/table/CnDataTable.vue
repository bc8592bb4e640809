<script setup lang="ts">
import type { PropType } from 'vue'
import type { MenuActionEvent, MenuErrorEvent } from '../menu/entries/types'
import type { KeyedRow, RowKey } from '../records/keyRows'
import type { AppTyped, Row } from '../records/types'
import type { SortOrder } from './model/types'
import type { PageHooks } from './parts/pageHooks'
import type { RowMenuMethods } from './parts/RowMenu'
import type { RowView, Slots } from './parts/types'
import { mdiFormatListBulleted } from '@mdi/js'
import NcEmptyContent from '@nextcloud/vue/components/NcEmptyContent'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { computed, getCurrentInstance, ref, shallowRef } from 'vue'
import { describeRequest } from '../menu/dom/describeRequest'
import { isFocusLost } from '../menu/dom/focus'
import { fillPlaceholders } from '../l10n/catalogue'
import { n, t } from '../l10n/library'
import { getUserLocale } from '../l10n/getUserLocale'
import { getRowName } from '../records/fields'
import CardsHead from './parts/CardsHead.vue'
import { createKeyHandler } from './parts/createKeyHandler'
import { createPointerHandlers } from './parts/createPointerHandlers'
import { createRowElements } from './parts/rowElements'
import RowMenu from './parts/RowMenu'
import { nameRow, unnameRow } from './parts/rowName'
import { isOnScreen, scrollBackTo } from './parts/scrolling'
import TableHead from './parts/TableHead.vue'
import TableRows from './parts/TableRows.vue'
import { tableProps } from './tableProps'
import { useActionsWidth } from './parts/useActionsWidth'
import { useRowFocus } from './parts/useRowFocus'
import { useRowKeys } from './parts/useRowKeys'
import { hasRowMenu, useRowSettings } from './parts/useRowSettings'
import { useRowViews } from './parts/useRowViews'
import { useSelection } from './parts/useSelection'
import { useSorting } from './parts/useSorting'
import { useTableSlots } from './parts/useTableSlots'
import { useVirtualRows } from './parts/useVirtualRows'
import { useForwardedEvents } from '../menu/useForwardedEvents'

const props = defineProps({
	...tableProps,
	/** Plain objects or class instances. */
	rows: { type: Array as PropType<readonly Row[]>, default: () => [] },
	/** Adds the checkboxes. */
	selectable: { type: Boolean, default: false },
	/** The table's name for screen readers. */
	label: { type: String, default: undefined },
	/** Not for apps: how CnIndexPage hands on its slots. Through its template, they would render every row whenever it renders. */
	pageSlots: { type: Object as PropType<Slots>, default: undefined },
	/** Not for apps: how CnIndexPage adds the menus of cells and of heads, and a selection across pages. */
	pageHooks: { type: Object as PropType<PageHooks>, default: undefined },
})

const emit = defineEmits<{
	/** A click on a row, or Enter. */
	(event: 'row-click', row: AppTyped): void
	/** A right-click, a long press or the Menu key on a row. */
	(event: 'row-context-menu', payload: { row: AppTyped, event: MouseEvent }): void
	/** The ids of the selection, after the user has changed it. */
	(event: 'select', ids: AppTyped[]): void
	/** The user asks for this order. */
	(event: 'sort', sort: { key: AppTyped, order: SortOrder }): void
	/** An entry of a row's menu was chosen, as on CnContextMenu. */
	(event: 'action', payload: MenuActionEvent<AppTyped>): void
	/** Follows the event that a string handler names. */
	(event: 'named-action', payload: { name: AppTyped, row: AppTyped }): void
	/** An entry's handler has failed, as on CnContextMenu. */
	(event: 'error', payload: MenuErrorEvent<AppTyped>): void
}>()

const owner = getCurrentInstance()!.proxy
const topEdge = ref<HTMLElement>()
const scroller = ref<HTMLElement>()
const table = ref<{ $el: Element }>()
const menu = ref<RowMenuMethods>()
const menuKey = shallowRef<RowKey>()
const views = shallowRef<readonly RowView[]>([])
const elements = createRowElements(() => table.value?.$el, views)

const getOwnSlots = useTableSlots()
const getSlots = () => props.pageSlots ?? getOwnSlots()
const isCards = computed(() => props.viewMode === 'cards')

const keys = useRowKeys(props)
const { columns, findColumn, format, getSettings } = useRowSettings(props, keys, getSlots)
const { sort, list, sortBy } = useSorting(props, { keys, findColumn, format, onSort: (value) => emit('sort', value) })
const selection = useSelection(props, list, (ids) => emit('select', ids))
const { selected, selectedKeys, isAllSelected, setAll } = selection
const rowFocus = useRowFocus({
	list,
	elements,
	scroller,
	getLayout: () => [props.viewMode, props.virtual],
	onOtherList(hadIds) {
		rewind()
		// Someone who reads another part of the page stays there.
		if (hadIds && isOnScreen(scroller.value)) {
			scrollBackTo(topEdge.value)
		}
	},
})
const { focus, makeCurrent, setCurrent } = rowFocus
const getKept = () => [rowFocus.current.value, rowFocus.lastUsed.value]
const virtualRows = useVirtualRows({ isOn: () => props.virtual, list, elements, scroller, getKept })
const isSelectionInSlot = () => isCards.value && Boolean(getSlots().card)
useRowViews(views, { list, indexes: virtualRows.indexes, selectedKeys, menuKey, isSelectionInSlot })
const actionsWidth = useActionsWidth(elements, () => !isCards.value && Boolean(getSlots()['row-actions']))

const input = { list, elements, selection, isSelectable: () => props.selectable, activate: ({ row }: KeyedRow) => emit('row-click', row) }
const rowListeners = {
	...createPointerHandlers({
		...input,
		onMenuButton: showMenu,
		onContextMenu(keyed, event) {
			emit('row-context-menu', { row: keyed.row, event })
			showMenu(keyed, event)
		},
	}),
	keydown: createKeyHandler({
		...input,
		isCards: () => isCards.value,
		setCurrent,
		reveal: virtualRows.reveal,
		runShortcut: (keyed, event) => menu.value?.runShortcut(keyed, event),
	}),
	focusin(event: FocusEvent) {
		makeCurrent(event)
		forRowItself(event, nameRow)
	},
	focusout: (event: FocusEvent) => forRowItself(event, unnameRow),
}

const getMenuListeners = useForwardedEvents(['action'], (action) => {
	owner.$emit(action.name, action.row)
	emit('named-action', action)
})

const hasActions = computed(() => hasRowMenu(props))

function getTableStyle() {
	const start = props.selectable ? ['var(--cn-table-start)'] : []
	const end = hasActions.value || getSlots()['row-actions'] ? ['var(--cn-table-end)'] : []
	return {
		'--cn-table-tracks': [...start, ...columns.value.map(({ track }) => track), ...end].join(' '),
		'--cn-table-columns-width': `calc(${columns.value.map(({ minWidth }) => minWidth).join(' + ') || '0px'})`,
		...actionsWidth.value > 0 && { '--cn-table-end': `${actionsWidth.value}px` },
	}
}

const loadingLabel = computed(() => props.loadingText ?? t('Loading …'))
const emptyLabel = computed(() => props.emptyText ?? t('No items found'))

const selectionLabel = computed(() => {
	const { length } = props.pageHooks?.getSelection() ?? selected.value
	const count = length.toLocaleString(getUserLocale())
	if (length === 0) {
		return ''
	}
	return props.selectionText
		? fillPlaceholders(props.selectionText, { count })
		: n('{count} selected', '{count} selected', length, { count })
})

const status = computed(() => {
	if (props.loading) {
		return loadingLabel.value
	}
	return list.value.length === 0 ? emptyLabel.value : selectionLabel.value
})

const headProps = computed(() => ({
	sort: sort.value,
	isAllSelected: isAllSelected.value,
	selectionText: selectionLabel.value,
	selectAllLabel: props.selectAllLabel ?? t('Select all'),
}))

function forRowItself({ target }: Event, action: (row: Element) => void): void {
	const row = elements.at(elements.indexOf(target))
	if (row && row === target) {
		action(row)
	}
}

/** As a row's three-dot button is named. */
function labelMenu(row: Row): string {
	const { actionsLabel, nameField, nameFallbacks } = getSettings()
	return fillPlaceholders(actionsLabel, { name: getRowName(row, nameField, nameFallbacks) })
}

/** The column of the cell under the pointer. A key points at none. */
function findColumnKey(event: MouseEvent): string | undefined {
	const cells = [...elements.at(elements.indexOf(event.target))?.querySelectorAll(':scope > .cn-table-row__cell') ?? []]
	const index = cells.findIndex((cell) => cell.contains(event.target as Node))
	return describeRequest({ event }).input === 'keyboard' ? undefined : columns.value[index]?.key
}

function showMenu(keyed: KeyedRow, event: MouseEvent, button?: HTMLElement): void {
	// A long press focuses nothing, and in Safari neither does a click on a button.
	makeCurrent(event)
	menu.value?.show(keyed, event, button, button ? undefined : findColumnKey(event))
}

function setMenuKey(key?: RowKey): void {
	menuKey.value = key
}

function rewind(): void {
	rowFocus.rewind()
	virtualRows.rewind()
}

function onSort(key: string, order?: SortOrder): void {
	sortBy(key, order)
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
	/** The selected rows of this list, in the order on screen. */
	getSelectedRows: (): AppTyped[] => [...selected.value],
	/** Not for apps: sorts as a click on a head does, but in a given order. */
	sortColumn: onSort,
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
			'cn-data-table--actions': hasActions || getSlots()['row-actions'],
			'cn-data-table--static': !owner.$listeners['row-click'],
		}">
		<div ref="topEdge" class="cn-data-table__top-edge" />
		<div v-if="loading && list.length > 0" class="cn-data-table__progress" />
		<div ref="scroller"
			class="cn-data-table__scroller"
			tabindex="-1"
			v-on="rowListeners">
			<CardsHead v-if="isCards && (list.length > 0 || loading)"
				v-bind="headProps"
				:settings="getSettings()"
				:sort-label="sortLabel ?? t('Sort by')"
				:order-labels="{ asc: ascendingLabel ?? t('ascending'), desc: descendingLabel ?? t('descending') }"
				@sort="onSort"
				@select-all="setAll" />
			<!-- @slot `column-KEY`, with `{ row, value }`: a cell, or that value on a card. -->
			<!-- @slot `row-actions`, with `{ row }`: your own buttons, before the three-dot button. -->
			<!-- @slot `card`, with `{ row, selected }`: a card's content, between its checkbox and its buttons. -->
			<!-- @slot `panel:NAME`, with `{ targetItem, back, close }`: what an entry with `panel: 'NAME'` shows in the menu. -->
			<TableRows v-if="list.length > 0 || loading"
				ref="table"
				:style="getTableStyle()"
				:aria-label="label"
				:aria-busy="loading"
				:views="views"
				:settings="getSettings()"
				:row-class="rowClass"
				:get-space="virtualRows.getSpace"
				:total="virtual ? list.length : undefined">
				<template #head="{ settings }">
					<TableHead v-bind="headProps"
						:settings="settings"
						:is-virtual="virtual"
						:show-menu="pageHooks && pageHooks.showColumnMenu"
						:actions-label="actionsLabel ?? t('Actions')"
						@sort="onSort"
						@select-all="setAll" />
				</template>
			</TableRows>
			<div v-if="list.length === 0" class="cn-data-table__empty">
				<NcEmptyContent v-if="loading" key="loading" :name="loadingLabel">
					<template #icon>
						<NcLoadingIcon />
					</template>
				</NcEmptyContent>
				<!-- @slot `empty`: replaces the message for a list with no rows. -->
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
			:list="list"
			:selection="selection"
			:hooks="pageHooks"
			:slots="getSlots()"
			:bind-shortcuts="bindShortcuts"
			:on-target="setMenuKey"
			:label-menu="labelMenu"
			:menu-props="menuProps"
			:after-close="recoverFocus"
			v-on="getMenuListeners()" />
	</div>
</template>

<style lang="scss">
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
