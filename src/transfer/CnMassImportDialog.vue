<script setup lang="ts">
import type { PropType } from 'vue'
import type { RecordSchema } from '../records/schema'
import type { AppTyped } from '../records/types'
import type { Outcome } from './outcome'
import type { ImportMessages } from './read/flaws'
import type { ImportResult, TransferProgress } from './types'
import type { Review } from './review'
import { mdiTrayArrowUp } from '@mdi/js'
import { computed, inject, nextTick, ref, shallowRef } from 'vue'
import DialogFrame from '../dialogs/DialogFrame.vue'
import { useUnloadQuestion } from '../dialogs/useUnloadQuestion'
import { messageOf } from '../nextcloud/values'
import { createImportText, importTextProps } from './importTexts'
import { countRows, readOutcome } from './outcome'
import FileChooser from './parts/FileChooser.vue'
import ImportOutcome from './parts/ImportOutcome.vue'
import ImportReview from './parts/ImportReview.vue'
import NoteLines from './parts/NoteLines.vue'
import ProgressLine from './parts/ProgressLine.vue'
import { writeRecords } from './records'
import { isRefusal } from './summary'
import { IMPORT_TEXT_KEYS } from './textKeys'
import { useImportFile } from './useImportFile'

const props = defineProps({
	/** Gives the fields and their types. Without it every column is imported under its head. */
	schema: { type: Object as PropType<RecordSchema | null>, default: undefined },
	/** The field that holds a record's id. */
	rowKey: { type: String, default: 'id' },
	/** Settles what a file leaves open, such as `03/04/2026`. Omitted: the user's. */
	locale: { type: String, default: undefined },
	/** Set it after `confirm` to show a bar, and a button that emits `stop`. */
	progress: { type: Object as PropType<TransferProgress>, default: undefined },
	/** Takes `{count}` and `{total}`. */
	progressText: { type: String, default: undefined },
	/** Rewords what is said about a file, its rows and its cells, by each message's name. */
	messages: { type: Object as PropType<ImportMessages>, default: undefined },
	...importTextProps(),
})

const emit = defineEmits<{
	/** Once per attempt, with the rows that have no problem. Answer with `setResult`. */
	(event: 'confirm', attempt: { file: File, records: AppTyped[] }): void
	/** Send no further record, and answer with `setResult({ rows })`. */
	(event: 'stop'): void
	/** Every row of the file has gone in. `count` says how many those are. */
	(event: 'complete', count: number): void
	/** The user has closed the dialog. Unmount it. */
	(event: 'close'): void
}>()

const text = createImportText(props)
const reader = useImportFile(props, inject(IMPORT_TEXT_KEYS, () => []))
const { file, review, isReading, failure, chooseFile, chooseEncoding, chooseSheet, chooseHeader, chooseTarget, prefer } = reader

const frame = ref<{ focusDismiss: () => void }>()
const isSending = ref(false)
const isStopping = ref(false)
/** What was confirmed. */
const sent = shallowRef<Review>()
const outcome = shallowRef<Outcome>()
/** The lines of a message about the last attempt or drop. */
const refusal = ref<string[]>([])

const errors = computed(() => [...refusal.value, failure.value])
const canStop = computed(() => isSending.value && Boolean(props.progress))
const hasTargets = computed(() => Boolean(review.value?.targets.some(Boolean)))
const hasRecords = computed(() => hasTargets.value && review.value!.conversion.records.length > 0)
const isReady = computed(() => !isReading.value && failure.value === undefined && hasRecords.value)

const status = computed(() => {
	if (!review.value) {
		return ''
	}
	if (!hasTargets.value && review.value.columns.length > 0) {
		return text('noColumnsText')
	}
	const { records, problems } = review.value.conversion
	const leftOut = problems.length > 0 ? text('leftOutText', { count: countRows(problems) }) : ''
	return `${text('readyText', { count: records.length })} ${leftOut}`
})

const dismissLabel = computed(() => {
	if (canStop.value) {
		return text('stopLabel')
	}
	return text(isSending.value || outcome.value ? 'closeLabel' : 'cancelLabel')
})

// Leaving now would lose the account of which rows went in.
useUnloadQuestion(() => canStop.value)

function onChoose(files: File[]): void {
	refusal.value = files.length > 1 ? [text('oneFileText')] : []
	if (files.length === 1) {
		chooseFile(files[0])
	}
}

function confirm(): void {
	if (isReady.value && !isSending.value) {
		isSending.value = true
		refusal.value = []
		sent.value = review.value
		// Loads the code for the file of failed rows now: it is needed most when the connection has dropped.
		writeRecords([], { format: sent.value!.table.format }).catch(() => {})
		emit('confirm', { file: sent.value!.file, records: [...sent.value!.conversion.records] })
	}
}

function dismiss(): void {
	if (canStop.value) {
		isStopping.value = true
		emit('stop')
	} else {
		emit('close')
	}
}

/** Shows the outcome. After `{ error }` the file is still there, for another attempt. */
function setResult(result: ImportResult): void {
	isSending.value = false
	isStopping.value = false
	if (isRefusal(result)) {
		refusal.value = [text('errorText'), messageOf(result.error) ?? '']
	} else {
		outcome.value = Object.freeze(readOutcome(result, sent.value, text))
		nextTick(() => frame.value?.focusDismiss())
		if (outcome.value.isComplete) {
			emit('complete', sent.value?.conversion.records.length ?? 0)
		}
	}
}

defineExpose({ setResult })
</script>

<script lang="ts">
export default { name: 'CnMassImportDialog' }
</script>

<template>
	<DialogFrame ref="frame"
		:name="text('dialogTitle')"
		:size="review && !outcome && !isSending ? 'large' : 'normal'"
		:dismiss-label="dismissLabel"
		:confirm-label="outcome ? undefined : text('confirmLabel')"
		:confirm-icon="mdiTrayArrowUp"
		:is-busy="isSending"
		:is-confirm-disabled="!isReady"
		@confirm="confirm"
		@close="dismiss">
		<div class="cn-import-dialog">
			<FileChooser v-show="!outcome"
				:text="text"
				:name="file && file.name"
				:disabled="isSending || Boolean(outcome)"
				@choose="onChoose" />
			<ImportOutcome v-if="outcome"
				:text="text"
				:outcome="outcome"
				:review="sent"
				:row-key="rowKey"
				:locale="locale" />
			<ProgressLine v-else-if="isSending"
				:label="text(isStopping ? 'stoppingText' : 'importingText')"
				:progress="progress"
				:progress-text="progressText" />
			<template v-else>
				<NoteLines type="error" :lines="errors" />
				<ProgressLine v-if="isReading && !review" :label="text('readingText')" />
				<p class="cn-import-dialog__status" role="status">
					{{ status }}
				</p>
				<ImportReview v-if="review"
					:text="text"
					:review="review"
					:messages="messages"
					:aria-busy="String(isReading)"
					@sheet="chooseSheet"
					@header="chooseHeader"
					@encoding="chooseEncoding"
					@prefer="prefer"
					@target="chooseTarget" />
			</template>
		</div>
	</DialogFrame>
</template>

<style lang="scss" scoped>
.cn-import-dialog__status {
	margin-block: calc(3 * var(--default-grid-baseline));
	font-weight: bold;
}
</style>
