import type { Reply } from '../nextcloud/fetchReply'
import type { ActivityState, Task } from './Activity'
import type { PageRequest } from './Pager'
import type { CrudPlugin, CrudRecord, CrudStore, RecordId } from './types'
import { fetchError } from '../nextcloud/ApiError'
import { fetchReply } from '../nextcloud/fetchReply'
import { isRecord } from '../nextcloud/values'
import { readOcsFailure, unwrapOcs } from '../nextcloud/ocs'
import { replyError } from '../nextcloud/replyError'
import { Activity } from './Activity'
import { buildPhpQuery } from '../nextcloud/buildQueryString'
import { Pager } from './Pager'
import { perStore } from './perStore'
import { readList } from './readList'
import { idOf, isSameId, recordUrl } from './recordId'
import { refreshAfterChange } from './refreshAfterChange'
import { ReplyOrder } from './ReplyOrder'

export interface RequestOptions {
	/** Whether the store has `loading` and `error`. */
	showsActivity: boolean
	parseListResponse?(body: unknown): unknown
	wrap(record: unknown): CrudRecord
}

async function request(url: string, method?: string, json?: string): Promise<Reply> {
	const reply = await fetchReply(url, method, json).catch((error) => Promise.reject(fetchError(error)))
	// A login page comes with status 200, and then nothing was done.
	if (!reply.response.ok || reply.format === 'markup' || readOcsFailure(reply.body)) {
		throw replyError(reply)
	}
	return reply
}

/** The actions that talk to the server. They write through `setItem` and `setList`, which an app may have replaced. */
export function requestLayer({ showsActivity, parseListResponse, wrap }: RequestOptions): CrudPlugin {
	const trafficOf = perStore(() => ({
		activity: new Activity(),
		pager: new Pager(),
		listOrder: new ReplyOrder(),
		itemOrder: new ReplyOrder(),
		/** For each `getOne` under way, the ids that were deleted meanwhile. */
		deletions: new Set<unknown[]>(),
	}))

	function track<Result>(store: CrudStore, task: Task, work: () => Promise<Result>): Promise<Result> {
		const state = showsActivity ? store as CrudStore & ActivityState : { loading: false, error: null }
		return trafficOf(store).activity.track(state, task, work)
	}

	function refresh(store: CrudStore, patch: (list: CrudRecord[]) => CrudRecord[]) {
		return refreshAfterChange(store, () => trafficOf(store).listOrder.keepingPending(() => store.setList(patch(store.list))))
	}

	function pageRequest(store: CrudStore, search: string | null): PageRequest {
		const { pagination: { page, limit }, _query: { isPaged }, _options: { baseApiUrl } } = store
		const params = { _search: search, ...store.filters }
		const fetchPage = async (_page: number) => {
			const reply = await request(baseApiUrl + buildPhpQuery(isPaged ? { ...params, _page, _limit: limit } : params))
			return readList(reply, parseListResponse?.bind(store))
		}
		return { query: buildPhpQuery(params), page, limit, isPaged, fetchPage }
	}

	const actions = {
		refreshList(this: CrudStore, search: string | null = null, soft = false) {
			const turn = trafficOf(this).listOrder.start()
			this._query.search = search
			return track(this, { kind: soft ? 'soft read' : 'read', turn }, async () => {
				const asked = pageRequest(this, search)
				const { reply, page, totals } = await trafficOf(this).pager.load(asked)
				const data = reply.records.map(wrap)
				turn.settle(() => {
					this.setList(data)
					this.listTotals = totals
					this.listFacets = reply.facets
					if (page !== asked.page && this.pagination.page === asked.page) {
						this.setPagination(page, this.pagination.limit)
					}
				})
				return { response: reply.response, data }
			})
		},

		getOne(this: CrudStore, id: RecordId) {
			const { itemOrder, deletions } = trafficOf(this)
			const turn = itemOrder.start()
			const deleted: unknown[] = []
			deletions.add(deleted)
			return track(this, { kind: 'read', turn }, async () => {
				const reply = await request(recordUrl(this._options.baseApiUrl, id))
				const record = unwrapOcs(reply.body)
				if (!isRecord(record)) {
					throw replyError(reply)
				}
				const data = wrap(record)
				if (!deleted.some((other) => isSameId(other, id))) {
					turn.settle(() => this.setItem(data))
				}
				return data
			}).finally(() => deletions.delete(deleted))
		},

		save(this: CrudStore, item: CrudRecord) {
			const turn = trafficOf(this).itemOrder.start()
			return track(this, { kind: 'change' }, async () => {
				if (!isRecord(item)) {
					throw new TypeError('save takes a record.')
				}
				const id = idOf(item)
				const { baseApiUrl } = this._options
				const json = JSON.stringify(this.cleanForSave(item))
				const reply = await (id === undefined ? request(baseApiUrl, 'POST', json) : request(recordUrl(baseApiUrl, id), 'PUT', json))
				// 201 and 204 say that it was done. An empty 200 is also what a PHP script leaves when it dies.
				if (reply.format !== 'json' && reply.response.status === 200) {
					throw replyError(reply)
				}
				const record = unwrapOcs(reply.body)
				const isSavedRecord = isRecord(record) && (id === undefined || idOf(record) !== undefined)
				const data = wrap(isSavedRecord ? record : item)
				turn.settle(() => this.setItem(data))
				const outcome = await refresh(this, (list) => list.map((row) => isSameId(idOf(row), id) ? data : row))
				return { response: reply.response, data, ...outcome }
			})
		},

		deleteOne(this: CrudStore, item: CrudRecord | RecordId) {
			return track(this, { kind: 'change' }, async () => {
				const id = isRecord(item) ? idOf(item) : item
				const { response } = await request(recordUrl(this._options.baseApiUrl, id), 'DELETE')
				const { itemOrder, deletions } = trafficOf(this)
				deletions.forEach((deleted) => deleted.push(id))
				if (isSameId(idOf(this.item), id)) {
					itemOrder.keepingPending(() => this.setItem(null))
				}
				return { response, ...await refresh(this, (list) => list.filter((row) => !isSameId(idOf(row), id))) }
			})
		},
	}

	return {
		name: 'requests',
		actions,
		setup(store: CrudStore) {
			// A subscription also sees setters that a plugin or `extend` has replaced.
			store.$onAction(({ name }) => {
				if (name === 'setItem' || name === 'setList') {
					trafficOf(store)[name === 'setItem' ? 'itemOrder' : 'listOrder'].outdatePending()
				}
			})
		},
	}
}
