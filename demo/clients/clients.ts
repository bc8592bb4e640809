import type { Collection } from 'nextcloud-context-menu'
import { requestJson, restCollection } from 'nextcloud-context-menu'

export interface Client {
	id: number
	name: string
	email: string | null
	city: string | null
	plan: string
	active: boolean
	revenue: number | null
	teamId: number | null
	notes: string | null
	created: string
	updated: string
}

const url = '/apps/demo/api/clients'

/** This server searches, filters, sorts and pages. */
export const clients: Collection<Client> = {
	...restCollection<Client>({
		url,
		serverDoes: ['search', 'filter', 'sort', 'page'],
		listIsWhole: true,
		params: ({ search, filters, sort, page, limit }) => ({
			...filters,
			...sort && { [`_order[${sort.key}]`]: sort.order },
			_search: search,
			_page: page,
			_limit: limit,
			_facets: 'city,plan,active',
		}),
	}),
	canFilter: () => true,
	restore: (id) => requestJson(`${url}/${id}/restore`, { method: 'POST' }),
}

export const teams = restCollection({ url: '/apps/demo/api/teams', without: ['read', 'create', 'update', 'remove'] })
