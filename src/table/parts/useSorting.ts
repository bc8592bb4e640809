import type { Ref } from 'vue'
import type { CellFormatter } from '../model/createCellFormatter'
import type { ColumnFields, TableSort } from '../model/types'
import type { TableProps } from '../tableProps'
import type { RowView } from './types'
import { computed, shallowRef, watch } from 'vue'
import { getUserLocale } from '../../l10n/getUserLocale'
import { sortRows } from '../model/sortRows'

interface SortingOptions {
	rows: Readonly<Ref<readonly RowView[]>>
	columns: Readonly<Ref<readonly ColumnFields[]>>
	format: Readonly<Ref<CellFormatter>>
	onSort: (sort: TableSort) => void
}

/** With `sortKey` bound the order is the app's, and the table only asks for another. Without, the table sorts. */
export function useSorting(props: TableProps, { rows, columns, format, onSort }: SortingOptions) {
	const ownSort = shallowRef<TableSort>()
	const sorted = shallowRef<readonly RowView[]>([])

	const sort = computed((): TableSort | undefined => {
		if (props.sortKey === undefined) {
			return ownSort.value
		}
		return props.sortKey ? { key: props.sortKey, order: props.sortOrder === 'desc' ? 'desc' : 'asc' } : undefined
	})

	watch(() => {
		const own = props.sortKey === undefined ? ownSort.value : undefined
		const column = own && columns.value.find(({ key }) => key === own.key)
		return column ? sortRows(rows.value, { column, order: own.order, locale: getUserLocale(), format: format.value }) : rows.value
	}, (list) => { sorted.value = list }, { immediate: true })

	function sortBy(key: string): void {
		const order = sort.value?.key === key && sort.value.order === 'asc' ? 'desc' : 'asc'
		ownSort.value = { key, order }
		onSort({ key, order })
	}

	return { sort, sorted, sortBy }
}
