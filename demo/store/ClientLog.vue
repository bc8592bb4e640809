<script setup lang="ts">
import type { Client } from '../clients/clients'
import NcDialog from '@nextcloud/vue/components/NcDialog'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { CnDataTable } from 'nextcloud-context-menu'
import { computed } from 'vue'
import { useClientStore } from './useClientStore'

const props = defineProps<{ client: Client }>()
const emit = defineEmits<{(event: 'close'): void }>()

const COLUMNS = [{ key: 'message', label: 'Event' }, { key: 'created', label: 'When', format: 'date-time' }]

const store = useClientStore()
const entries = computed(() => 'results' in store.logs ? store.logs.results : [])

store.setItem(props.client)
store.clearLogs()
// `logsError` holds the failure.
store.refreshLogs().catch(() => {})
</script>

<template>
	<NcDialog :name="`Log of ${client.name}`" size="normal" @closing="emit('close')">
		<NcNoteCard v-if="store.logsError" type="error" :text="store.logsError.message" />
		<CnDataTable v-else
			label="Log"
			:rows="entries"
			:columns="COLUMNS"
			:loading="store.logsLoading" />
	</NcDialog>
</template>
