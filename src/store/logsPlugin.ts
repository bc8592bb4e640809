import type { ApiError } from '../nextcloud/ApiError'
import type { QueryParams } from '../nextcloud/buildQueryString'
import type { CrudPlugin, CrudStore, Untyped } from './types'
import { fetchError } from '../nextcloud/ApiError'
import { fetchReply } from '../nextcloud/fetchReply'
import { replyError } from '../nextcloud/replyError'
import { buildPhpQuery } from '../nextcloud/buildQueryString'
import { perStore } from './perStore'
import { idOf, isSameId } from './recordId'
import { ReplyOrder } from './ReplyOrder'

export interface LogsPluginOptions {
	/** The query parameter that takes the current item's id. */
	parentIdParam: string
	/** Under the store's address. Default: `'logs'`. */
	path?: string
	/** Default: `{ '_sort[created]': 'desc' }`. */
	defaultSort?: QueryParams
	/** Refreshes after every `setItem`, and clears with the item. Default: `false`. */
	autoRefreshOnItemChange?: boolean
}

export interface LogsState<Body> {
	/** The reply's body as it came; `[]` before the first. */
	logs: Body | never[]
	logsLoading: boolean
	logsError: ApiError | null
}

export interface LogsGetters<Body> {
	getLogs(state: LogsState<Body>): Body | never[]
	isLogsLoading(state: LogsState<Body>): boolean
	getLogsError(state: LogsState<Body>): ApiError | null
}

export interface LogsActions<Body> {
	/** `data` is `null` when the server refused. */
	refreshLogs(filters?: QueryParams): Promise<{ response: Response, data: Body | null }>
	setLogs(logs: Body | never[]): void
	clearLogs(): void
}

type LogsStore<Body> = CrudStore & LogsState<Body> & LogsActions<Body>

function followItem<Body>(store: LogsStore<Body>): void {
	// A subscription also sees a `setItem` that a later plugin or `extend` has replaced.
	store.$onAction(({ name, after }) => {
		if (name !== 'setItem') {
			return
		}
		const previousId = idOf(store.item)
		after(() => {
			const id = idOf(store.item)
			// One item's log must not be on show under another.
			if (!isSameId(id, previousId)) {
				store.clearLogs()
			}
			if (id !== undefined) {
				// Nobody awaits this refresh, and `logsError` holds its failure.
				Promise.resolve(store.refreshLogs()).catch(() => {})
			}
		})
	})
}

/** Adds the current item's log to a store from `createCrudStore`. `Body` is the type of the server's reply. */
export function logsPlugin<Body = Untyped>(options: LogsPluginOptions): CrudPlugin<LogsState<Body>, LogsGetters<Body>, LogsActions<Body>> {
	if (typeof options?.parentIdParam !== 'string' || options.parentIdParam === '') {
		const example = '{ parentIdParam: \'clientId\' }'
		throw new TypeError(`logsPlugin needs parentIdParam, the query parameter that takes the item's id, such as ${example}.`)
	}
	const { parentIdParam, path = 'logs', defaultSort = { '_sort[created]': 'desc' }, autoRefreshOnItemChange = false } = options
	const orderOf = perStore(() => new ReplyOrder())

	function dropPending(store: LogsStore<Body>): void {
		orderOf(store).outdatePending()
		store.logsLoading = false
	}

	return {
		name: 'logs',
		state: () => ({ logs: [], logsLoading: false, logsError: null }),
		getters: {
			getLogs: (state) => state.logs,
			isLogsLoading: (state) => state.logsLoading,
			getLogsError: (state) => state.logsError,
		},
		actions: {
			async refreshLogs(this: LogsStore<Body>, filters) {
				const turn = orderOf(this).start()
				// Only the latest counts: an earlier request may have been for another item.
				const ifLatest = (change: () => void) => turn.isLatest() && turn.settle(change)
				this.logsLoading = true
				this.logsError = null
				try {
					const query = buildPhpQuery({ [parentIdParam]: idOf(this.item), ...defaultSort, ...filters })
					const reply = await fetchReply(`${this._options.baseApiUrl}/${path.replace(/^\/+/, '')}${query}`)
					if (!reply.response.ok) {
						ifLatest(() => { this.logsError = replyError(reply) })
						return { response: reply.response, data: null }
					}
					if (reply.format !== 'json') {
						throw replyError(reply)
					}
					const data = reply.body as Body
					ifLatest(() => this.setLogs(data))
					return { response: reply.response, data }
				} catch (error) {
					ifLatest(() => { this.logsError = fetchError(error) })
					throw error
				} finally {
					ifLatest(() => { this.logsLoading = false })
				}
			},
			setLogs(this: LogsStore<Body>, logs) {
				dropPending(this)
				this.logs = logs
			},
			clearLogs(this: LogsStore<Body>) {
				dropPending(this)
				this.logs = []
				this.logsError = null
			},
		},
		setup(store) {
			if (autoRefreshOnItemChange) {
				followItem(store)
			}
		},
	}
}
