import type { Ref } from 'vue'
import type { RowKeys } from '../../records/keyRows'
import type { CellFormatter } from '../model/createCellFormatter'
import type { ResolvedColumn, SortOrder, TableSort } from '../model/types'
import type { TableProps } from '../tableProps'
import { computed, shallowRef, watch } from 'vue'
import { getUserLocale } from '../../l10n/getUserLocale'
import { RowList } from '../model/RowList'
import { sortRows } from '../model/sortRows'
import { keepWhileEqual } from './keepWhileEqual'

interface SortingOptions {
	keys: Readonly<Ref<RowKeys>>
	findColumn: (key: string) => ResolvedColumn | undefined
	format: Readonly<Ref<CellFormatter>>
	onSort: (sort: TableSort) => void
}

type Criterion = { column: ResolvedColumn, order: SortOrder } | undefined

/** With `sortKey` bound the order is the app's, and the table only asks for another. Without, the table sorts. */
export function useSorting(props: TableProps, { keys, findColumn, format, onSort }: SortingOptions) {
	const ownSort = shallowRef<TableSort>()
	const criterion = shallowRef<Criterion>()
	const list = shallowRef(new RowList(keys.value))
	// An app that writes its columns inline makes new ones at each render, which is no reason to sort again.
	const keep = keepWhileEqual<Criterion>()

	const sort = computed((): TableSort | undefined => {
		if (props.sortKey === undefined) {
			return ownSort.value
		}
		return props.sortKey ? { key: props.sortKey, order: props.sortOrder === 'desc' ? 'desc' : 'asc' } : undefined
	})

	watch(() => {
		const own = props.sortKey === undefined ? ownSort.value : undefined
		const column = own && findColumn(own.key)
		if (!column) {
			return undefined
		}
		const { key, type, format, choices, entry, fields } = column
		return { column: { key, type, format, choices, entry, fields }, order: own.order }
	}, (value) => { criterion.value = keep(value) })

	function findOrder(): number[] | undefined {
		return criterion.value && sortRows(keys.value.rows, { ...criterion.value, locale: getUserLocale(), format: format.value })
	}

	watch(
		() => new RowList(keys.value, findOrder()),
		(value) => { list.value = value },
	)

	const nextOrder = (key: string): SortOrder => sort.value?.key === key && sort.value.order === 'asc' ? 'desc' : 'asc'

	function sortBy(key: string, order = nextOrder(key)): void {
		ownSort.value = { key, order }
		onSort({ key, order })
	}

	return { sort, list, sortBy }
}
