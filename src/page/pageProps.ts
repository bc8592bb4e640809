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

/** Omitted: on where a collection or a store can do it, and else off. */
const feature = { type: Boolean, default: undefined } as const
/** Omitted: translated. */
const text = { type: String, default: undefined } as const
/** Further props for one of the page's parts, such as its texts. */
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
	showCellActions: feature,
	showColumnMenu: feature,
	closeOnSuccess: feature,
	selectAcrossPages: feature,
	rememberView: { type: String as PropType<string | null>, default: undefined },
	relations: { type: Object as PropType<Record<string, Collection<AppTyped>> | null>, default: undefined },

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
	texts: { type: Object as PropType<PageTexts | null>, default: undefined },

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
