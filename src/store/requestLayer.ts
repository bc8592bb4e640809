import type { ActivityState, Task } from './Activity'
import type { Backend } from './backends/Backend'
import type { CrudPlugin, CrudRecord, CrudStore, RecordId } from './types'
import { isRecord } from '../nextcloud/values'
import { Activity } from './Activity'
import { perStore } from './perStore'
import { isSameId } from './recordId'
import { refreshAfterChange } from './refreshAfterChange'
import { ReplyOrder } from './ReplyOrder'

export interface RequestOptions {
	backend: Backend
	/** Whether the store has `loading` and `error`. */
	showsActivity: boolean
	wrap(record: unknown): CrudRecord
}

/** The actions that talk to the server. They write through `setItem` and `setList`, which an app may have replaced. */
export function requestLayer({ backend, showsActivity, wrap }: RequestOptions): CrudPlugin {
	const trafficOf = perStore(() => ({
		activity: new Activity(),
		listOrder: new ReplyOrder(),
		itemOrder: new ReplyOrder(),
		/** For each `getOne` under way, the ids that were deleted meanwhile. */
		deletions: new Set<unknown[]>(),
	}))

	const hasId = (record: unknown, id: unknown) => isSameId(backend.idOf(record), id)

	function track<Result>(store: CrudStore, task: Task, work: () => Promise<Result>): Promise<Result> {
		const state = showsActivity ? store as CrudStore & ActivityState : { loading: false, error: null }
		return trafficOf(store).activity.track(state, task, work)
	}

	function refresh(store: CrudStore, patch: (list: CrudRecord[]) => CrudRecord[]) {
		return refreshAfterChange(store, () => trafficOf(store).listOrder.keepingPending(() => store.setList(patch(store.list))))
	}

	const actions = {
		refreshList(this: CrudStore, search: string | null = null, soft = false) {
			const turn = trafficOf(this).listOrder.start()
			this._query.search = search
			return track(this, { kind: soft ? 'soft read' : 'read', turn }, async () => {
				const askedPage = this.pagination.page
				const { response, records, page, totals, facets } = await backend.list(this, search)
				const data = records.map(wrap)
				turn.settle(() => {
					this.setList(data)
					this.listTotals = totals
					this.listFacets = facets
					if (page !== askedPage && this.pagination.page === askedPage) {
						this.setPagination(page, this.pagination.limit)
					}
				})
				return { response, data }
			})
		},

		getOne(this: CrudStore, id: RecordId) {
			const { itemOrder, deletions } = trafficOf(this)
			const turn = itemOrder.start()
			const deleted: unknown[] = []
			deletions.add(deleted)
			return track(this, { kind: 'read', turn }, async () => {
				const data = wrap(await backend.read(this, id))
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
				const id = backend.idOf(item)
				const { response, record } = await backend.save(this, item)
				const data = wrap(record ?? item)
				turn.settle(() => this.setItem(data))
				const outcome = await refresh(this, (list) => list.map((row) => hasId(row, id) ? data : row))
				return { response, data, ...outcome }
			})
		},

		deleteOne(this: CrudStore, item: CrudRecord | RecordId) {
			return track(this, { kind: 'change' }, async () => {
				const id = isRecord(item) ? backend.idOf(item) : item
				const response = await backend.remove(this, id)
				const { itemOrder, deletions } = trafficOf(this)
				deletions.forEach((deleted) => deleted.push(id))
				if (hasId(this.item, id)) {
					itemOrder.keepingPending(() => this.setItem(null))
				}
				return { response, ...await refresh(this, (list) => list.filter((row) => !hasId(row, id))) }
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
