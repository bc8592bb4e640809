<script setup lang="ts">
import type { MenuEntry } from 'nextcloud-context-menu/vue3'
import { CnContextMenu, CnRowActions, useContextMenu, vContextMenu } from 'nextcloud-context-menu/vue3'

const client = { id: 1, name: 'Acme' }
const actions: MenuEntry<typeof client>[] = [{ label: (row) => row.name, handler: 'edit' }]
const { isOpen, targetItem, close } = useContextMenu<typeof client>()
</script>

<template>
	<div v-context-menu="{ actions, item: client }">
		<p v-context-menu.actions />
		<CnRowActions :actions="actions" :row="client" @action="({ action }) => action.length">
			<template #panel:colour="{ back }">
				<button @click="back" />
			</template>
		</CnRowActions>
		<!-- eslint-disable-next-line vue/no-v-model-argument -- this is Vue 3 -->
		<CnContextMenu v-model:open="isOpen"
			:actions="actions"
			:target-item="targetItem"
			@error="({ error, action }) => [error, action.length]"
			@edit="(row: typeof client) => row.name"
			@close="close">
			<template #default="{ targetItem: row, close: closeMenu }">
				<button :title="row.name" @click="closeMenu" />
			</template>
			<template #panel:colour="{ back }">
				<button @click="back" />
			</template>
		</CnContextMenu>

		<!-- @vue-expect-error It is a flag. -->
		<CnContextMenu close-on-scroll="never" />
		<!-- @vue-expect-error An entry needs a label. -->
		<CnRowActions :actions="[{ handler: 'edit' }]" />
		<!-- @vue-expect-error The payload is an object. -->
		<CnContextMenu @action="(label: string) => label" />
		<!-- @vue-expect-error Its value is no text. -->
		<p v-context-menu="'actions'" />
		<CnContextMenu v-slot="scope">
			<!-- @vue-expect-error The slot has no such prop. -->
			<button @click="scope.hide" />
		</CnContextMenu>
		<CnRowActions>
			<template #panel:colour="scope">
				<!-- @vue-expect-error Nor has a panel. -->
				<button @click="scope.hide" />
			</template>
		</CnRowActions>
	</div>
</template>
