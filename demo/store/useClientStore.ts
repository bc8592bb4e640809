import type { Client } from '../clients/clients'
import { createCrudStore, logsPlugin } from 'nextcloud-context-menu'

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
