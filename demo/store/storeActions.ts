import type { MenuEntry } from 'nextcloud-context-menu'
import type { Client } from '../clients/clients'
import type { useClientStore } from './useClientStore'
import { mdiAccountCheckOutline, mdiAccountOffOutline, mdiEmailOutline, mdiHistory } from '@mdi/js'
import { changeEach } from './changeEach'

/** The demo's own entries. The page adds Edit, Copy and Delete. */
export function storeActions(store: ReturnType<typeof useClientStore>): MenuEntry<Client>[] {
	// This server's PUT merges. Sending the whole row would undo what others have changed since it was listed.
	const setActive = (clients: Client[], active: boolean) => changeEach(clients, ({ id }) => store.save({ id, active }))
	const switchTo = (active: boolean) => ({
		// A selection's menu has the entries that are visible for each client, and a mixed one needs both.
		visible: (client: Client, selection: readonly Client[] = [client]) => selection.some((other) => other.active !== active),
		handler: (client: Client) => setActive([client], active),
		bulkHandler: (clients: Client[]) => setActive(clients, active),
	})
	return [
		{ label: 'Show log', icon: mdiHistory, handler: 'show-log' },
		{
			label: 'Send email',
			icon: mdiEmailOutline,
			href: ({ email }) => email ? `mailto:${encodeURIComponent(email).replace('%40', '@')}` : undefined,
			disabled: ({ email }) => !email,
			title: ({ email }) => email ?? 'This client has no email address',
		},
		{ label: 'Mark as active', icon: mdiAccountCheckOutline, ...switchTo(true) },
		{ label: 'Mark as inactive', icon: mdiAccountOffOutline, ...switchTo(false) },
	]
}
