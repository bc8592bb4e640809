import type { MenuEntry } from 'nextcloud-context-menu'
import { filterWidgetsByVisibility, showContextMenu, useContextMenu } from 'nextcloud-context-menu'

interface Client {
	id: number
	name: string
}

export const actions: MenuEntry<Client>[] = [
	{ label: (row) => row.name, handler: (row) => row.id.toFixed(), bulkHandler: (rows) => rows[0].name },
	{ type: 'separator' },
	{ type: 'caption', label: 'More' },
	{ label: 'Share', children: async () => [{ label: 'Team', visible: (row: Client) => row.id > 0 }] },
	// @ts-expect-error a client has no title
	{ label: 'Wrong', handler: (row) => row.title },
]

const menu = useContextMenu<Client>()
export const name: string | undefined = menu.targetItem.value?.name
// @ts-expect-error the item is no client
menu.open({ item: 'text', x: 0, y: 0 })

export const chosen: Promise<number | undefined> = showContextMenu({ actions, item: { id: 1, name: 'A' }, x: 0, y: 0 }).then((result) => result?.row.id)

export const widgets: Promise<{ title: string }[]> = filterWidgetsByVisibility([{ title: 'A' }, { title: 'B', visibility: { groups: ['admin'] } }])
