import { createCrudStore, logsPlugin } from 'nextcloud-context-menu'

export interface Client {
	id: number
	name: string
	email: string | null
	city: string | null
	plan: string
	active: boolean
	revenue: number | null
	notes: string | null
	created: string
	updated: string
}

interface ClientLog {
	results: { id: number, created: string, message: string }[]
}

export const useClientStore = createCrudStore('clients', {
	baseUrl: '/apps/demo/api',
	endpoint: 'clients',
	record: {} as Client,
	features: { loading: true },
	plugins: [logsPlugin<ClientLog>({ parentIdParam: 'clientId' })],
})
