import type { Collection, CollectionPage } from '../records/collection'
import type { Row, RowId } from '../records/types'
import type { CrudStore } from '../store/types'
import { t } from '../l10n/library'
import { ApiError, genericError } from '../nextcloud/ApiError'
import { replyError } from '../nextcloud/replyError'
import { isRecord, isText } from '../nextcloud/values'
import { getValue } from '../records/fields'
import { toPlainRecord } from '../store/entities'
import { idOf, isSameId } from '../store/recordId'
import { refreshAfterChange } from '../store/refreshAfterChange'
import { createStandIn } from '../store/standIn'
import { TIMESTAMPS } from '../store/stateLayer'
import { isOrderParam } from './list/viewInStore'

/** An action that an app has replaced may throw anything. @nextcloud/axios puts the server's reply in `response`. */
export function toApiError(error: unknown): ApiError {
	if (error instanceof ApiError) {
		return error
	}
	const reply = isRecord(error) && isRecord(error.response) ? error.response : undefined
	return typeof reply?.status === 'number'
		? replyError({ response: { ok: false, status: reply.status } as Response, format: 'json', body: reply.data })
		: genericError(error)
}

async function attempt<Result>(work: () => Promise<Result>): Promise<Result> {
	try {
		return await work()
	} catch (error) {
		throw toApiError(error)
	}
}

/** A store on which changes do not list again, and other records do not become the current `item`. */
function quiet(store: CrudStore) {
	const seen: { item?: unknown } = {}
	const standIn = createStandIn(store, {
		refreshList: async () => ({ data: store.list }),
		setItem(item: Row | null) {
			seen.item = item
			if (!item || isSameId(idOf(item), idOf(store.item))) {
				store.setItem(item)
			}
		},
	})
	return { standIn, seen }
}

async function listAside(store: CrudStore, page: number, limit: number, params?: Record<string, unknown>): Promise<CollectionPage> {
	const kept = Object.entries(store.filters).filter(([name]) => name !== '_facets' && !(params?._order && isOrderParam(name)))
	const own = {
		// The order of replies is kept for each `$state`, and this request has no part in the list's.
		$state: { ...store.$state },
		list: [] as readonly Row[],
		filters: { ...Object.fromEntries(kept), ...params },
		pagination: { page, limit },
		listTotals: { total: null, pages: null } as CrudStore['listTotals'],
		listFacets: null,
		_query: { ...store._query, isPaged: true },
		loading: false,
		error: null,
		setList(list: readonly Row[]) {
			own.list = list
		},
		setPagination(other: number) {
			own.pagination = { page: other, limit }
		},
	}
	await createStandIn(store, own).refreshList(store._query.search)
	// The store steps back from a page that does not exist.
	return own.pagination.page === page
		? { records: own.list.map(toPlainRecord), total: own.listTotals.total, pages: own.listTotals.pages }
		: { records: [], total: null, pages: null }
}

/** A store as a page's operations reach it. All of them go through its actions, which an app may have replaced. */
export function storeCollection(store: CrudStore, rowKey = 'id'): Collection {
	/** By id, what has become of rows since the last refresh. */
	const changes = new Map<string, Row | null>()
	const getIdKey = () => store.list.length > 0 && idOf(store.list[0]) === undefined ? rowKey : 'id'
	const readId = (record: Row) => getValue(record, getIdKey())
	/** An empty list has no row to tell by. */
	const hasMetadata = () => Boolean(store.list[0]?.['@self']) || store._options.baseApiUrl.includes('/apps/openregister/api/objects/')

	async function save(record: Row): Promise<Row> {
		const { standIn, seen } = quiet(store)
		const result = await attempt(() => standIn.save(record))
		const saved = toPlainRecord([result?.data, seen.item, idOf(result) !== undefined && result].find(isRecord) ?? record)
		delete saved._expectedUpdated
		return saved
	}

	return {
		get idKey() {
			return getIdKey()
		},

		get unsentKeys() {
			return ['id', ...store._options.cleanFields.filter((key) => !hasMetadata() || !TIMESTAMPS.includes(key))]
		},

		rows: () => store.list.map(toPlainRecord),

		async read(id: RowId) {
			const { standIn, seen } = quiet(store)
			const record = [await attempt(() => standIn.getOne(id)), seen.item].find(isRecord)
			if (!record) {
				throw genericError()
			}
			return toPlainRecord(record)
		},

		create({ '@self': metadata, ...record }: Row) {
			delete record.id
			// OpenRegister would take the id in `@self`, so it is not sent. `cleanForSave` still has to know such a record.
			return save(Object.defineProperty(record, '@self', { value: metadata ?? (hasMetadata() ? {} : undefined) }))
		},

		async update(record: Row, version?: Row) {
			const id = idOf(record) ?? readId(record)
			if (idOf({ id }) === undefined) {
				throw new ApiError(t('This item has no ID.'))
			}
			// Only OpenRegister has `@self`. Its versions without the check drop keys that start with `_`, where another server might store or refuse one.
			const updated = version?.['@self']?.updated
			const saved = await save({ ...record, id, ...isText(updated) && { _expectedUpdated: updated } })
			changes.set(String(id), saved)
			return saved
		},

		async remove(id: RowId) {
			const row = store.list.find((candidate) => isSameId(readId(candidate), id))
			await attempt(() => quiet(store).standIn.deleteOne(idOf(row) === undefined ? { ...row, id } : row!))
			changes.set(String(id), null)
		},

		list: (page, limit, params) => attempt(() => listAside(store, page, limit, params)),

		async refresh() {
			const known = new Map(changes)
			changes.clear()
			await refreshAfterChange(store, () => store.setList(store.list.flatMap((row) => {
				const changed = known.get(String(readId(row)))
				return changed === null ? [] : [changed ?? row]
			})))
		},
	}
}
