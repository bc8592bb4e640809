import type { Ref } from 'vue'
import type { Row, RowId } from '../records/types'
import type { ResolvedColumn, TableSort } from '../table/model/types'
import type { PageHooks } from '../table/parts/pageHooks'
import type { Slots } from '../table/parts/types'
import type { Layout } from './columns/useLayout'
import type { List } from './list/useList'
import type { PageProps } from './pageProps'
import type { PageSelection } from './selection/usePageSelection'
import type { LazyParts } from './useLazyParts'
import type { Operations } from './useOperations'
import { computed, getCurrentInstance } from 'vue'
import { useForwardedEvents } from '../menu/useForwardedEvents'
import { keyRows } from '../records/keyRows'
import { keepWhileEqual } from '../table/parts/keepWhileEqual'
import { useTableSlots } from '../table/parts/useTableSlots'
import { tableProps } from '../table/tableProps'
import { useCellActions } from './cells/useCellActions'
import { isOn } from './pageProps'
import { usePageEntries } from './usePageEntries'

interface TableOptions {
	columns: Readonly<Ref<readonly ResolvedColumn[]>>
	layout: Layout
	list: List
	selection: PageSelection
	operations: Operations
	parts: LazyParts
	showColumnMenu: NonNullable<PageHooks['showColumnMenu']>
}

/** The props and the listeners of the page's CnDataTable. */
export function usePageTable(props: PageProps, { columns, layout, list, selection, operations, parts, showColumnMenu }: TableOptions) {
	const owner = getCurrentInstance()!.proxy
	const { shown, names } = list

	/** A repeated key gives no id: nobody would know which row is meant. */
	const findId = (row: Row) => keyRows(shown.objects, props.rowKey).rows.find((keyed) => keyed.row === row)?.id
	const withNames = (all: readonly ResolvedColumn[]) => props.relations ? all.map((column) => names.nameColumn(column, shown.objects)) : all
	const namedColumns = computed(() => withNames(columns.value))
	const visibleColumns = computed(() => withNames(layout.visible.value))

	const getColumns = () => visibleColumns.value
	const cells = useCellActions(props, { list, operations, parts, getColumns, getSelectedRows: selection.getRows })
	const { entries, getEntriesAt } = usePageEntries(props, { operations, findId, getCellEntries: cells.getEntries })

	const hooks = computed((): PageHooks => ({
		getEntries: isOn(props, 'showCellActions') ? getEntriesAt : undefined,
		showColumnMenu: isOn(props, 'showColumnMenu') ? showColumnMenu : undefined,
		leavePanel: cells.leavePanel,
		getSelection: () => selection.across.value,
	}))

	const getAppSlots = useTableSlots()
	const keepSlots = keepWhileEqual<Slots>()

	return {
		/** For use while rendering. */
		getProps: () => ({
			...Object.fromEntries(Object.keys(tableProps).map((name) => [name, Reflect.get(props, name)])),
			...list.order.value,
			rows: shown.objects,
			label: props.title || undefined,
			selectable: props.selectable,
			selectedIds: selection.boundIds.value,
			grid: props.grid ?? (props.collection ? true : undefined),
			columns: namedColumns.value,
			columnOverrides: undefined,
			visibleColumns: layout.visibleKeys.value,
			viewMode: layout.viewMode.value,
			actions: entries.value,
			loading: shown.loading,
			pageSlots: keepSlots({ ...getAppSlots(), ...cells.panelSlots.value }),
			pageHooks: hooks.value,
		}),

		getListeners: useForwardedEvents(['action', 'row-click', 'select', 'sort'], ({ name, row }) => {
			if (name === 'delete') {
				operations.deletion.one.ask(row, findId(row))
			} else {
				owner.$emit(name, row)
			}
		}),

		// A string handler of the same name brings its row to these two.
		onSelect(ids: RowId[] | Row): void {
			if (Array.isArray(ids)) {
				selection.reported.value = ids
			}
		},
		onSort({ key, order }: TableSort | Row): void {
			if (order === 'asc' || order === 'desc') {
				layout.remember({ sort: { key, order } })
				list.sortBy({ key, order })
			}
		},
	}
}
