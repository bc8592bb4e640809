// What other apps, and the server, would put into a page of a real Nextcloud.
import type { Node } from '@nextcloud/files'
import { mdiAlertOutline, mdiArchiveOutline, mdiPrinterOutline, mdiTagOutline, mdiTrashCanOutline } from '@mdi/js'
import { emit } from '@nextcloud/event-bus'
import { FileAction, registerFileAction } from '@nextcloud/files'
import { ref } from 'vue'

type Fields = Partial<ConstructorParameters<typeof FileAction>[0]>

export const capabilities = {
	client_integration: { demo: { version: 0.1, 'context-menu': [{ name: 'Count the words', url: '/ocs/v2.php/apps/demo/count?id={fileId}', mimetype_filters: 'text/', icon: '/apps/demo/img/handbook.svg' }] } },
}

function provideState(name: string, value: unknown): void {
	document.body.append(Object.assign(document.createElement('input'), { type: 'hidden', id: `initial-state-${name}`, value: btoa(JSON.stringify(value)) }))
}

function register(id: string, name: string, icon: string, fields: Fields = {}): void {
	registerFileAction(new FileAction({ id, displayName: () => name, iconSvgInline: () => `<svg viewBox="0 0 24 24"><path d="${icon}"/></svg>`, exec: async () => null, ...fields }))
}

/** For one file and for a selection. */
const forEach = (run: (node: Node) => boolean): Fields => ({ exec: async (node) => run(node), execBatch: async (nodes) => nodes.map(run) })

function installApps(): void {
	register('tag', 'Tag', mdiTagOutline, { order: 1 })
	for (const tag of ['Draft', 'Final']) {
		register(`tag-${tag}`, tag, mdiTagOutline, {
			parent: 'tag',
			...forEach((node) => {
				node.update({ tag })
				emit('files:node:updated', node)
				return true
			}),
		})
	}
	register('archive', 'Archive (fails for folders)', mdiArchiveOutline, { order: 2, ...forEach(({ type }) => type === 'file') })
	register('discard', 'Discard', mdiTrashCanOutline, {
		destructive: true,
		...forEach((node) => {
			emit('files:node:deleted', node)
			return true
		}),
	})
	// It needs the sidebar of the Files app, so the menu leaves it out.
	register('details', 'Details', mdiAlertOutline)

	provideState('app_api-ex_files_actions_menu', {
		instanceId: 'demo',
		fileActions: [
			{ appid: 'speech', name: 'transcribe', display_name: 'Transcribe', mime: 'audio, video', action_handler: 'transcribe', version: '1.0' },
			{ appid: 'studio', name: 'retouch', display_name: 'Retouch', mime: 'image', action_handler: 'retouch', version: '2.0' },
		],
	})
	provideState('core-reference-provider-list', [
		{ id: 'handbook', title: 'Handbook', icon_url: '/apps/demo/img/handbook.svg', order: 1, search_providers_ids: ['handbook'] },
	])
}

export const hasLateApp = ref(false)

export function installLateApp(): void {
	if (hasLateApp.value) {
		return
	}
	hasLateApp.value = true
	register('print', 'Print', mdiPrinterOutline, { order: 3, enabled: ([node]) => node.type === 'file', exec: async () => true })
}

installApps()
