import type { ExtractPropTypes, PropType } from 'vue'
import type { CheckedCollection } from '../collection/checkCollection'
import type { Source } from '../collection/Source'
import type { Collection } from '../collection/types'
import type { AppTyped, Row, RowId } from '../records/types'
import type { Pagination, SortOrder } from '../table/model/types'
import type { ListFilter } from './filters/types'
import type { PageTexts } from './texts'
import { shallowRef } from 'vue'
import { tableProps } from '../table/tableProps'

/** Any store from `createCrudStore`. An app may have given its members other types. */
type AnyStore = Record<'$id' | 'list' | 'refreshList', unknown>

const feature = { type: Boolean, default: undefined } as const
const text = { type: String, default: undefined } as const
const partProps = { type: Object as PropType<Record<string, unknown>>, default: undefined } as const

export const pageProps = {
	...tableProps,
	/** How to reach the records. The page then loads, searches and changes them itself. */
	collection: { type: Object as PropType<Collection<AppTyped> | null>, default: undefined },
	/** From `createCrudStore`, in place of a collection. */
	store: {
		type: Object as PropType<AnyStore | null>,
		default: undefined,
		validator: (store: AnyStore) => typeof store.refreshList === 'function',
	},
	/** The heading. */
	title: { type: String, default: '' },
	/** A line under the heading. */
	description: { type: String, default: '' },
	/** Without a collection or a store: the rows of the current page. */
	objects: { type: Array as PropType<readonly Row[]>, default: () => [] },
	/** `false` leaves the checkboxes out. */
	selectable: { type: Boolean, default: true },
	/** Without a collection or a store: which page `objects` are. Omitted: no pagination shows. */
	pagination: { type: Object as PropType<Pagination | null>, default: undefined },
	/** `false` leaves the Add button out. */
	showAdd: { type: Boolean, default: true },

	/** Add opens the form. Omitted: on where the collection or the store can do it. */
	showFormDialog: feature,
	/** Offers Edit in a row's menu. Omitted: on where the collection or the store can do it. */
	showEditAction: feature,
	/** Offers Copy in a row's menu. Omitted: on where the collection or the store can do it. */
	showCopyAction: feature,
	/** Offers Delete in a row's menu. Omitted: on where the collection or the store can do it. */
	showDeleteAction: feature,
	/** Offers Delete for a selection. Omitted: on where the collection or the store can do it. */
	showMassDelete: feature,
	/** Offers Copy for a selection. Omitted: on where the collection or the store can do it. */
	showMassCopy: feature,
	/** Offers Export. Omitted: on where the collection or the store can do it. */
	showMassExport: feature,
	/** Offers Import. Omitted: on where the collection or the store can do it. */
	showMassImport: feature,
	/** Shows the search and the filters. Omitted: on where the collection or the store can do it. */
	showSearch: feature,
	/** Shows the button for the sidebar. Omitted: on where the collection or the store can do it. */
	showSidebar: feature,
	/** Shows the Refresh button. Omitted: on where the collection or the store can do it. */
	showRefresh: feature,
	/** Shows the button for cards or table. Omitted: on where the collection or the store can do it. */
	showViewToggle: feature,
	/** Offers Change, Filter by this value and Copy value in a row's menu. Omitted: on with a `collection`. */
	showCellActions: feature,
	/** Gives each column's head a menu. Omitted: on with a `collection`. */
	showColumnMenu: feature,
	/** Closes a dialog when its work is done, and says so in a toast. Omitted: on with a `collection`. */
	closeOnSuccess: feature,
	/** Offers to select every record of the search. Omitted: on with a `collection`. */
	selectAcrossPages: feature,
	/** A key under which the browser keeps this user's columns, order, page size and view mode. */
	rememberView: { type: String as PropType<string | null>, default: undefined },
	/** By key, the collection whose ids that property holds. */
	relations: { type: Object as PropType<Record<string, Collection<AppTyped>> | null>, default: undefined },

	/** Omitted: one for each enum, boolean and `facetable` property. */
	filters: { type: Array as PropType<readonly ListFilter[] | null>, default: undefined },
	/** By key, the values that a filter offers, in place of those from the records. */
	facetData: { type: Object as PropType<Record<string, unknown> | null>, default: undefined },
	/** Sets the search. */
	searchValue: { type: String as PropType<string | null>, default: undefined },
	/** Keeps the search, the filters, the order and the page in the address's query. Text prefixes the keys. */
	keepInUrl: { type: [Boolean, String] as PropType<boolean | string>, default: false },

	/** Changes the form's fields, as on CnFormDialog. */
	fieldOverrides: { type: Object as PropType<Record<string, AppTyped>>, default: undefined },
	/** The keys of the only fields that the form has. */
	includeFields: { type: Array as PropType<readonly string[]>, default: undefined },
	/** The keys of fields that the form leaves out. */
	excludeFields: { type: Array as PropType<readonly string[]>, default: undefined },

	/** Replaces "Add {title}". */
	addLabel: text,
	/** Replaces "Edit". */
	editLabel: text,
	/** Replaces "Copy". */
	copyLabel: text,
	/** Replaces "Delete". */
	deleteLabel: text,
	/** Replaces "Refresh". */
	refreshLabel: text,
	/** Replaces "Sidebar". */
	sidebarLabel: text,
	/** Replaces "Show as cards". */
	cardsViewLabel: text,
	/** Replaces "Show as table". */
	tableViewLabel: text,
	/** Replaces "Search". */
	searchPlaceholder: text,
	/** Replaces "Nothing matches". */
	noMatchText: text,
	/** Replaces "Clear filters". */
	clearAllLabel: text,
	/** Replaces "The list could not be loaded". */
	loadErrorText: text,
	/** Replaces "A part of this page could not be loaded.". */
	partErrorText: text,
	/** Says that a save failed after its form had closed. Takes `{name}`. */
	saveErrorText: text,
	/** Why a save failed whose form had closed: someone else changed the same field. */
	conflictText: text,
	/** Replaces "Try again". */
	retryLabel: text,
	/** Replaces "Dismiss". */
	dismissLabel: text,
	/** Replaces any other word of the page. */
	texts: { type: Object as PropType<PageTexts | null>, default: undefined },

	/** Further props for the page's CnPagination, such as its texts. */
	paginationProps: partProps,
	/** Further props for the page's CnFilterBar, such as its texts. */
	filterBarProps: partProps,
	/** Further props for the page's CnIndexSidebar, such as its texts. */
	sidebarProps: partProps,
	/** Further props for the page's CnMassActionBar, such as its texts. */
	massActionBarProps: partProps,
	/** Further props for the page's CnFormDialog, such as its texts. */
	formDialogProps: partProps,
	/** Further props for the page's CnCopyDialog, such as its texts. */
	copyDialogProps: partProps,
	/** Further props for the page's CnDeleteDialog, such as its texts. */
	deleteDialogProps: partProps,
	/** Further props for the page's CnMassCopyDialog, such as its texts. */
	massCopyDialogProps: partProps,
	/** Further props for the page's CnMassDeleteDialog, such as its texts. */
	massDeleteDialogProps: partProps,
	/** Further props for the page's CnMassImportDialog, such as its texts. */
	importDialogProps: partProps,
	/** Further props for the page's CnMassExportDialog, such as its texts. */
	exportDialogProps: partProps,
} as const

