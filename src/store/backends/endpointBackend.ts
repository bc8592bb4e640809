import type { Reply } from '../../nextcloud/fetchReply'
import type { Row } from '../../records/types'
import type { CrudRecord, CrudStore } from '../types'
import type { Backend } from './Backend'
import { findChanges } from '../../collection/changes/saveChanges'
import { OBJECTS_PATH, withNumericBooleans, withTimesInUtc } from '../../collection/openRegister/dialect'
import { toPatch } from '../../collection/openRegister/toPatch'
import { buildPhpQuery } from '../../nextcloud/buildQueryString'
import { unwrapOcs } from '../../nextcloud/ocs'
import { recordUrl } from '../../nextcloud/recordUrl'
import { replyError } from '../../nextcloud/replyError'
import { requestReply, requireAnswer } from '../../nextcloud/requestJson'
import { isRecord } from '../../nextcloud/values'
import { pageCallOf } from '../pageCall'
import { perStore } from '../perStore'
import { idOf } from '../recordId'
import { Pager } from './Pager'
import { readList } from './readList'
import { ReadVersions } from './ReadVersions'

export const holdsOpenRegisterObjects = (store: CrudStore): boolean => store._options.baseApiUrl.includes(OBJECTS_PATH)

/** A REST endpoint that is asked in OpenRegister's words: `_search`, `_page` and `_limit`. */
export function endpointBackend(parseListResponse?: (body: unknown) => unknown): Backend {
	const pagerOf = perStore(() => new Pager())
	const versionsOf = perStore(() => new ReadVersions(idOf))

	/** A PUT of an object erases what the user could not see, so an object that has been read is sent as its changes. */
	async function sendObject(store: CrudStore, id: unknown, values: Row): Promise<Reply> {
		const { baseApiUrl } = store._options
		if (id === undefined) {
			return requestReply(baseApiUrl, 'POST', withTimesInUtc(values))
		}
		const url = recordUrl(baseApiUrl, id)
		const before = pageCallOf(store).before ?? versionsOf(store).find(id)
		if (!before) {
			return requestReply(url, 'PUT', withTimesInUtc(values))
		}
		const { _expectedUpdated: expected, ...fields } = values
		const patch = await toPatch(url, findChanges(store.cleanForSave(before), fields), before)
		// The app's own save may come long after its read, and has never been refused for that.
		return requestReply(url, 'PATCH', { ...patch, _expectedUpdated: expected })
	}

	function send(store: CrudStore, id: unknown, item: CrudRecord): Promise<Reply> {
		const { baseApiUrl } = store._options
		const values = store.cleanForSave(item)
		if (holdsOpenRegisterObjects(store)) {
			return sendObject(store, id, values)
		}
		return id === undefined ? requestReply(baseApiUrl, 'POST', values) : requestReply(recordUrl(baseApiUrl, id), 'PUT', values)
	}

	return {
		idOf,

		async list(store, search) {
			const { pagination: { page, limit }, _query: { isPaged }, _options: { baseApiUrl } } = store
			const isObjects = holdsOpenRegisterObjects(store)
			const params = { _search: search, ...isObjects ? withNumericBooleans(store.filters) : store.filters }
			const fetchPage = async (_page: number) => {
				const reply = await requestReply(baseApiUrl + buildPhpQuery(isPaged ? { ...params, _page, _limit: limit } : params))
				return readList(reply, parseListResponse?.bind(store))
			}
			const found = await pagerOf(store).load({ query: buildPhpQuery(params), page, limit, isPaged, fetchPage })
			const { response, records, facets } = found.reply
			if (isObjects) {
				versionsOf(store).noteList(records)
			}
			return { response, records, facets, page: found.page, totals: found.totals }
		},

		async read(store, id) {
			const reply = await requestReply(recordUrl(store._options.baseApiUrl, id))
			const record = unwrapOcs(reply.body)
			if (!isRecord(record)) {
				throw replyError(reply)
			}
			versionsOf(store).noteOne(record)
			return record
		},

		async save(store, item) {
			const id = idOf(item)
			const reply = await send(store, id, item)
			requireAnswer(reply)
			const body = unwrapOcs(reply.body)
			const record = isRecord(body) && (id === undefined || idOf(body) !== undefined) ? body : undefined
			versionsOf(store).noteOne(record)
			return { response: reply.response, record }
		},

		remove: async (store, id) => (await requestReply(recordUrl(store._options.baseApiUrl, id), 'DELETE')).response,
	}
}
