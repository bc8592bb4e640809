import type { QueryParams } from '../../nextcloud/buildQueryString'
import type { AppTyped, Row, RowId } from '../../records/types'
import type { Collection, ListQuery, ListReply } from '../types'
import { statusOf } from '../../nextcloud/ApiError'
import { recordUrl as appendId } from '../../nextcloud/recordUrl'
import { requestData, requireAnswer } from '../../nextcloud/requestJson'
import { isRecord, isText } from '../../nextcloud/values'
import { toListPage } from '../checkCollection'

type Member = 'read' | 'create' | 'update' | 'remove'

export interface RestCollectionOptions<T = Row> extends Pick<Collection<T>, 'serverDoes' | 'idKey' | 'creatorChoosesId' | 'listIsWhole'> {
	/** `/apps/…` or `/ocs/v2.php/…`. The web root is added. */
	url: string
	/** Default: `url`. */
	listUrl?: string
	/** Default: `url/ID`. */
	recordUrl?(id: AppTyped): string
	/** The list's query parameters. Default: `search`, `limit`, `offset`, and each filter by its key. */
	params?(query: ListQuery): QueryParams
	/** `body` is outside its OCS envelope. Default: a list, or `results` with `total`. */
	parseList?(body: AppTyped, response: Response): readonly T[] | ListReply<T>
	/** Default: the body. */
	parseRecord?(body: AppTyped): T
	/** Default: `'PUT'`. */
	updateMethod?: 'PUT' | 'PATCH' | 'POST'
	/** Default: `'changes'` with PATCH, else `'record'`, which is sent whole with its id. */
	sends?: 'record' | 'changes'
	/** Default: `data`. */
	toBody?(data: AppTyped, context: { isNew: boolean }): unknown
	/** The record's field that goes as `If-Match`, or `true` for the `ETag` of the last read. */
	ifMatch?: string | boolean
	/** Members that the server lacks. */
	without?: readonly Member[]
}

const MEMBERS: readonly Member[] = ['read', 'create', 'update', 'remove']

/** A server says with these that an address has no GET. */
const NO_SUCH_ROUTE = [405, 501]

function defaultParams({ search, limit, offset, filters = {} }: ListQuery): QueryParams {
	// A controller that expects one value refuses `key[]`.
	const chosen = Object.entries(filters).map(([key, values]) => [key, values.length > 1 ? values : values[0]])
	return { ...Object.fromEntries(chosen), search, limit, offset }
}

function defaultParseList(body: unknown): unknown {
	return isRecord(body) && Array.isArray(body.results) ? { records: body.results, total: body.total, facets: body.facets } : body
}

/** A web server that compresses a reply marks its tag as weak or adds a suffix, and the app then does not know the tag. */
function toEntityTag(version: unknown): string {
	const bare = String(version).replace(/^W\//, '').replace(/^"|"$/g, '').replace(/-(gzip|br)$/, '')
	return `"${bare}"`
}

function checkOptions(options: RestCollectionOptions<AppTyped>): void {
	const { url, serverDoes, params, updateMethod = 'PUT', sends = 'record', without = [] } = options
	const faults = [
		!isText(url) && 'needs a url, such as { url: \'/apps/notes/api/v1/notes\' }',
		serverDoes?.includes('sort') && !params && 'needs params(query) to tell the server the order',
		!['PUT', 'PATCH', 'POST'].includes(updateMethod) && 'takes PUT, PATCH or POST as updateMethod',
		!['record', 'changes'].includes(sends) && 'sends \'record\' or \'changes\'',
		!without.every((name) => MEMBERS.includes(name)) && `can be without ${MEMBERS.join(', ')}`,
	].filter(Boolean)
	if (faults.length > 0) {
		throw new TypeError(`restCollection ${faults.join(', and ')}.`)
	}
}

/** A collection on a REST API of this Nextcloud. */
export function restCollection<T extends object = Row>(options: RestCollectionOptions<T>): Collection<T> {
	checkOptions(options ?? {})
	const { url, serverDoes, idKey = 'id', creatorChoosesId, listIsWhole, ifMatch, updateMethod = 'PUT' } = options
	const { listUrl = url, recordUrl = (id: RowId) => appendId(url, id), params = defaultParams, parseList = defaultParseList } = options
	const { sends = updateMethod === 'PATCH' ? 'changes' : 'record', toBody = (data: unknown) => data } = options
	const parseRecord = (body: unknown) => (options.parseRecord && body !== null ? options.parseRecord(body) : body) as T
	/** By id, the `ETag` of the last read. */
	const entityTags = new Map<string, string | null>()

	function conditionFor(id: RowId, before: Row): Record<string, string> {
		const version = typeof ifMatch === 'string' ? before[ifMatch] : entityTags.get(String(id))
		return version === undefined || version === null ? {} : { 'If-Match': toEntityTag(version) }
	}

	async function save(address: string, method: string, body: unknown, headers?: Record<string, string>): Promise<T> {
		const { data, reply } = await requestData(address, { method, body, headers })
		requireAnswer(reply)
		// Many routes answer a change with an empty list.
		return parseRecord(Array.isArray(data) && data.length === 0 ? null : data)
	}

	const collection: Collection<T> = {
		serverDoes,
		idKey,
		creatorChoosesId,
		listIsWhole,

		async list(query) {
			const { data, reply } = await requestData(listUrl, { params: params(query), signal: query.signal })
			return toListPage(parseList(data, reply.response), 'Find the records with the option parseList.') as ListReply<T>
		},

		async read(id) {
			try {
				const { data, reply } = await requestData(recordUrl(id))
				if (ifMatch === true) {
					entityTags.set(String(id), reply.response.headers?.get('ETag'))
				}
				return parseRecord(data)
			} catch (error) {
				if (NO_SUCH_ROUTE.includes(statusOf(error))) {
					return undefined
				}
				throw error
			}
		},

		create: (record) => save(url, 'POST', toBody(record, { isNew: true })),

		update(id, { record, changes, before }) {
			const data = sends === 'changes' ? changes : { ...record, [idKey]: id }
			return save(recordUrl(id), updateMethod, toBody(data, { isNew: false }), conditionFor(id, before))
		},

		remove: async (id) => (await requestData(recordUrl(id), { method: 'DELETE' })).data,
	}
	options.without?.forEach((name) => delete collection[name])
	return collection
}
