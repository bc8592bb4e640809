import type { CheckedCollection } from '../../collection/checkCollection'
import type { ListContext } from '../../collection/Source'
import type { Row, RowId } from '../../records/types'
import type { CrudStore } from '../types'
import type { AsideParams } from './listAside'
import { expectVersion, hasMetadata, withoutMetadata } from '../../collection/openRegister/dialect'
import { isNotFound } from '../../nextcloud/ApiError'
import { getRowId, getValue } from '../../records/fields'
import { holdsOpenRegisterObjects } from '../backends/endpointBackend'
import { idOf, isSameId } from '../recordId'
import { TIMESTAMPS } from '../stateLayer'
import { isOrderParam } from '../viewInStore'
import { createReader } from './createReader'
import { listAllRecords } from './listAllRecords'
import { listAside } from './listAside'
import { storeActions } from './storeActions'

/** A store on an endpoint as a collection. Nobody has said what its server does, so this finds out by trying. */
export function guessedCollection(store: CrudStore, context: Pick<ListContext, 'filters'>, rowKey: () => string) {
	const getIdKey = () => store.list.length > 0 && idOf(store.list[0]) === undefined ? rowKey() : 'id'
	const actions = storeActions(store, { getIdKey, idOf })
	/** An empty list has no row to tell by. */
	const keepsMetadata = () => hasMetadata(store.list[0]) || holdsOpenRegisterObjects(store)
	const findIn = (rows: readonly Row[], id: RowId) => rows.find((row) => isSameId(getValue(row, getIdKey()), id))

	const read = createReader({
		getIdKey,
		getOne: actions.read,
		listOne: async () => (await listAside(store, 1, 1)).records[0],
		findRow: (id) => findIn(store.list, id),
	})

	/** Without the user's search and filters. The app's own filters stay, because its server may need them. */
	function listWhole(signal?: AbortSignal): Promise<Row[]> {
		const unset = { _search: null, ...Object.fromEntries(context.filters.map(({ key }) => [key, undefined])) }
		const list = (page: number, limit: number, params?: AsideParams) => listAside(store, page, limit, { ...unset, ...params })
		return listAllRecords({ idKey: getIdKey(), list }, { signal })
	}

	function hasOwnFilters(): boolean {
		const isPages = (name: string) => name === '_facets' || isOrderParam(name) || context.filters.some(({ key }) => key === name)
		return Object.entries(store.filters).some(([name, value]) => value !== null && !isPages(name))
	}

	async function readMany(ids: RowId[]): Promise<Row[]> {
		if (ids.every((id) => findIn(store.list, id))) {
			const { records } = await listAside(store, store.pagination.page, store.pagination.limit)
			if (ids.every((id) => findIn(records, id))) {
				return records
			}
		}
		const records = await listWhole()
		const listed = new Set(records.map((record) => String(getValue(record, getIdKey()))))
		// The app's filters may hide a record, which an import would then store twice.
		for (const id of hasOwnFilters() ? ids.filter((each) => !listed.has(String(each))) : []) {
			const record = await read(id).catch((error) => isNotFound(error) ? undefined : Promise.reject(error))
			records.push(...record ? [record] : [])
		}
		return records
	}

	const collection: CheckedCollection = {
		get idKey() {
			return getIdKey()
		},
		serverDoes: [],
		list: async ({ signal }) => ({ records: await listWhole(signal), total: null }),
		read,
		readMany,

		async create(record) {
			const fields = withoutMetadata(record)
			delete fields.id
			// `cleanForSave` has to know a record of OpenRegister's, though its metadata is not sent.
			const metadata = record['@self'] ?? (keepsMetadata() ? {} : undefined)
			const stored = await actions.create(Object.defineProperty(fields, '@self', { value: metadata }))
			return getRowId(stored, getIdKey()) === undefined ? undefined : stored
		},

		update(id, change) {
			const record = { ...change.record, id: idOf(change.record) ?? id, ...expectVersion(change.before) }
			return actions.update(id, { ...change, record })
		},

		remove: actions.remove,
	}

	return {
		collection,
		showChanges: actions.showChanges,
		getUnsentKeys: () => ['id', ...store._options.cleanFields.filter((key) => !keepsMetadata() || !TIMESTAMPS.includes(key))],
	}
}
