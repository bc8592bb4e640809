<script setup lang="ts">
import type { AppTyped, Row } from '../records/types'
import type { DeleteResult } from './result'
import { mdiTrashCanOutline } from '@mdi/js'
import { ref } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { getRowName } from '../records/fields'
import RowDialog from './RowDialog.vue'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** The dialog shows while there is one. */
	item?: Row | null
	/** The field that names the item. Omitted: the first of `name`, `title`, `displayname`, `basename` and `label` that it has. */
	nameField?: string
	/** The field that `confirm` carries. */
	rowKey?: string
	/** The dialog's heading. */
	dialogTitle?: string
	/** The question. Takes `{name}`. */
	warningText?: string
	/** Says that the item was deleted. Takes `{name}`. */
	successText?: string
	/** Says that deleting failed. Takes `{name}`. */
	errorText?: string
	/** Replaces "Cancel". */
	cancelLabel?: string
	/** The label of the button that does the work. */
	confirmLabel?: string
	/** Replaces "Close". */
	closeLabel?: string
}>(), { rowKey: 'id' })

const emit = defineEmits<{
	/** Once, however often the button is pressed. Answer with `setResult`. */
	(event: 'confirm', id: AppTyped): void
	/** The user has closed the dialog. */
	(event: 'close'): void
}>()

const dialog = ref<InstanceType<typeof RowDialog>>()

const withName = (text: string) => fillPlaceholders(text, { name: getRowName(props.item ?? {}, props.nameField, [props.rowKey]) })
const getTexts = () => ({
	question: withName(props.warningText ?? t('Delete "{name}"? This cannot be undone.')),
	done: withName(props.successText ?? t('"{name}" was deleted.')),
	failed: withName(props.errorText ?? t('"{name}" could not be deleted.')),
})

defineExpose({
	/** Shows the outcome: `{ success: true }`, or `{ error }` with a message or an `Error`. */
	setResult: (result: DeleteResult): void => dialog.value?.setResult(result),
})
</script>

<script lang="ts">
export default { name: 'CnDeleteDialog' }
</script>

<template>
	<RowDialog v-if="item"
		ref="dialog"
		v-bind="{ item, rowKey, cancelLabel, closeLabel }"
		:name="dialogTitle ?? t('Delete item')"
		:texts="getTexts()"
		:confirm-label="confirmLabel ?? t('Delete')"
		:icon="mdiTrashCanOutline"
		is-destructive
		@confirm="emit('confirm', $event)"
		@close="emit('close')" />
</template>
