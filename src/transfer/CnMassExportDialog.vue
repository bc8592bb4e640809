<script setup lang="ts">
import type { ExportResult, TransferProgress } from './types'
import { mdiTrayArrowDown } from '@mdi/js'
import NcCheckboxRadioSwitch from '@nextcloud/vue/components/NcCheckboxRadioSwitch'
import { computed, nextTick, ref } from 'vue'
import { createId } from '../dialogs/createId'
import DialogFrame from '../dialogs/DialogFrame.vue'
import { t } from '../l10n/library'
import { messageOf } from '../nextcloud/values'
import { describeExport } from './describeExport'
import NoteLines from './parts/NoteLines.vue'
import ProgressLine from './parts/ProgressLine.vue'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** Omitted: `excel`, `csv` and `json`. */
	formats?: { id: string, label: string }[]
	/** Where `formats` lacks it, the first is chosen. */
	defaultFormat?: string
	/** Says what will be exported. */
	description?: string
	/** Set it after `confirm` to show how far the export is. */
	progress?: TransferProgress
	/** The dialog's heading. */
	dialogTitle?: string
	/** Replaces "Export format". */
	formatLabel?: string
	/** Replaces "Exporting …". */
	exportingText?: string
	/** Takes `{count}` and `{total}`. */
	progressText?: string
	/** Replaces "The export is done.". */
	successText?: string
	/** Replaces "The export failed.". */
	errorText?: string
	/** Replaces "Cancel". */
	cancelLabel?: string
	/** The label of the button that does the work. */
	confirmLabel?: string
	/** Replaces "Close". */
	closeLabel?: string
}>(), { defaultFormat: 'excel' })

const emit = defineEmits<{
	/** Once per attempt. Answer with `setResult`. */
	(event: 'confirm', attempt: { format: string }): void
	/** The user has closed the dialog. */
	(event: 'close'): void
}>()

const groupName = createId('cn-export-format')

const frame = ref<{ focusDismiss: () => void }>()
const phase = ref<'asking' | 'exporting' | 'exported' | 'failed'>('asking')
const reason = ref('')
const outcome = ref<string[]>([])
const picked = ref<string>()

const choices = computed(() => props.formats ?? [
	{ id: 'excel', label: 'Excel (.xlsx)' },
	{ id: 'csv', label: 'CSV (.csv)' },
	{ id: 'json', label: 'JSON (.json)' },
])
const isOffered = (id?: string) => choices.value.some((choice) => choice.id === id)
const format = computed(() => [picked.value, props.defaultFormat, choices.value[0]?.id].find(isOffered))

function confirm(): void {
	if (format.value !== undefined && phase.value !== 'exporting') {
		phase.value = 'exporting'
		emit('confirm', { format: format.value })
	}
}

/** Shows the outcome: `{ success: true }`, or `{ error }`, after which the user may try again. */
function setResult(result: ExportResult): void {
	const { success, error } = result
	outcome.value = describeExport(result)
	reason.value = messageOf(error) ?? ''
	phase.value = success && !error ? 'exported' : 'failed'
	if (phase.value === 'exported') {
		nextTick(() => frame.value?.focusDismiss())
	}
}

defineExpose({ setResult })
</script>

<script lang="ts">
export default { name: 'CnMassExportDialog' }
</script>

<template>
	<DialogFrame ref="frame"
		:name="dialogTitle ?? t('Export')"
		:dismiss-label="phase === 'exported' ? closeLabel ?? t('Close') : cancelLabel ?? t('Cancel')"
		:confirm-label="phase === 'exported' ? undefined : confirmLabel ?? t('Export')"
		:confirm-icon="mdiTrayArrowDown"
		:is-busy="phase === 'exporting'"
		:is-confirm-disabled="format === undefined"
		@confirm="confirm"
		@close="emit('close')">
		<div class="cn-export-dialog">
			<NoteLines v-if="phase === 'exported'" type="success" :lines="[successText ?? t('The export is done.'), ...outcome]" />
			<template v-else>
				<NoteLines v-if="phase === 'failed'"
					key="failed"
					type="error"
					:lines="[errorText ?? t('The export failed.'), reason]" />
				<p v-if="description">
					{{ description }}
				</p>
				<fieldset>
					<legend>{{ formatLabel ?? t('Export format') }}</legend>
					<NcCheckboxRadioSwitch v-for="{ id, label } in choices"
						:key="id"
						type="radio"
						:name="groupName"
						:value="id"
						:model-value="format"
						:disabled="phase === 'exporting'"
						@update:modelValue="picked = id">
						<bdi>{{ label }}</bdi>
					</NcCheckboxRadioSwitch>
				</fieldset>
				<ProgressLine v-if="phase === 'exporting'"
					:label="exportingText ?? t('Exporting …')"
					:progress="progress"
					:progress-text="progressText" />
			</template>
		</div>
	</DialogFrame>
</template>

<style lang="scss" scoped>
.cn-export-dialog {
	p {
		margin: 0;
	}

	fieldset {
		margin: calc(3 * var(--default-grid-baseline)) 0 0;
		padding: 0 var(--default-grid-baseline) var(--default-grid-baseline);
		border: 0;
	}

	legend {
		padding: 0;
		font-weight: bold;
	}
}
</style>
