import type { Store, StoreDefinition } from 'pinia'
import type { UnwrapRef } from 'vue'
import type { Collection } from '../collection/types'
import type { ApiError } from '../nextcloud/ApiError'
import type { QueryParams } from '../nextcloud/buildQueryString'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what a server sends has no type until an app gives it one
export type Untyped = any

type Nothing = Record<never, never>

export type RecordId = string | number

/** A record whose type the app has not named. */
export type CrudRecord = Record<string, Untyped>

/** What `CnIndexPage` takes as `pagination`. */
export interface PageInfo {
	page: number
	pages: number
	/** While `hasMore` is set, only the records up to the end of this page. */
	total: number
	limit: number
	/** There is a next page, and the server has not said how many records there are. */
	hasMore?: boolean
}

export interface CrudState<T> {
	item: T | null
	list: T[]
	filters: QueryParams
	pagination: { page: number, limit: number }
	/** What the last list reply showed about the whole collection. */
	listTotals: { total: number | null, pages: number | null, hasMore?: boolean }
	/** The `facets` of the last list reply, as they came. */
	listFacets: Record<string, unknown> | null
	_options: { baseApiUrl: string, endpoint: string, entity: (new (record: Untyped) => T) | null, cleanFields: readonly string[] }
	/** The last search, which the refresh after a change repeats, and whether `setPagination` was called. */
	_query: { search: string | null, isPaged: boolean }
}

export interface ChangeResult {
	response: Response
	/** The change went through, but the list could not be fetched afterwards. */
	refreshError?: ApiError
}

export interface CrudActions<T> {
	setItem(item: Partial<T> | null): void
	setList(list: readonly T[]): void
	/** Without `limit`, the current one stays. */
	setPagination(page: number, limit?: number): void
	/** Merges. `null` takes a filter out of the request. */
	setFilters(filters: QueryParams): void
	/** A `soft` refresh leaves `loading` alone. */
	refreshList(search?: string | null, soft?: boolean): Promise<{ response: Response, data: T[] }>
	getOne(id: RecordId): Promise<T>
	save(item: Partial<T>): Promise<ChangeResult & { data: T }>
	deleteOne(item: Partial<T> | RecordId): Promise<ChangeResult>
	cleanForSave(item: Partial<T>): Partial<T>
}

export interface CrudFeatures {
	/** Adds `loading`, `error`, `isLoading` and `getError`. */
	loading?: boolean
	/** Adds `viewMode`, `getViewMode` and `setViewMode`. */
	viewMode?: boolean
}

/** The members that every store has. */
export type CrudStore<T = CrudRecord> = Store<string, CrudState<T>, { pageInfo(): PageInfo }, CrudActions<T>>

type GetterValues<G> = { readonly [K in keyof G]: G[K] extends (...args: Untyped[]) => infer Value ? Value : never }

/** State, getters and actions to add to a store that so far has the state `Known` and the members `Host`. */
export interface CrudExtension<S, G, A, Known, Host> {
	state?: () => S
	getters?: G & ThisType<Host & UnwrapRef<S> & GetterValues<G>> & Record<string, (state: Known & UnwrapRef<S>) => unknown>
	actions?: A & ThisType<Host & UnwrapRef<S> & GetterValues<G> & A>
}

export interface CrudPlugin<S = Untyped, G = Untyped, A = Untyped> {
	name: string
	state?: () => S
	getters?: G
	actions?: A
	/** Runs once per store. What it watches or subscribes to lasts as long as the store. */
	setup?(store: CrudStore & S & GetterValues<G> & A): void
}

type ParsedList = readonly unknown[] | { results: readonly unknown[], total?: number, pages?: number, limit?: number }

interface StoreOptions<T, F, P, S, G, A> {
	/** Default: `'/apps/openregister/api'`. */
	baseUrl?: string
	/** A class to wrap each record in. */
	entity?: new (record: Untyped) => T
	/** Names the records' type where there is no `entity`: `record: {} as Client`. The value is not read. */
	record?: T
	/** Left out of what `save` sends. Default: `['id', 'uuid', 'created', 'updated']`, but a record with `@self` keeps the last two. */
	cleanFields?: readonly string[]
	features?: F
	/** Finds the records in a list reply. Default: its `results`, or the reply itself if that is an array. */
	parseListResponse?: (this: CrudStore<T> & CrudRecord, body: Untyped) => ParsedList
	plugins?: P
	extend?: CrudExtension<S, G, A, StateOf<T, F, P>, Store<string, StateOf<T, F, P>, GettersOf<F, P>, ActionsOf<T, F, P>>>
}

export interface CrudConfig<T, F, P, S, G, A> extends StoreOptions<T, F, P, S, G, A> {
	/** The path under `baseUrl` of a REST API that is asked in OpenRegister's words. */
	endpoint: string
	collection?: undefined
}

export interface CollectionStoreConfig<T, F, P, S, G, A> extends StoreOptions<T, F, P, S, G, A> {
	/** How to reach the records. */
	collection: Collection<T>
	/** Only for `_options.baseApiUrl`, which `logsPlugin` and your own actions read. */
	endpoint?: string
}

type Override<Earlier, Later> = Omit<Earlier, keyof Later> & Later

/** Where the compiler cannot tell whether a feature is on, its members are optional. */
type Feature<F, Name extends keyof CrudFeatures, Members> =
	F extends Record<Name, true> ? Members : Name extends keyof F ? true extends F[Name] ? Partial<Members> : Nothing : Nothing

type PluginPart<Plugin, Part extends keyof CrudPlugin> = Part extends keyof Plugin
	? NonNullable<Plugin[Part]> extends () => infer State ? State : NonNullable<Plugin[Part]>
	: Nothing

type WithPlugins<Base, P, Part extends keyof CrudPlugin> =
	P extends readonly [infer First, ...infer Rest] ? WithPlugins<Override<Base, PluginPart<First, Part>>, Rest, Part> : Base

type StateOf<T, F, P> = CrudState<T> & WithPlugins<
	Feature<F, 'loading', { loading: boolean, error: string | null }> & Feature<F, 'viewMode', { viewMode: string }>, P, 'state'>

type GettersOf<F, P> = WithPlugins<
	{ pageInfo(): PageInfo }
	& Feature<F, 'loading', { isLoading(): boolean, getError(): string | null }>
	& Feature<F, 'viewMode', { getViewMode(): string }>, P, 'getters'>

type ActionsOf<T, F, P> = WithPlugins<CrudActions<T> & Feature<F, 'viewMode', { setViewMode(mode: string): void }>, P, 'actions'>

export type CrudStoreDefinition<T, F, P, S, G, A> =
	StoreDefinition<string, Override<StateOf<T, F, P>, S>, Override<GettersOf<F, P>, G>, Override<ActionsOf<T, F, P>, A>>
