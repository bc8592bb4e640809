<script setup lang="ts">
import type { CopyResult, DeleteResult, MassResult } from '../dialogs/result'
import type { FormResult } from '../form/result'
import type { MenuActionEvent, MenuErrorEvent } from '../menu/entries/types'
import type { AppTyped, Row, RowId } from '../records/types'
import type { SortOrder, ViewMode } from '../table/model/types'
import type { ExportResult, ImportResult } from '../transfer/types'
import type { MassAction } from './parts/massActions'
import { mdiPencilOutline, mdiTrashCanOutline } from '@mdi/js'
import { computed, getCurrentInstance, ref, watch } from 'vue'
import { isFocusLost } from '../menu/dom/focus'
import { registerDefaultIcons } from '../menu/entries/icons'
import CnDataTable from '../table/CnDataTable.vue'
import CnPagination from '../table/CnPagination.vue'
import { isOnScreen } from '../table/parts/scrolling'
import { useColumns } from '../table/parts/useColumns'
import ColumnMenu from './columns/ColumnMenu.vue'
import { useLayout } from './columns/useLayout'
import { createIcon } from './createIcon'
import { describeNoRows } from './list/describeNoRows'
import { useList } from './list/useList'
import { isCompact, isOn, pageProps, withSource } from './pageProps'
import NoRows from './parts/NoRows.vue'
import PageDialogs from './parts/PageDialogs.vue'
import PageFilters from './parts/PageFilters.vue'
import PageHeader from './parts/PageHeader.vue'
import PageNotices from './parts/PageNotices.vue'
import PageStatus from './parts/PageStatus.vue'
import SelectionBar from './selection/SelectionBar.vue'
import { usePageSelection } from './selection/usePageSelection'
import { useFocusReturn } from './useFocusReturn'
import { useLazyParts } from './useLazyParts'
import { useOperations } from './useOperations'
import { usesHandler } from './usePageEntries'
import { usePageTable } from './usePageTable'
import { useScrollReturn } from './useScrollReturn'

const props = defineProps(pageProps)

const emit = defineEmits<{
	/** The Add button was pressed. */
	(event: 'create'): void
	/** The Add button was pressed. It is left out where an entry has the string handler `'add'`. */
	(event: 'add'): void
	/** Without a collection: the form was sent. `item` is `null` for a new record. Answer with `setFormResult`. */
	(event: 'save', attempt: { data: AppTyped, item: AppTyped }): void
	/** Without a collection: `{ id, newName }`. Answer with `setCopyResult`. From the string handler `'copy'`, it is the row. */
	(event: 'copy', copy: AppTyped): void
	/** Without a collection: the user has confirmed a deletion. Answer with `setDeleteResult`. */
	(event: 'delete', id: AppTyped): void
	/** Without a collection: delete these. Answer with `setMassDeleteResult`. */
	(event: 'mass-delete', ids: AppTyped[]): void
	/** Without a collection: copy these. Answer with `setMassCopyResult`. */
	(event: 'mass-copy', copy: { ids: AppTyped[], getName: (item: AppTyped) => string }): void
	/** Stop was pressed. Your mass actions have that button only if you listen for this. */
	(event: 'mass-stop'): void
	/** Without a collection: export in this format. Answer with `setExportResult`. */
	(event: 'mass-export', request: { format: AppTyped }): void
	/** Without a collection: import these. Answer with `setImportResult`. */
	(event: 'mass-import', request: { file: File, records: AppTyped[] }): void
	/** The search has changed. */
	(event: 'search', text: string): void
	/** A filter has changed. `value` is as the filter bar has it, and `values` is the same as an array. */
	(event: 'filter-change', change: { key: AppTyped, value: AppTyped, values: AppTyped[] }): void
	/** Follows the `search` and `filter-change` events of Clear filters. */
	(event: 'clear-all'): void
	/** The keys of the columns that the user has chosen. */
	(event: 'columns-change', keys: AppTyped[]): void
	/** The user has chosen cards or table. */
	(event: 'view-mode-change', mode: ViewMode): void
	/** The list is to be fetched anew. */
	(event: 'refresh'): void
	/** Another page is to show. */
	(event: 'page-changed', page: number): void
	/** The user has chosen another page size. */
	(event: 'page-size-changed', size: number): void
	/** A click on a row, or Enter. */
	(event: 'row-click', row: AppTyped): void
	/** The ids of the selection, after it has changed. */
	(event: 'select', ids: AppTyped[]): void
	/** The user asks for this order. */
	(event: 'sort', sort: { key: AppTyped, order: SortOrder }): void
	/** An entry of a row's menu was chosen, as on CnContextMenu. */
	(event: 'action', payload: MenuActionEvent<AppTyped>): void
	/** An entry's handler has failed, as on CnContextMenu. */
	(event: 'error', payload: MenuErrorEvent<AppTyped>): void
}>()

