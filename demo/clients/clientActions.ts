import type { MenuEntry } from 'nextcloud-context-menu'
import type { Client } from './useClientStore'
import { mdiAccountCheckOutline, mdiAccountOffOutline, mdiEmailOutline, mdiHistory } from '@mdi/js'
import { icon } from '../icon'

interface Options {
	getSelection: () => Client[]
	setActive: (clients: Client[], active: boolean) => Promise<void>
	askToDeleteAll: (clients: Client[]) => void
}

/** A client's menu. The page emits `edit` and `show-log`, and answers `delete` with its own dialog. */
export function clientActions({ getSelection, setActive, askToDeleteAll }: Options): MenuEntry<Client>[] {
	const actedOnWith = (client: Client) => getSelection().some(({ id }) => id === client.id) ? getSelection() : [client]
	const switchTo = (active: boolean) => ({
		// A selection's menu has the entries that are visible for each client, and a mixed one needs both.
		visible: (client: Client) => actedOnWith(client).some((other) => other.active !== active),
		handler: (client: Client) => setActive([client], active),
		bulkHandler: (clients: Client[]) => setActive(clients, active),
	})
	return [
		{ label: 'Edit', icon: 'Pencil', handler: 'edit' },
		{ label: 'Show log', icon: icon(mdiHistory), handler: 'show-log' },
		{
			label: 'Send email',
			icon: icon(mdiEmailOutline),
			href: ({ email }) => email ? `mailto:${encodeURIComponent(email).replace('%40', '@')}` : undefined,
			disabled: ({ email }) => !email,
			title: ({ email }) => email ?? 'This client has no email address',
		},
		{ type: 'separator' },
		{ label: 'Mark as active', icon: icon(mdiAccountCheckOutline), ...switchTo(true) },
		{ label: 'Mark as inactive', icon: icon(mdiAccountOffOutline), ...switchTo(false) },
		{ type: 'separator' },
		{ label: 'Delete', icon: 'Delete', destructive: true, handler: 'delete', bulkHandler: askToDeleteAll },
	]
}
