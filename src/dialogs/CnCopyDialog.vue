<script setup lang="ts">
import type { AppTyped, Row } from '../records/types'
import type { CopyResult } from './result'
import { mdiContentCopy } from '@mdi/js'
import { computed, ref } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { getRowName } from '../records/fields'
import NamePatterns from './NamePatterns.vue'
import RowDialog from './RowDialog.vue'
import { getNamePatterns } from './texts'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** The dialog shows while there is one. */
	item?: Row | null
	/** Omitted: a field that usually holds a name. */
	nameField?: string
	/** The field that `confirm` carries. */
	rowKey?: string
	/** Each takes `{name}`. The first is the default. */
	patterns?: readonly string[]
	/** For an item that has no name to change: no pattern is offered. */
	keepName?: boolean
	/** Replaces "Naming pattern". */
	patternLabel?: string
	/** The dialog's heading. */
	dialogTitle?: string
	/** The question. Takes `{name}` and `{newName}`. */
	warningText?: string
	/** Says that the copy was made. Takes `{name}` and `{newName}`. */
	successText?: string
	/** Says that copying failed. Takes `{name}` and `{newName}`. */
	errorText?: string
	/** Replaces "Cancel". */
	cancelLabel?: string
	/** The label of the button that does the work. */
	confirmLabel?: string
	/** Replaces "Close". */
	closeLabel?: string
}>(), { rowKey: 'id' })

const emit = defineEmits<{
	/** Once for each attempt. Answer with `setResult`. */
	(event: 'confirm', payload: { id: AppTyped, newName: string }): void
	/** The user has closed the dialog. */
	(event: 'close'): void
}>()

const dialog = ref<InstanceType<typeof RowDialog>>()
const chosen = ref(0)

const name = computed(() => getRowName(props.item ?? {}, props.nameField, [props.rowKey]))
const offered = computed(() => getNamePatterns(props.patterns))
const pattern = computed(() => offered.value[chosen.value] ?? offered.value[0])
const newName = computed(() => props.keepName ? name.value : fillPlaceholders(pattern.value, { name: name.value }))
const withNames = (text: string) => fillPlaceholders(text, { name: name.value, newName: newName.value })
const getTexts = () => ({
	question: withNames(props.warningText ?? t('Make a copy of "{name}"?')),
	done: withNames(props.successText ?? t('"{newName}" was created.')),
	failed: withNames(props.errorText ?? t('"{name}" could not be copied.')),
})

defineExpose({
	/** Shows the outcome: `{ success: true }`, or `{ error }`, after which the user may try again with another name. */
	setResult: (result: CopyResult): void => dialog.value?.setResult(result),
})
</script>

<script lang="ts">
export default { name: 'CnCopyDialog' }
</script>

<template>
	<RowDialog v-if="item"
		ref="dialog"
		v-slot="{ isLocked }"
		v-bind="{ item, rowKey, cancelLabel, closeLabel }"
		:name="dialogTitle ?? t('Copy item')"
		:texts="getTexts()"
		:confirm-label="confirmLabel ?? t('Copy')"
		:icon="mdiContentCopy"
		can-retry
		@confirm="emit('confirm', { id: $event, newName })"
		@close="emit('close')">
		<NamePatterns v-if="!keepName"
			v-model="chosen"
			:patterns="offered"
			:name="name"
			:label="patternLabel ?? t('Naming pattern')"
			:disabled="isLocked" />
	</RowDialog>
</template>