registerDefaultIcons({ Pencil: createIcon(mdiPencilOutline), Delete: createIcon(mdiTrashCanOutline) })

const page = withSource(props)
const owner = getCurrentInstance()!.proxy
const table = ref<InstanceType<typeof CnDataTable>>()
const columnMenu = ref<InstanceType<typeof ColumnMenu>>()
/** `undefined` until it is first opened. */
const isSidebarOpen = ref<boolean>()
/** A page that gets another source gets a fresh table. */
const tableKey = ref(0)

const parts = useLazyParts()
const allColumns = useColumns(props, 'CnIndexPage')
const layout = useLayout(page, allColumns, emit)
const list = useList(page, {
	emit,
	columns: allColumns,
	onTurn: () => isOnScreen(owner.$el) && table.value?.scrollToTop(),
	getRemembered: layout.getRemembered,
})
const selection = usePageSelection(page, { list, emit, getTableSelection: () => table.value?.getSelectedRows() ?? [] })
const operations = useOperations(page, { emit, columns: allColumns, list, selection, parts })
const pageTable = usePageTable(page, {
	columns: allColumns,
	layout,
	list,
	selection,
	operations,
	parts,
	showColumnMenu: (key, event) => columnMenu.value?.show(key, event),
})

const { viewMode: shownViewMode, visibleKeys } = layout
const { shown, view, failure, hasMore, total, filters: { shown: shownFilters } } = list
const { editing, deletion, copying, importing, exporting } = operations
const noRows = computed(() => describeNoRows(page, list))

useFocusReturn(operations.isAnyOpen, table)
useScrollReturn(() => JSON.stringify(view.value))

// The ids and the columns of one collection say nothing about another's.
watch(() => page.source, (_, before) => {
	tableKey.value++
	if (before) {
		layout.reset()
		selection.clear()
	}
})

watch(isSidebarOpen, (isOpen) => isOpen && shownFilters.value.length > 0 && list.listing.value.prepareFilters?.())

const getDialogSlots = () => Object.keys(owner.$scopedSlots).filter((name) => /^field-|^(form|copy|delete)-dialog$/.test(name))

function add(): void {
	emit('create')
	// A listener for an entry's own 'add' expects a row.
	if (!usesHandler(props.actions, 'add')) {
		emit('add')
	}
	if (isOn(page, 'showFormDialog')) {
		operations.openForm()
	}
}

function startMassAction(action: MassAction): void {
	const starts = {
		import: importing.open,
		export: exporting.open,
		copy: () => copying.many.ask(selection.getRows()),
		delete: () => deletion.many.ask(selection.getRows()),
	}
	starts[action]()
}

function setLimit(limit: number): void {
	layout.remember({ limit })
	list.setLimit(limit)
}

const focus = () => table.value?.focus()

function leaveNoRows(): void {
	focus()
	if (failure.value) {
		list.refresh()
	} else {
		list.clear()
	}
}

