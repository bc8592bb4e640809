import type { ExtractPropTypes, PropType } from 'vue'
import type { AnyMenuEntry } from '../menu/entries/types'
import type { ColumnChanges, ColumnDefinition, RowClass, SortOrder, TableSchema, ViewMode } from './model/types'
import type { RowId } from '../records/types'

/** The props that CnIndexPage hands on to its CnDataTable. */
export const tableProps = {
	/** Keys or objects. Omitted: one for each property that the schema shows in tables. */
	columns: { type: Array as PropType<readonly ColumnDefinition[]>, default: undefined },
	/** A JSON Schema of one row. */
	schema: { type: Object as PropType<TableSchema | null>, default: undefined },
	/** By column key: a label, or the fields to change. */
	columnOverrides: { type: Object as PropType<ColumnChanges>, default: undefined },
	/** The keys of the only columns that there are. */
	includeColumns: { type: Array as PropType<readonly string[] | null>, default: undefined },
	/** The keys of columns to leave out. */
	excludeColumns: { type: Array as PropType<readonly string[] | null>, default: undefined },
	/** The keys of the columns that the user has chosen to see. Omitted: all. */
	visibleColumns: { type: Array as PropType<readonly string[] | null>, default: undefined },
	/** Classes for each row or card, or a function that gives them for a row. */
	rowClass: { type: [Function, String, Array, Object] as PropType<RowClass>, default: undefined },
	/** `'table'` or `'cards'`. */
	viewMode: { type: String as PropType<ViewMode>, default: 'table', validator: (mode: string) => ['table', 'cards'].includes(mode) },
	/** Keeps only the rows near the view in the document. */
	virtual: { type: Boolean, default: false },
	/** Uses the roles `grid` and `gridcell`, so that a screen reader leaves the arrow keys to the rows. On with a page's `collection`. */
	grid: { type: Boolean, default: undefined },
	/** An entry's `shortcut` runs it on the focused row or the selection, without the menu. */
	bindShortcuts: { type: Boolean, default: false },
	/** The entries of a row's menu. */
	actions: { type: Array as PropType<readonly AnyMenuEntry[]>, default: () => [] },
	/** The field that tells rows apart. */
	rowKey: { type: String, default: 'id' },
	/** The field that names a row for screen readers and in the delete dialog. */
	nameField: { type: String, default: undefined },
	/** Shows a wait. Rows that are already there stay, under a progress line. */
	loading: { type: Boolean, default: false },
	/** The selection, which you update on `select`. Omitted: the table keeps it, and drops rows that leave the list. */
	selectedIds: { type: Array as PropType<readonly RowId[]>, default: undefined },
	/** The column by which you have sorted the rows, or `null` for none yet. Omitted: the table sorts its rows itself. */
	sortKey: { type: String as PropType<string | null>, default: undefined },
	/** `'asc'` or `'desc'`. It goes with `sortKey`. */
	sortOrder: { type: String as PropType<SortOrder>, default: 'asc' },
	/** Further props for the table's CnContextMenu, such as its texts. */
	menuProps: { type: Object as PropType<Record<string, unknown>>, default: undefined },

	/** Replaces "No items found". */
	emptyText: { type: String, default: undefined },
	/** Replaces "Loading …". */
	loadingText: { type: String, default: undefined },
	/** What a cell shows for `true`. */
	yesText: { type: String, default: undefined },
	/** What a cell shows for `false`. */
	noText: { type: String, default: undefined },
	/** What a cell without a value shows. */
	missingText: { type: String, default: '—' },
	/** Says how many rows are selected. It takes `{count}`. */
	selectionText: { type: String, default: undefined },
	/** Names the checkbox that selects every row. */
	selectAllLabel: { type: String, default: undefined },
	/** Names a row's checkbox. It takes `{name}`. */
	selectRowLabel: { type: String, default: undefined },
	/** Names the column of three-dot buttons. */
	actionsLabel: { type: String, default: undefined },
	/** Names a row's three-dot button and its menu. It takes `{name}`. */
	rowActionsLabel: { type: String, default: undefined },
	/** Stands before the buttons that sort cards. */
	sortLabel: { type: String, default: undefined },
	/** Tells a screen reader that cards are in ascending order. */
	ascendingLabel: { type: String, default: undefined },
	/** Tells a screen reader that cards are in descending order. */
	descendingLabel: { type: String, default: undefined },
} as const

export type TableProps = Readonly<ExtractPropTypes<typeof tableProps>>
