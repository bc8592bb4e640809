<script setup lang="ts">
import type { DeleteResult } from 'nextcloud-context-menu'
import type { Client } from './useClientStore'
import { mdiMagnify } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { CnDeleteDialog, CnIndexPage } from 'nextcloud-context-menu'
import { nextTick, ref, shallowRef } from 'vue'
import { changeEach } from './changeEach'
import { clientActions } from './clientActions'
import ClientForm from './ClientForm.vue'
import ClientLog from './ClientLog.vue'
import { clientSchema } from './clientSchema'
import { useClientList } from './useClientList'
import { useClientStore } from './useClientStore'

const store = useClientStore()
const { search, sort, error, load } = useClientList()

const page = ref<InstanceType<typeof CnIndexPage>>()
const bulkDialog = ref<InstanceType<typeof CnDeleteDialog>>()
const edited = shallowRef<Partial<Client>>()
const logged = shallowRef<Client>()
const selectedIds = shallowRef<number[]>([])
const toDelete = shallowRef<Client[]>()

const actions = clientActions({
	getSelection: () => store.list.filter(({ id }) => selectedIds.value.includes(id)),
	setActive: (clients, active) => changeEach(clients, async (client) => showError((await store.save({ ...client, active })).refreshError)),
	askToDeleteAll: (clients) => { toDelete.value = clients },
})

function edit(client: Client): void {
	edited.value = client
}

function showError(failure?: unknown): void {
	error.value = failure instanceof Error ? failure.message : ''
}

const remove = async (client: Client | number) => showError((await store.deleteOne(client)).refreshError)
const resultOf = (work: Promise<void>): Promise<DeleteResult> => work.then(() => ({ success: true }), (error) => ({ error }))

async function deleteOne(id: number): Promise<void> {
	const result = await resultOf(remove(id))
	page.value?.setDeleteResult(result, id)
}

async function deleteAll(): Promise<void> {
	const clients = toDelete.value ?? []
	const result = await resultOf(changeEach(clients, remove))
	if (toDelete.value === clients) {
		bulkDialog.value?.setResult(result)
	} else if (result.error) {
		showError(result.error)
	}
}

async function closeBulkDialog(): Promise<void> {
	toDelete.value = undefined
	await nextTick()
	page.value?.focus()
}
</script>

<template>
	<div class="clients">
		<h1 class="hidden-visually">
			Index page demo
		</h1>
		<CnIndexPage ref="page"
			title="Clients"
			description="Right-click a row, or select several first."
			:objects="store.list"
			:schema="clientSchema"
			:actions="actions"
			:loading="store.loading"
			:pagination="store.pageInfo"
			:sort-key="sort.key"
			:sort-order="sort.order"
			@sort="load({ page: 1, sort: $event })"
			@page-changed="load({ page: $event })"
			@page-size-changed="load({ page: 1, limit: $event })"
			@select="selectedIds = $event"
			@create="edited = {}"
			@edit="edit"
			@row-click="edit"
			@show-log="logged = $event"
			@delete="deleteOne"
			@error="showError($event.error)">
			<template #toolbar>
				<NcTextField v-model="search"
					class="clients__search"
					type="search"
					label="Search clients">
					<template #icon>
						<NcIconSvgWrapper :path="mdiMagnify" />
					</template>
				</NcTextField>
				<NcNoteCard v-if="error" class="clients__error" type="error">
					<p>{{ error }}</p>
					<NcButton @click="load()">
						Reload the list
					</NcButton>
				</NcNoteCard>
			</template>
		</CnIndexPage>
		<ClientForm v-if="edited"
			:client="edited"
			@saved="showError"
			@close="edited = undefined" />
		<ClientLog v-if="logged" :client="logged" @close="logged = undefined" />
		<CnDeleteDialog v-if="toDelete"
			ref="bulkDialog"
			:item="{ id: 'selection', name: `${toDelete.length} clients` }"
			dialog-title="Delete clients"
			warning-text="Delete {name}? This cannot be undone."
			success-text="{name} were deleted."
			error-text="Not all clients could be deleted."
			@confirm="deleteAll"
			@close="closeBulkDialog" />
	</div>
</template>

<style lang="scss" scoped>
.clients {
	height: 100%;

	& &__search {
		max-width: 320px;
	}

	& &__error {
		box-sizing: border-box;
		width: 100%;
		margin: 0;

		p {
			margin: 0 0 4px;
		}
	}
}
</style>
