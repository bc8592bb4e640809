import type { CrudPlugin } from 'nextcloud-context-menu'
import { ApiError, buildHeaders, buildQueryString, createCrudStore, logsPlugin } from 'nextcloud-context-menu'

type IsExactly<Actual, Expected> = (<V>() => V extends Actual ? 1 : 2) extends (<V>() => V extends Expected ? 1 : 2) ? true : false

/** `typeOf(value).is<Type>(true)` compiles only if the value has exactly that type, so `any` fails. */
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: IsExactly<Actual, Expected>): void }

interface Client {
	id: number
	name: string
	revenue: number | null
}

const counter = {
	name: 'counter',
	state: () => ({ visits: 0 }),
} satisfies CrudPlugin

export const useClients = createCrudStore('clients', {
	endpoint: 'clients',
	record: {} as Client,
	features: { loading: true },
	plugins: [logsPlugin<{ total: number }>({ parentIdParam: 'clientId' }), counter],
	extend: {
		state: () => ({ minimum: 0 }),
		getters: {
			large: (state) => state.list.filter((client) => (client.revenue ?? 0) >= state.minimum),
			largeCount(): number {
				return this.large.length
			},
		},
		actions: {
			async rename(client: Client, name: string) {
				this.minimum = this.largeCount + this.visits
				await this.refreshLogs()
				return (await this.save({ ...client, name })).data.name
			},
		},
	},
})

const clients = useClients()
typeOf(clients.list[0].name).is<string>(true)
typeOf(clients.loading).is<boolean>(true)
typeOf(clients.getError).is<string | null>(true)
typeOf(clients.pageInfo.total).is<number>(true)
typeOf(clients.logs).is<{ total: number } | never[]>(true)
typeOf(clients.isLogsLoading).is<boolean>(true)
typeOf(clients.visits).is<number>(true)
typeOf(clients.large[0].revenue).is<number | null>(true)
typeOf(clients.getOne(1)).is<Promise<Client>>(true)
typeOf(clients.rename(clients.list[0], 'Name')).is<Promise<string>>(true)
// @ts-expect-error The feature is off.
clients.setViewMode('table')
// @ts-expect-error A name is text.
clients.save({ name: 1 })
// @ts-expect-error The endpoint is required.
createCrudStore('clients', {})
// @ts-expect-error parentIdParam is required.
logsPlugin({})

class Note {

	title = ''

}

const notes = createCrudStore('notes', { endpoint: 'notes', entity: Note, features: { viewMode: true } })()
typeOf(notes.getOne('a')).is<Promise<Note>>(true)
typeOf(notes.getViewMode).is<string>(true)
// @ts-expect-error The feature is off.
typeOf(notes.loading)

typeOf(createCrudStore<Client>('named', { endpoint: 'clients' })().getOne(1)).is<Promise<Client>>(true)
createCrudStore('untyped', { endpoint: 'things' })().save({ anything: true })

typeOf(new ApiError('Failed').fields).is<Record<string, string>>(true)
fetch(`/clients${buildQueryString({ page: 1 })}`, { headers: buildHeaders(null) })
