<script setup lang="ts">
import type { FormResult } from './result'
import type { RecordSchema } from '../records/schema'
import type { AppTyped, Row } from '../records/types'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { computed, ref } from 'vue'
import DialogFrame from '../dialogs/DialogFrame.vue'
import { t } from '../l10n/library'
import { messageOf } from '../nextcloud/values'
import { readProperties } from '../records/schema'
import { isSuccess } from './result'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = defineProps<{
	schema?: RecordSchema | null
	item?: Row | null
	rowKey?: string
	fieldOverrides?: Record<string, { label?: string, placeholder?: string }>
	includeFields?: string[] | null
	excludeFields?: string[] | null
	loading?: boolean
	loadError?: string
	draft?: Row
}>()

const emit = defineEmits<{
	(event: 'confirm', record: AppTyped): void
	(event: 'close'): void
	(event: 'retry'): void
}>()

const edits = ref<Row>({ ...props.draft })
const result = ref<FormResult>()
const record = computed(() => ({ ...props.item, ...edits.value }))
const isSaved = computed(() => result.value && isSuccess(result.value))

defineExpose({ setResult: (outcome: FormResult) => { result.value = outcome } })
</script>

<template>
	<DialogFrame :name="item ? t('Edit item') : t('Create item')"
		:dismiss-label="isSaved ? t('Close') : t('Cancel')"
		:confirm-label="isSaved || loading ? undefined : item ? t('Save') : t('Create')"
		@confirm="emit('confirm', record)"
		@close="emit('close')">
		<p>{{ loadError ?? messageOf(result?.error) }}</p>
		<NcTextField v-for="{ key, label } in loading || isSaved ? [] : readProperties(schema)"
			:key="key"
			:label="label"
			:model-value="String(record[key] ?? '')"
			@update:modelValue="edits = { ...edits, [key]: $event }" />
	</DialogFrame>
</template>