defineExpose({
	/** Opens the form on a record. With a collection, a record without an id holds a new record's first values. */
	openFormDialog: (item?: Row | null) => operations.openForm(item),
	/** Passes on the outcome of `save`. */
	setFormResult: (result: FormResult) => editing.setResult(result),
	/** Passes on the outcome of `delete`. Without `id`, it is for the oldest deletion that has none yet. */
	setDeleteResult: (result: DeleteResult, id?: RowId) => deletion.one.setResult(result, id),
	/** Passes on the outcome of `copy`, as `setDeleteResult` does. */
	setCopyResult: (result: CopyResult, id?: RowId) => copying.one.setResult(result, id),
	/** Passes on the outcome of `mass-delete`. */
	setMassDeleteResult: (result: MassResult) => deletion.many.setResult(result),
	/** Passes on the outcome of `mass-copy`. */
	setMassCopyResult: (result: MassResult) => copying.many.setResult(result),
	/** Shows how many items of a `mass-delete` have ended. */
	setMassDeleteProgress: (count: number) => deletion.many.setProgress(count),
	/** Shows how many items of a `mass-copy` have ended. */
	setMassCopyProgress: (count: number) => copying.many.setProgress(count),
	/** Passes on the outcome of `mass-export`. */
	setExportResult: (result: ExportResult) => exporting.setResult(result),
	/** Passes on the outcome of `mass-import`. */
	setImportResult: (result: ImportResult) => importing.setResult(result),
	/** Fetches the rows anew, as the Refresh button does. */
	refresh: () => list.refresh(),
	/** Focuses the row that last had the focus, or the nearest one that is left. */
	focus,
})
</script>

<script lang="ts">
export default { name: 'CnIndexPage' }
</script>

