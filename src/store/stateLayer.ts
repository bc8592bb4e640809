import type { QueryParams } from '../nextcloud/buildQueryString'
import type { CrudPlugin, CrudRecord, CrudState, CrudStore, PageInfo } from './types'
import { toServerPath } from '../nextcloud/toServerPath'

export interface StateOptions {
	name: string
	/** `baseUrl` and `endpoint`, joined. */
	address: string
	endpoint: string
	entity: CrudStore['_options']['entity']
	cleanFields?: readonly string[]
	wrap(record: unknown): CrudRecord
}

const IDENTIFIERS = ['id', 'uuid']
export const TIMESTAMPS = ['created', 'updated']

function toPositiveInteger(name: string, value: unknown): number {
	const number = Number(value)
	if (!Number.isInteger(number) || number < 1) {
		throw new RangeError(`setPagination: ${name} must be a whole number from 1, not ${String(value)}.`)
	}
	return number
}

/** A store's state, and the members that need no server. */
export function stateLayer({ name, address, endpoint, entity, cleanFields, wrap }: StateOptions): CrudPlugin {
	const usualCleanFields = cleanFields ?? [...IDENTIFIERS, ...TIMESTAMPS]
	return {
		name: 'state',
		state(): CrudState<CrudRecord> {
			const baseApiUrl = toServerPath(address)
			if (baseApiUrl === null) {
				throw new TypeError(`createCrudStore('${name}'): ${address} is not on this server, and requests carry the user's token.`)
			}
			return {
				item: null,
				list: [],
				filters: {},
				pagination: { page: 1, limit: 20 },
				listTotals: { total: null, pages: null },
				listFacets: null,
				_options: { baseApiUrl, endpoint, entity, cleanFields: [...usualCleanFields] },
				_query: { search: null, isPaged: false },
			}
		},
		getters: {
			pageInfo({ list, listTotals, pagination: { page, limit } }: CrudState<CrudRecord>): PageInfo {
				const total = listTotals.total ?? (page - 1) * limit + list.length
				if (listTotals.hasMore) {
					return { page, pages: listTotals.pages ?? page + 1, total, limit, hasMore: true }
				}
				const pages = listTotals.pages ?? (listTotals.total === null ? page : Math.ceil(total / limit))
				return { page, pages: Math.max(1, pages), total, limit }
			},
		},
		actions: {
			setItem(this: CrudStore, item: unknown) {
				this.item = item === null || item === undefined ? null : wrap(item)
			},
			setList(this: CrudStore, list: readonly unknown[]) {
				if (!Array.isArray(list)) {
					throw new TypeError('setList takes an array of records.')
				}
				this.list = list.map(wrap)
			},
			setPagination(this: CrudStore, page: number, limit?: number) {
				this.pagination = { page: toPositiveInteger('page', page), limit: toPositiveInteger('limit', limit ?? this.pagination.limit) }
				this._query.isPaged = true
			},
			setFilters(this: CrudStore, filters: QueryParams) {
				this.filters = { ...this.filters, ...filters }
			},
			cleanForSave(item: CrudRecord) {
				const values = typeof item.toJSON === 'function' ? item.toJSON() : item
				// OpenRegister keeps its own timestamps under `@self`. Those beside it are data, which a PUT without them erases.
				const dropped = !cleanFields && (item['@self'] ?? values['@self']) ? IDENTIFIERS : usualCleanFields
				return Object.fromEntries(Object.entries(values).filter(([field]) => !dropped.includes(field)))
			},
		},
	}
}
