<script setup lang="ts">
import type { Row } from '../../records/types'
import type { List } from '../list/useList'
import type { PageProps } from '../pageProps'
import type { LazyParts } from '../useLazyParts'
import type { Operations } from '../useOperations'
import type { Drafts } from './useDrafts'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { computed, onBeforeUnmount, shallowRef } from 'vue'
import { readWholeRecord } from '../../collection/readRecord'
import { t } from '../../l10n/library'
import { bulkItems } from '../../menu/entries/selection'
import { messageOf } from '../../nextcloud/values'
import { say } from '../texts'

// The panel of a row's menu in which one field is changed.
const props = defineProps<{
	page: PageProps
	operations: Operations
	parts: LazyParts
	list: List
	drafts: Drafts
	fieldKey: string
	title: string
	getSelectedRows:() => readonly Row[]
	targetItem: Row
	back:() => void
	close:() => void
}>()

// The panel is for one row of one source, whatever the list does meanwhile.
const { page, operations, fieldKey: key, title } = props
const source = page.source!
const row = source.toRecord(props.targetItem)
const rows = bulkItems(props.targetItem, props.getSelectedRows())

/** A list may cut a text short, so the editor starts from the whole record. */
const record = shallowRef(source.collection.read && !source.collection.listIsWhole ? undefined : row)
const failure = shallowRef<string>()
const editor = computed(() => props.parts.get('fieldTools')?.FieldEditor)
let isOpen = true

if (!record.value) {
	readWholeRecord(source.collection, row).then((whole) => { record.value = whole }, (error) => { failure.value = messageOf(error) ?? '' })
}

const keepDraft = (value: unknown) => props.drafts.set(row, key, { ...record.value, [key]: value })
const dropDraft = () => props.drafts.delete(row, key)

async function save(value: unknown): Promise<void> {
	const change = { key, title, value }
	if (rows) {
		await props.list.names.load([{ [key]: value }], [key])
		dropDraft()
		props.close()
		operations.changing.askMany(rows, change)
		return
	}
	try {
		await operations.changing.changeOne(record.value!, change)
		dropDraft()
	} catch (error) {
		if (!isOpen) {
			dropDraft()
			operations.editing.keepFailed(source, record.value!, { ...record.value, [key]: value }, error)
		}
		throw error
	}
}

onBeforeUnmount(() => { isOpen = false })
</script>

<template>
	<div class="cn-change-panel">
		<component :is="editor"
			v-if="record"
			v-bind="operations.getFormSettings()"
			:schema="operations.formSchema()"
			:item="record"
			:draft="drafts.get(row, fieldKey)"
			:field-key="fieldKey"
			:save="save"
			@input="keepDraft"
			@done="close" />
		<p v-else-if="failure !== undefined" class="cn-change-panel__state" role="alert">
			{{ failure }}
		</p>
		<p v-else class="cn-change-panel__state" role="status">
			<NcLoadingIcon />
			{{ page.loadingText ?? t('Loading …') }}
		</p>
		<NcButton class="cn-change-panel__back" variant="tertiary" @click="back">
			{{ say(page, 'back') }}
		</NcButton>
	</div>
</template>

<style lang="scss" scoped>
.cn-change-panel {
	position: relative;

	&__state {
		display: flex;
		gap: 8px;
		box-sizing: border-box;
		width: 280px;
		max-width: 100%;
		margin: 0;
		padding: 8px 8px calc(var(--default-clickable-area) + 24px);
	}

	// Beside the editor's Save button.
	& &__back {
		position: absolute;
		inset-inline-start: 8px;
		bottom: 8px;
	}
}
</style>
