import type { Row, RowId } from '../../records/types'
import type { RecordChange } from '../../collection/types'
import type { PageCall } from '../pageCall'
import type { CrudStore } from '../types'
import { genericError } from '../../nextcloud/ApiError'
import { withApiErrors } from '../../nextcloud/toApiError'
import { isRecord } from '../../nextcloud/values'
import { getValue } from '../../records/fields'
import { PAGE_CALL } from '../pageCall'
import { isSameId } from '../recordId'
import { refreshAfterChange } from '../refreshAfterChange'
import { createStandIn } from '../standIn'
import { toShownRecord } from './shownRecords'

interface Identity {
	/** The field that tells the store's rows apart. */
	getIdKey(): string
	/** The id by which the store's own actions know a record. */
	idOf(record: unknown): unknown
}

/** A store's actions as a page's operations call them: changes do not list again, and other records do not become the current `item`. */
export function storeActions(store: CrudStore, { getIdKey, idOf }: Identity) {
	/** By id, what has become of rows since the last refresh. */
	const changes = new Map<string, Row | null>()
	const readId = (record: Row) => getValue(record, getIdKey())

	function quiet(call: PageCall = {}) {
		const seen: { item?: unknown } = {}
		const standIn = createStandIn(store, {
			[PAGE_CALL]: call,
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

	async function save(record: Row, before: Row | null): Promise<Row> {
		const { standIn, seen } = quiet({ before })
		const result = await withApiErrors(() => standIn.save(record))
		const saved = toShownRecord(store, [result?.data, seen.item, idOf(result) !== undefined && result].find(isRecord) ?? record)
		delete saved._expectedUpdated
		return saved
	}

	return {
		async read(id: RowId): Promise<Row> {
			const { standIn, seen } = quiet()
			const record = [await withApiErrors(() => standIn.getOne(id)), seen.item].find(isRecord)
			if (!record) {
				throw genericError()
			}
			return toShownRecord(store, record)
		},

		create: (record: Row) => save(record, null),

		async update(id: RowId, { record, before }: RecordChange): Promise<Row> {
			const saved = await save(record, before)
			changes.set(String(id), saved)
			return saved
		},

		async remove(id: RowId): Promise<void> {
			const row = store.list.find((candidate) => isSameId(readId(candidate), id))
			await withApiErrors(() => quiet().standIn.deleteOne(idOf(row) === undefined ? { ...row, [getIdKey()]: id, id } : row!))
			changes.set(String(id), null)
		},

		async showChanges(): Promise<void> {
			const known = new Map(changes)
			changes.clear()
			await refreshAfterChange(store, () => store.setList(store.list.flatMap((row) => {
				const changed = known.get(String(readId(row)))
				return changed === null ? [] : [changed ?? row]
			})))
		},
	}
}
