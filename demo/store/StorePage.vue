<script setup lang="ts">
import type { Client } from '../clients/clients'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { CnIndexPage } from 'nextcloud-context-menu'
import { shallowRef } from 'vue'
import { clientSchema } from '../clients/clientSchema'
import ClientLog from './ClientLog.vue'
import { storeActions } from './storeActions'
import { useClientStore } from './useClientStore'

/** Short values leave their room to the names and the addresses. */
const WIDTHS = { email: { width: '4fr' }, city: { width: 115 }, plan: { width: 100 }, active: { width: 95 }, revenue: { width: 110 } }

const store = useClientStore()
const logged = shallowRef<Client>()
const failure = shallowRef('')

const actions = storeActions(store)

function showFailure({ error }: { error: unknown }): void {
	failure.value = (error as Error).message
}
</script>

<template>
	<div class="clients">
		<CnIndexPage title="Clients"
			:store="store"
			:schema="clientSchema"
			:actions="actions"
			:column-overrides="WIDTHS"
			:exclude-columns="['teamId']"
			:exclude-fields="['teamId']"
			sort-key="name"
			keep-in-url="store"
			@show-log="logged = $event"
			@action="failure = ''"
			@error="showFailure">
			<template v-if="failure" #below-header>
				<NcNoteCard type="error" :text="failure" />
			</template>
		</CnIndexPage>
		<ClientLog v-if="logged" :client="logged" @close="logged = undefined" />
	</div>
</template>

<style scoped>
.clients {
	height: 100%;
}
</style>
