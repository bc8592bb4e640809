<script setup lang="ts">
import type { Row, RowId } from '../records/types'
import type { DeleteResult } from './result'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed, ref, watch } from 'vue'
import { t } from '../l10n/library'
import { getRowId } from '../records/fields'
import DialogFrame from './DialogFrame.vue'
import { describeFailure } from './result'

// An operation on one row, from the question to the outcome.
/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	item: Row
	rowKey: string
	name: string
	/** What each phase says. The question stays while the operation runs. */
	texts: { question: string, done: string, failed: string }
	icon: string
	confirmLabel: string
	cancelLabel?: string
	closeLabel?: string
	isDestructive?: boolean
	/** Keeps the confirming button after a failure. */
	canRetry?: boolean
}>()

const emit = defineEmits<{
	(event: 'confirm', id: RowId | undefined): void
	(event: 'close'): void
}>()

const frame = ref<InstanceType<typeof DialogFrame>>()
const phase = ref<'asking' | 'running' | 'done' | 'failed'>('asking')
const reason = ref('')

const id = computed(() => getRowId(props.item, props.rowKey))
const canConfirm = computed(() => phase.value === 'asking' || (phase.value === 'failed' && props.canRetry))

// A fresh copy of the same record is not a new question.
watch(() => id.value ?? props.item, (now, before) => {
	if (now !== before) {
		phase.value = 'asking'
	}
})

function confirm(): void {
	if (canConfirm.value) {
		phase.value = 'running'
		emit('confirm', id.value)
	}
}

function setResult(result: DeleteResult): void {
	const failure = describeFailure(result)
	reason.value = failure ?? ''
	phase.value = failure === undefined ? 'done' : 'failed'
	frame.value?.focusDismiss()
}

defineExpose({ setResult })
</script>

<template>
	<DialogFrame ref="frame"
		:name="name"
		:dismiss-label="phase === 'asking' ? cancelLabel ?? t('Cancel') : closeLabel ?? t('Close')"
		:confirm-label="canConfirm || phase === 'running' ? confirmLabel : undefined"
		:confirm-icon="icon"
		:is-busy="phase === 'running'"
		:is-destructive="isDestructive"
		@confirm="confirm"
		@close="emit('close')">
		<div class="cn-row-dialog__status" :class="{ 'cn-delete-dialog': isDestructive }" aria-live="polite">
			<NcNoteCard v-if="phase === 'done'" key="done" type="success">
				<p>{{ texts.done }}</p>
			</NcNoteCard>
			<NcNoteCard v-else-if="phase === 'failed'" key="failed" type="error">
				<p>{{ texts.failed }}</p>
				<p v-if="reason">
					{{ reason }}
				</p>
			</NcNoteCard>
			<NcNoteCard v-else key="asking" :type="isDestructive ? 'warning' : 'info'">
				<p>{{ texts.question }}</p>
			</NcNoteCard>
		</div>
		<slot v-if="phase !== 'done'" :is-locked="phase === 'running'" />
	</DialogFrame>
</template>

<style lang="scss" scoped>
.cn-row-dialog__status p {
	margin: 0;
}
</style>
