<script setup lang="ts">
import type { DeleteResult } from './result'
import type { AppTyped, Row } from '../records/types'
import { mdiTrashCanOutline } from '@mdi/js'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed, ref, watch } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { describeFailure } from './result'
import { getRowId, getRowName } from '../records/fields'
import DialogFrame from './DialogFrame.vue'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** The dialog shows while there is one. */
	item?: Row | null
	/** Omitted: the first of `name`, `title`, `displayname`, `basename`, `label` and `@self.name` that the item has. */
	nameField?: string
	/** The field that `confirm` carries. */
	rowKey?: string
	dialogTitle?: string
	/** Takes `{name}`, as do `successText` and `errorText`. */
	warningText?: string
	successText?: string
	errorText?: string
	cancelLabel?: string
	confirmLabel?: string
	closeLabel?: string
}>(), { rowKey: 'id' })

const emit = defineEmits<{
	/** Once, however often the button is pressed. Answer with `setResult`. */
	(event: 'confirm', id: AppTyped): void
	(event: 'close'): void
}>()

const phase = ref<'asking' | 'deleting' | 'deleted' | 'failed'>('asking')
const reason = ref('')
const frame = ref<InstanceType<typeof DialogFrame>>()

const id = computed(() => props.item ? getRowId(props.item, props.rowKey) : undefined)
const withName = (text: string) => fillPlaceholders(text, { name: getRowName(props.item ?? {}, props.nameField, [props.rowKey]) })

// A fresh copy of the same record is not a new question.
watch(() => id.value ?? props.item, (now, before) => {
	if (now !== before) {
		phase.value = 'asking'
	}
})

function confirm(): void {
	if (phase.value === 'asking') {
		phase.value = 'deleting'
		emit('confirm', id.value)
	}
}

/** Shows the outcome: `{ success: true }`, or `{ error }` with a message or an `Error`. */
function setResult(result: DeleteResult): void {
	const failure = describeFailure(result)
	reason.value = failure ?? ''
	phase.value = failure === undefined ? 'deleted' : 'failed'
	frame.value?.focusDismiss()
}

defineExpose({ setResult })
</script>

<script lang="ts">
export default { name: 'CnDeleteDialog' }
</script>

<template>
	<DialogFrame v-if="item"
		ref="frame"
		:name="dialogTitle ?? t('Delete item')"
		:dismiss-label="phase === 'asking' ? cancelLabel ?? t('Cancel') : closeLabel ?? t('Close')"
		:confirm-label="phase === 'asking' || phase === 'deleting' ? confirmLabel ?? t('Delete') : undefined"
		:confirm-icon="mdiTrashCanOutline"
		:is-busy="phase === 'deleting'"
		is-destructive
		@confirm="confirm"
		@close="emit('close')">
		<div class="cn-delete-dialog" aria-live="polite">
			<NcNoteCard v-if="phase === 'deleted'" key="deleted" type="success">
				<p>{{ withName(successText ?? t('"{name}" was deleted.')) }}</p>
			</NcNoteCard>
			<NcNoteCard v-else-if="phase === 'failed'" key="failed" type="error">
				<p>{{ withName(errorText ?? t('"{name}" could not be deleted.')) }}</p>
				<p v-if="reason">
					{{ reason }}
				</p>
			</NcNoteCard>
			<NcNoteCard v-else key="asking" type="warning">
				<p>{{ withName(warningText ?? t('Delete "{name}"? This cannot be undone.')) }}</p>
			</NcNoteCard>
		</div>
	</DialogFrame>
</template>

<style lang="scss" scoped>
.cn-delete-dialog p {
	margin: 0;
}
</style>
