import type { FilterValue } from '../../collection/types'
import type { MenuAction } from '../../menu/entries/types'
import type { Row } from '../../records/types'
import type { ResolvedColumn } from '../../table/model/types'
import type { List } from '../list/useList'
import type { Outcomes } from '../outcomes/useOutcomes'
import type { PageProps } from '../pageProps'
import type { ClipboardContent } from './writeClipboard'
import { mdiClipboardTextOutline, mdiFilterOutline } from '@mdi/js'
import { isFilterValue } from '../../collection/view'
import { getValue } from '../../records/fields'
import { readFlag } from '../../records/values'
import { readCell } from '../../table/model/readCell'
import { say } from '../texts'
import { toSheetCells } from './toSheetCells'
import { writeClipboard } from './writeClipboard'

interface ValueOptions {
	list: List
	outcomes: Outcomes
	/** The columns on show. */
	getColumns: () => readonly ResolvedColumn[]
}

type Entry = MenuAction<Row>

/** A longer text would not fit the filter bar, nor an address. */
const MAX_FILTER_CHARACTERS = 200

function hasValue(row: Row, column: ResolvedColumn): boolean {
	return column.format !== 'password' && readCell(getValue(row, column.key), column).kind !== 'missing'
}

/** Makes the entries that filter by a cell's value, and that copy it. Without a column, they list the row's cells. */
export function createValueEntries(props: PageProps, { list, outcomes, getColumns }: ValueOptions) {
	const textOf = (value: unknown, { key }: ResolvedColumn) => list.cells.value.show(value, key)

	/** One entry for each value of the cell by which a filter can find exactly. */
	function listFilters(row: Row, column: ResolvedColumn): Entry[] {
		const filter = list.filters.all.value.find(({ key, type }) => key === column.key && type === 'select')
		if (!filter || !hasValue(row, column)) {
			return []
		}
		const values = [getValue(row, column.key)].flat().filter(isFilterValue).filter((value) => String(value).length <= MAX_FILTER_CHARACTERS)
		const isFlag = filter.options.some(({ value }) => typeof value === 'boolean')
		const toOption = (value: FilterValue) => isFlag ? readFlag(value) ?? value : value
		return values.map((value) => ({ label: textOf(value, column), handler: () => list.setFilter(column.key, toOption(value)) }))
	}

	function filterEntries(row: Row, column?: ResolvedColumn): Entry[] {
		const entry = { id: 'cn-filter', icon: mdiFilterOutline, label: say(props, 'filterBy') }
		if (!column) {
			const children = getColumns().flatMap((each) => listFilters(row, each).map((child) => ({ ...child, description: each.label })))
			return [{ ...entry, children }]
		}
		const children = listFilters(row, column)
		return children.length === 1 ? [{ ...entry, label: say(props, 'filterByValue'), handler: children[0].handler }] : [{ ...entry, children }]
	}

	async function copy(content: ClipboardContent, doneText: string): Promise<void> {
		if (await writeClipboard(content)) {
			outcomes.tell(doneText)
		} else {
			outcomes.fail(say(props, 'clipboardRefused'))
		}
	}

	function copyEntries(row: Row, column?: ResolvedColumn): Entry[] {
		const entry = { id: 'cn-copy-value', icon: mdiClipboardTextOutline, label: say(props, 'copyValue') }
		const copyCell = (each: ResolvedColumn) => () => copy({ text: textOf(getValue(row, each.key), each) }, say(props, 'valueCopied'))
		if (column) {
			return hasValue(row, column) ? [{ ...entry, handler: copyCell(column) }] : []
		}
		const filled = getColumns().filter((each) => hasValue(row, each))
		return [{ ...entry, children: filled.map((each) => ({ label: each.label ?? each.key, handler: copyCell(each) })) }]
	}

	const copyRows: Entry = {
		id: 'cn-copy-rows',
		icon: mdiClipboardTextOutline,
		label: () => say(props, 'copyRows'),
		visible: (_, selection) => selection !== undefined,
		bulkHandler: (rows) => copy(toSheetCells(rows, getColumns(), list.cells.value), say(props, 'rowsCopied', { count: rows.length })),
	}

	return (row: Row, column?: ResolvedColumn): Entry[] => [...filterEntries(row, column), ...copyEntries(row, column), copyRows]
}