<template>
	<div class="cn-index-page"
		:class="{ 'cn-index-page--sidebar': isSidebarOpen && isOn(page, 'showSidebar'), 'cn-index-page--compact': isCompact(page) }">
		<PageHeader key="header"
			:page="page"
			:selection="selection"
			:view-mode="shownViewMode"
			:is-sidebar-open="Boolean(isSidebarOpen)"
			:has-add-listener="Boolean(owner.$listeners.add || owner.$listeners.create)"
			@add="add"
			@refresh="list.refresh"
			@view-mode="layout.setViewMode"
			@sidebar="isSidebarOpen = $event"
			@mass-action="startMassAction">
			<template v-if="owner.$scopedSlots['header-actions']" #default>
				<!-- @slot `header-actions`: your own buttons, before Add. -->
				<slot name="header-actions" />
			</template>
		</PageHeader>
		<div v-if="owner.$scopedSlots['below-header']" key="below-header" class="cn-index-page__below-header">
			<!-- @slot `below-header`: between the heading and the filter bar. -->
			<slot name="below-header" />
		</div>
		<PageFilters v-if="isOn(page, 'showSearch')"
			key="filters"
			class="cn-index-page__filters"
			:page="page"
			:list="list" />
		<div v-if="owner.$scopedSlots.toolbar" key="toolbar" class="cn-index-page__toolbar">
			<!-- @slot `toolbar`: above the table, such as breadcrumbs. -->
			<slot name="toolbar" />
		</div>
		<PageNotices key="notices"
			:page="page"
			:operations="operations"
			:parts="parts"
			:list="list"
			:load-failure="failure && shown.objects.length > 0 ? failure.message : undefined"
			@retry="list.refresh"
			@leave="focus" />
		<!-- @slot `column-KEY`, with `{ row, value }`: a cell, as on CnDataTable. -->
		<!-- @slot `row-actions`, with `{ row }`: your own buttons in a row, as on CnDataTable. -->
		<!-- @slot `card`, with `{ row, selected }`: a card's content, as on CnDataTable. -->
		<!-- @slot `panel:NAME`, with `{ targetItem, back, close }`: a panel of a row's menu, as on CnDataTable. -->
		<CnDataTable ref="table"
			:key="`table ${tableKey}`"
			class="cn-index-page__table"
			:class="{ 'cn-data-table--static': !owner.$listeners['row-click'] }"
			v-bind="pageTable.getProps()"
			:empty-text="noRows ? noRows.name : emptyText"
			v-on="pageTable.getListeners()"
			@select="pageTable.onSelect"
			@sort="pageTable.onSort">
			<template v-if="noRows || owner.$scopedSlots.empty" #empty>
				<NoRows v-if="noRows"
					:key="noRows.name"
					v-bind="noRows"
					@press="leaveNoRows" />
				<!-- @slot `empty`: replaces the message for a list with no records. -->
				<slot v-else name="empty" />
			</template>
		</CnDataTable>
		<ColumnMenu v-if="isOn(page, 'showColumnMenu')"
			key="column-menu"
			ref="columnMenu"
			:page="page"
			:columns="allColumns"
			:layout="layout"
			@sort="table && table.sortColumn($event.key, $event.order)"
			@leave="isFocusLost() && focus()" />
		<PageStatus v-if="isOn(page, 'showSearch') || isOn(page, 'showSidebar')"
			key="status"
			:page="page"
			:list="list" />
		<SelectionBar key="selection"
			:page="page"
			:list="list"
			:selection="selection"
			@mass-action="startMassAction"
			@leave="focus" />
		<CnPagination v-if="shown.pagination && (shown.pagination.total !== 0 || shown.pagination.page > 1)"
			key="pagination"
			class="cn-index-page__pagination"
			v-bind="paginationProps"
			:current-page="shown.pagination.page"
			:total-pages="shown.pagination.pages"
			:total-items="total"
			:has-more="hasMore"
			:current-page-size="shown.pagination.limit"
			@page-changed="list.turnTo"
			@page-size-changed="setLimit" />
		<component :is="parts.get('sidebar')"
			v-if="isSidebarOpen !== undefined && isOn(page, 'showSidebar')"
			key="sidebar"
			class="cn-index-page__sidebar"
			v-bind="{ searchPlaceholder, ...sidebarProps }"
			:open.sync="isSidebarOpen"
			:filters="shownFilters"
			:active-filters="view.filters"
			:search-value="view.search"
			:columns="allColumns"
			:visible-columns="visibleKeys"
			@search="list.search"
			@filter-change="list.setFilter($event.key, $event.values)"
			@columns-change="layout.setColumns" />
		<PageDialogs key="dialogs"
			:page="page"
			:operations="operations"
			:parts="parts">
			<template v-for="name in getDialogSlots()" #[name]="scope">
				<!-- @slot `form-dialog`, with `{ item, close }`: replaces the form. With a collection, `item` is the whole record. -->
				<!-- @slot `copy-dialog`, with `{ item, close }`: replaces the dialog for one copy. -->
				<!-- @slot `delete-dialog`, with `{ item, close }`: replaces the dialog for one deletion. -->
				<!-- @slot `field-KEY`, with `{ value, update, error, readonly }`: your own control for that field of the form. -->
				<slot :name="name" v-bind="scope" />
			</template>
		</PageDialogs>
	</div>
</template>

<style lang="scss" scoped>
$sidebar-width: 320px;

.cn-index-page {
	display: flex;
	flex-direction: column;
	width: 100%;
	min-width: 0;
	height: 100%;

	&--sidebar {
		position: relative;
		box-sizing: border-box;
		min-height: 420px;
		padding-inline-end: $sidebar-width;
	}

	&__toolbar {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 8px;
	}

	&__toolbar,
	&__below-header {
		padding: 4px 16px;
		overflow-wrap: anywhere;
	}

	&__filters {
		padding: 8px 16px;
	}

	&__table {
		flex: auto;
		// On a low screen the page scrolls, rather than leaving no room for rows.
		min-height: 180px;
	}

	&__pagination {
		border-top: 1px solid var(--color-border);
	}

	// NcAppSidebar expects to be a column of NcContent.
	& > &__sidebar.app-sidebar {
		position: absolute;
		box-sizing: border-box;
		width: $sidebar-width;
		transition: none;
	}

	&:not(&--sidebar) > &__sidebar {
		display: none;
	}

	// Up to this width NcAppSidebar keeps the focus in itself.
	@media (max-width: 512px) {
		&--sidebar {
			padding-inline-end: 0;
		}

		& > &__sidebar.app-sidebar {
			width: 100%;
		}
	}
}
</style>

<style lang="scss">
@use './compact';
</style>
