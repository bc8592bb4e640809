<script setup lang="ts">
import type { Node } from '@nextcloud/files'
import type { MenuEntry } from 'nextcloud-context-menu'
import { subscribe, unsubscribe } from '@nextcloud/event-bus'
import { File, Folder, Permission } from '@nextcloud/files'
import { clientIntegrationActions, CnDataTable, exAppActions, filesActions } from 'nextcloud-context-menu'
import { computed, onUnmounted, shallowRef } from 'vue'
import { capabilities } from './otherApps'

const ROOT = '/files/demo'
const TYPES = { Projects: '', 'Holiday.jpg': 'image/jpeg', 'Interview.mp3': 'audio/mpeg', 'Meeting.mp4': 'video/mp4', 'Minutes.md': 'text/markdown' }

const nodes = shallowRef<Node[]>(Object.entries(TYPES).map(([name, mime], index) => new (mime ? File : Folder)({
	id: index + 1,
	source: `${location.origin}/remote.php/dav${ROOT}/${name}`,
	root: ROOT,
	owner: 'demo',
	mime,
	permissions: Permission.ALL,
})))

const columns = [{ key: 'basename', label: 'Name' }, { key: 'mime', label: 'Type' }, { key: 'attributes.tag', label: 'Tag' }]

const actions = computed((): MenuEntry<Node>[] => [
	{ type: 'caption', label: 'Declared by server apps' },
	...clientIntegrationActions<Node>({ capabilities }),
	{ type: 'caption', label: 'External apps' },
	...exAppActions<Node>(),
	{ type: 'caption', label: 'Registered for Files' },
	...filesActions<Node>(),
])

function replace(changed: Node, replacement: Node[]): void {
	nodes.value = nodes.value.flatMap((node) => node.fileid === changed.fileid ? replacement : node)
}

const listeners = Object.entries({
	'files:node:updated': (node: unknown) => replace(node as Node, [(node as Node).clone()]),
	'files:node:deleted': (node: unknown) => replace(node as Node, []),
})
listeners.forEach(([name, listener]) => subscribe(name, listener))
onUnmounted(() => listeners.forEach(([name, listener]) => unsubscribe(name, listener)))
</script>

<template>
	<CnDataTable :rows="nodes"
		:columns="columns"
		:actions="actions"
		row-key="fileid"
		name-field="basename"
		label="Files"
		selectable />
</template>
