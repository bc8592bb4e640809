<script setup lang="ts">
import type { MenuActionEvent, MenuEntry, MenuErrorEvent, RowId, TableSort } from 'nextcloud-context-menu'
import { CnContextMenu, CnDataTable, CnDeleteDialog, CnIndexPage, CnPagination, CnRowActions, useContextMenu } from 'nextcloud-context-menu'

interface Client {
	id: number
	name: string
}

const clients: Client[] = [{ id: 1, name: 'Acme' }]
const actions: MenuEntry<Client>[] = [{ label: 'Edit', handler: 'edit' }]
const { isOpen, targetItem, close } = useContextMenu<Client>()
</script>

<template>
	<div>
		<CnIndexPage :objects="clients"
			:actions="actions"
			@row-click="(row: Client) => row.name"
			@delete="(id: number) => id.toFixed()"
			@select="(ids: number[]) => ids.length"
			@sort="(sort: TableSort) => sort.key"
			@action="({ row }: MenuActionEvent<Client>) => row.name"
			@edit="(row: Client) => row.name" />
		<CnIndexPage :objects="clients" @delete="(id: RowId) => id" @select="(ids: string[]) => ids.length" />
		<CnDataTable :rows="clients" @row-click="(row: Client) => row.name" @select="(ids: number[]) => ids.length" />
		<CnDeleteDialog :item="clients[0]" @confirm="(id: number) => id.toFixed()" />
		<CnPagination @page-changed="(page: number) => page.toFixed()" />
		<CnRowActions :actions="actions" :row="clients[0]" @action="({ row }: MenuActionEvent<Client>) => row.name" />
		<CnContextMenu :open.sync="isOpen"
			:actions="actions"
			:target-item="targetItem"
			@action="({ row }: MenuActionEvent<Client>) => row.name"
			@error="({ error }: MenuErrorEvent<Client>) => error"
			@edit="(row: Client) => row.name"
			@close="close" />

		<!-- @vue-expect-error The payload is an object. -->
		<CnContextMenu @action="(label: string) => label" />
		<!-- @vue-expect-error It has no payload. -->
		<CnContextMenu @close="(row: Client) => row.name" />
		<!-- @vue-expect-error A page is a number. -->
		<CnIndexPage @page-changed="(page: string) => page" />
	</div>
</template>
