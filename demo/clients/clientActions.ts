import type { MenuEntry } from 'nextcloud-context-menu'
import type { Client } from './useClientStore'
import { mdiAccountCheckOutline, mdiAccountOffOutline, mdiEmailOutline, mdiHistory } from '@mdi/js'
import { icon } from '../icon'

interface Handlers {
	setActive: (clients: Client[], active: boolean) => Promise<void>
	askToDeleteAll: (clients: Client[]) => void
}

/** A client's menu. The page emits `edit` and `show-log`, and answers `delete` with its own dialog. */
export function clientActions({ setActive, askToDeleteAll }: Handlers): MenuEntry<Client>[] {
	const switchTo = (active: boolean) => ({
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
