import type { ExtractPropTypes, PropType } from 'vue'
import type { AppTyped, Row, RowId } from '../records/types'
import type { CrudStore } from '../store/types'
import type { Pagination, SortOrder } from '../table/model/types'
import type { ListFilter } from './filters/types'
import { tableProps } from '../table/tableProps'

/** Any store from `createCrudStore`. An app may have given its members other types. */
type AnyStore = Record<'$id' | 'list' | 'refreshList', unknown>

/** Omitted: on with a store, and off without one. */
const feature = { type: Boolean, default: undefined } as const
/** Omitted: translated. */
const text = { type: String, default: undefined } as const
/** Further props for one of the page's parts, such as its texts. */
const partProps = { type: Object as PropType<Record<string, unknown>>, default: undefined } as const

export const pageProps = {
	...tableProps,
	/** From `createCrudStore`. The page then loads, searches and changes the records itself. */
	store: {
		type: Object as PropType<AnyStore | null>,
		default: undefined,
		validator: (store: AnyStore) => typeof store.refreshList === 'function',
	},
	title: { type: String, default: '' },
	description: { type: String, default: '' },
	/** The rows of the current page. A store has its own. */
	objects: { type: Array as PropType<readonly Row[]>, default: () => [] },
	/** `false` leaves the checkboxes out. */
	selectable: { type: Boolean, default: true },
	/** Omitted: no pagination shows. A store has its own. */
	pagination: { type: Object as PropType<Pagination | null>, default: undefined },
	/** `false` leaves the Add button out. */
	showAdd: { type: Boolean, default: true },

	showFormDialog: feature,
	showEditAction: feature,
	showCopyAction: feature,
	showDeleteAction: feature,
	showMassDelete: feature,
	showMassCopy: feature,
	showMassExport: feature,
	showMassImport: feature,
	showSearch: feature,
	showSidebar: feature,
	showRefresh: feature,
	showViewToggle: feature,

	/** Omitted: one for each enum, boolean and `facetable` property. */
	filters: { type: Array as PropType<readonly ListFilter[] | null>, default: undefined },
	/** By key, the values that a filter offers. A store gets them from the server. */
	facetData: { type: Object as PropType<Record<string, unknown> | null>, default: undefined },
	/** Sets the search. */
	searchValue: { type: String as PropType<string | null>, default: undefined },
	/** Keeps the search, the filters, the order and the page in the address's query. Text prefixes the keys. */
	keepInUrl: { type: [Boolean, String] as PropType<boolean | string>, default: false },

	/** As on CnFormDialog, like the next two. */
	fieldOverrides: { type: Object as PropType<Record<string, AppTyped>>, default: undefined },
	includeFields: { type: Array as PropType<readonly string[]>, default: undefined },
	excludeFields: { type: Array as PropType<readonly string[]>, default: undefined },

	addLabel: text,
	editLabel: text,
	copyLabel: text,
	deleteLabel: text,
	refreshLabel: text,
	sidebarLabel: text,
	cardsViewLabel: text,
	tableViewLabel: text,
	searchPlaceholder: text,
	noMatchText: text,
	clearAllLabel: text,
	loadErrorText: text,
	partErrorText: text,
	/** Takes `{name}`. */
	saveErrorText: text,
	/** Why a save failed whose form had closed: someone else changed the same field. */
	conflictText: text,
	retryLabel: text,
	dismissLabel: text,

	paginationProps: partProps,
	filterBarProps: partProps,
	sidebarProps: partProps,
	massActionBarProps: partProps,
	formDialogProps: partProps,
	copyDialogProps: partProps,
	deleteDialogProps: partProps,
	massCopyDialogProps: partProps,
	massDeleteDialogProps: partProps,
	importDialogProps: partProps,
	exportDialogProps: partProps,
} as const

export type PageProps = Readonly<Omit<ExtractPropTypes<typeof pageProps>, 'store'> & { store?: CrudStore | null }>

type Feature = Exclude<Extract<keyof typeof pageProps, `show${string}`>, 'showAdd'>

export const isOn = (props: PageProps, name: Feature): boolean => props[name] ?? Boolean(props.store)

/** The events that the page's composables emit. CnIndexPage declares and explains them. */
export interface PageEmit {
	(event: 'search', text: string): void
	(event: 'filter-change', change: { key: string, value: unknown, values: unknown[] }): void
	(event: 'sort', sort: { key: string, order: SortOrder }): void
	(event: 'page-changed', page: number): void
	(event: 'page-size-changed', size: number): void
	(event: 'clear-all'): void
	(event: 'refresh'): void
	(event: 'select', ids: RowId[]): void
	(event: 'save', attempt: { data: Row, item: Row | null }): void
	(event: 'copy', copy: { id: RowId, newName: string }): void
	(event: 'delete', id: RowId): void
	(event: 'mass-delete', ids: RowId[]): void
	(event: 'mass-copy', copy: { ids: RowId[], getName: (item: Row) => string }): void
	(event: 'mass-stop'): void
	(event: 'mass-export', request: { format: string }): void
	(event: 'mass-import', request: { file: File, records: Row[] }): void
}
