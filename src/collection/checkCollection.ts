import type { Row, RowId } from '../records/types'
import type { Collection, ListAbility, ListQuery, ListReply, RecordChange } from './types'
import { t } from '../l10n/library'
import { ApiError } from '../nextcloud/ApiError'
import { withApiErrors } from '../nextcloud/toApiError'
import { isRecord, toCount } from '../nextcloud/values'
import { getRowId } from '../records/fields'
import { withValueAt } from '../records/values'

export interface ListPage extends ListReply {
	total: number | null
}

/** A collection whose members resolve to one shape each, and reject with an `ApiError`. */
export interface CheckedCollection extends Collection {
	idKey: string
	serverDoes: readonly ListAbility[]
	list(query: ListQuery): Promise<ListPage>
	read?(id: RowId): Promise<Row | undefined>
	readMany?(ids: RowId[]): Promise<readonly Row[]>
	/** Resolves to nothing unless the reply is a record with an id. So does `update`. */
	create?(record: Row): Promise<Row | undefined>
	update?(id: RowId, change: RecordChange): Promise<Row | undefined>
	remove?(id: RowId): Promise<unknown>
	restore?(id: RowId): Promise<unknown>
}

const ABILITIES: readonly ListAbility[] = ['search', 'filter', 'sort', 'page']

/** The error for a reply of another shape than was wanted. `advice` is for the app's developer. */
export function unreadableError(reply: unknown, advice: string): ApiError {
	const keys = isRecord(reply) ? `It has the keys: ${Object.keys(reply).slice(0, 10).join(', ')}. ` : ''
	return new ApiError(`${t('The server sent a reply that could not be understood.')} (${keys}${advice})`, { details: reply })
}

export function toListPage(reply: unknown, advice = 'list() must resolve to the records, or to { records }.'): ListPage {
	const fields = isRecord(reply) ? reply : { records: reply }
	const { records, total, next, facets } = fields as Record<string, unknown>
	if (!Array.isArray(records) || !records.every(isRecord)) {
		throw unreadableError(reply, advice)
	}
	return { records, total: toCount(total), next, facets: isRecord(facets) ? facets : undefined }
}

function toRecord(reply: unknown): Row | undefined {
	if (reply === undefined || reply === null) {
		return undefined
	}
	if (!isRecord(reply)) {
		throw unreadableError(reply, 'read() must resolve to one record. For restCollection, see parseRecord.')
	}
	return reply
}

/** Throws a `TypeError` for what is no collection. */
export function checkCollection(given: Collection): CheckedCollection {
	if (typeof given?.list !== 'function') {
		throw new TypeError('A collection needs a function list(), such as { list: () => api.getNotes() }.')
	}
	const { idKey = 'id', serverDoes = [], creatorChoosesId, listIsWhole } = given
	if (!Array.isArray(serverDoes) || !serverDoes.every((ability) => ABILITIES.includes(ability))) {
		throw new TypeError(`A collection's serverDoes is a list of any of ${ABILITIES.join(', ')}, not ${JSON.stringify(serverDoes)}.`)
	}
	const toStored = (reply: unknown) => isRecord(reply) && getRowId(reply, idKey) !== undefined ? reply : undefined
	const toNew = (record: Row) => creatorChoosesId ? record : withValueAt(record, [idKey], undefined) as Row

	return {
		idKey,
		serverDoes,
		creatorChoosesId,
		listIsWhole,
		canFilter: given.canFilter?.bind(given),
		list: (query) => withApiErrors(() => given.list(query)).then((reply) => toListPage(reply)),
		read: given.read && ((id) => withApiErrors(() => given.read!(id)).then(toRecord)),
		readMany: given.readMany && ((ids) => withApiErrors(() => given.readMany!(ids)).then((reply) => toListPage(reply).records)),
		create: given.create && ((record) => withApiErrors(() => given.create!(toNew(record))).then(toStored)),
		update: given.update && (async (id, change) => {
			// Some servers refuse a request that changes nothing.
			const isChanged = Object.keys(change.changes).length > 0
			return isChanged ? toStored(await withApiErrors(() => given.update!(id, change))) : change.before
		}),
		remove: given.remove && ((id) => withApiErrors(() => given.remove!(id))),
		restore: given.restore && ((id) => withApiErrors(() => given.restore!(id))),
	}
}

/** A record's id as a key for a `Map`: `7` and `'7'` are one id. */
export function keyOf({ idKey }: Pick<CheckedCollection, 'idKey'>, record: Row): string | undefined {
	return getRowId(record, idKey)?.toString()
}

/** The id of a record that is about to be changed. */
export function requireId({ idKey }: CheckedCollection, record: Row): RowId {
	const id = getRowId(record, idKey)
	if (id === undefined) {
		throw new ApiError(t('This item has no ID.'))
	}
	return id
}
