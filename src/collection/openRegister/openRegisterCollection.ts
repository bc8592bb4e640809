import type { QueryParams } from '../../nextcloud/buildQueryString'
import type { Row, RowId } from '../../records/types'
import type { Collection, ListQuery } from '../types'
import { recordUrl } from '../../nextcloud/recordUrl'
import { requestJson } from '../../nextcloud/requestJson'
import { isRecord, isText } from '../../nextcloud/values'
import { toListPage } from '../checkCollection'
import { restCollection } from '../rest/restCollection'
import { canFilter, OBJECTS_PATH, withNumericBooleans, withoutMetadata, withTimesInUtc, withZonedTimes } from './dialect'
import { toPatch } from './toPatch'

export interface OpenRegisterOptions {
	/** The register's id or slug. */
	register: string | number
	/** The schema's id or slug. */
	schema: string | number
}

/** More UUIDs would make an address that web servers refuse. */
const IDS_PER_REQUEST = 100

function toParams({ search, filters = {}, sort, page, limit }: ListQuery): QueryParams {
	return {
		_search: search,
		...withNumericBooleans(filters),
		...sort && { [`_order[${sort.key}]`]: sort.order },
		_page: page,
		_limit: limit,
		_facets: 'extend',
	}
}

function parseList(body: Row) {
	const page = toListPage({ ...body, records: body?.results }, 'OpenRegister lists objects under results.')
	return { ...page, next: undefined, records: page.records.map(withZonedTimes) }
}

const parseRecord = (body: Row) => isRecord(body) ? withZonedTimes(body) : body

/** The objects of one schema in a register. */
export function openRegisterCollection<T extends object = Row>(options: OpenRegisterOptions): Collection<T> {
	const { register, schema } = options ?? {}
	if (![register, schema].every((name) => isText(name) || Number.isFinite(name))) {
		throw new TypeError('openRegisterCollection needs a register and a schema, such as { register: \'crm\', schema: \'client\' }.')
	}
	const url = recordUrl(recordUrl(OBJECTS_PATH, register), schema)

	const collection: Collection = {
		...restCollection({
			url,
			serverDoes: ['search', 'filter', 'sort', 'page'],
			listIsWhole: true,
			params: toParams,
			parseList,
			parseRecord,
			toBody: (record) => withTimesInUtc(withoutMetadata(record)),
		}),
		canFilter,

		async readMany(ids: RowId[]) {
			const records: Row[] = []
			for (let start = 0; start < ids.length; start += IDS_PER_REQUEST) {
				const params = { _ids: ids.slice(start, start + IDS_PER_REQUEST).join(), _page: 1, _limit: IDS_PER_REQUEST }
				records.push(...parseList(await requestJson(url, { params })).records)
			}
			return records
		},

		async update(id, { changes, before }) {
			const address = recordUrl(url, id)
			return parseRecord(await requestJson(address, { method: 'PATCH', body: await toPatch(address, changes, before) }))
		},
	}
	return collection as Collection<T>
}