type GivenProps = Readonly<ExtractPropTypes<typeof pageProps>>

/** The page's props, with what it works on. Without a source, the app has the rows and does the work on events. */
export type PageProps = GivenProps & { source?: Source }

export function withSource(props: GivenProps): PageProps {
	const source = shallowRef<Source>()
	return Object.create(props, {
		source: { get: () => source.value, set: (value) => { source.value = value } },
		// A collection knows its own key.
		rowKey: { get: () => props.rowKey === 'id' ? source.value?.idKey ?? 'id' : props.rowKey },
	})
}

const always = () => true
const canCopy = ({ create, creatorChoosesId }: CheckedCollection) => create && !creatorChoosesId

/** What a source must be able to do for each feature. */
const NEEDS = {
	showFormDialog: ({ create }) => create,
	showEditAction: ({ update }) => update,
	showCopyAction: canCopy,
	showDeleteAction: ({ remove }) => remove,
	showMassDelete: ({ remove }) => remove,
	showMassCopy: canCopy,
	showMassExport: always,
	showMassImport: ({ create, update }) => create ?? update,
	showSearch: always,
	showSidebar: always,
	showRefresh: always,
	showViewToggle: always,
} satisfies Record<string, (collection: CheckedCollection) => unknown>

/** These are on only with a `collection`, so that a page on a store stays as its app knows it. */
type Convenience = 'showCellActions' | 'showColumnMenu' | 'closeOnSuccess' | 'selectAcrossPages'

export function isOn(props: PageProps, name: keyof typeof NEEDS | Convenience): boolean {
	if (!(name in NEEDS)) {
		return props[name] ?? Boolean(props.collection)
	}
	return props[name] ?? Boolean(props.source && NEEDS[name as keyof typeof NEEDS](props.source.collection))
}

/** Whether the page has the frame that leaves most room to the rows. */
export const isCompact = (props: PageProps): boolean => Boolean(props.collection)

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
