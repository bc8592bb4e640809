<script setup lang="ts">
import type { AppTyped, Row } from '../records/types'
import type { CopyResult } from './result'
import { mdiContentCopy } from '@mdi/js'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed, nextTick, ref, watch } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { getRowId, getRowName } from '../records/fields'
import DialogFrame from './DialogFrame.vue'
import NamePatterns from './NamePatterns.vue'
import { describeFailure } from './result'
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
	patternLabel?: string
	dialogTitle?: string
	/** Takes `{name}` and `{newName}`, as do `successText` and `errorText`. */
	warningText?: string
	successText?: string
	errorText?: string
	cancelLabel?: string
	confirmLabel?: string
	closeLabel?: string
}>(), { rowKey: 'id' })

const emit = defineEmits<{
	/** Once for each attempt. Answer with `setResult`. */
	(event: 'confirm', payload: { id: AppTyped, newName: string }): void
	(event: 'close'): void
}>()

const frame = ref<InstanceType<typeof DialogFrame>>()
const phase = ref<'asking' | 'copying' | 'copied' | 'failed'>('asking')
const reason = ref('')
const chosen = ref(0)

const id = computed(() => props.item ? getRowId(props.item, props.rowKey) : undefined)
const name = computed(() => getRowName(props.item ?? {}, props.nameField, [props.rowKey]))
const offered = computed(() => getNamePatterns(props.patterns))
const newName = computed(() => props.keepName ? name.value : fillPlaceholders(offered.value[chosen.value] ?? offered.value[0], { name: name.value }))
const withNames = (text: string) => fillPlaceholders(text, { name: name.value, newName: newName.value })

// A fresh copy of the same record is not a new question.
watch(() => id.value ?? props.item, (now, before) => {
	if (now !== before) {
		phase.value = 'asking'
	}
})

function confirm(): void {
	if (phase.value === 'asking' || phase.value === 'failed') {
		phase.value = 'copying'
		emit('confirm', { id: id.value, newName: newName.value })
	}
}

/** Shows the outcome: `{ success: true }`, or `{ error }`, after which the user may try again with another name. */
function setResult(result: CopyResult): void {
	const failure = describeFailure(result)
	reason.value = failure ?? ''
	phase.value = failure === undefined ? 'copied' : 'failed'
	nextTick(() => frame.value?.focusDismiss())
}

defineExpose({ setResult })
</script>

<script lang="ts">
export default { name: 'CnCopyDialog' }
</script>

<template>
	<DialogFrame v-if="item"
		ref="frame"
		:name="dialogTitle ?? t('Copy item')"
		:dismiss-label="phase === 'asking' ? cancelLabel ?? t('Cancel') : closeLabel ?? t('Close')"
		:confirm-label="phase === 'copied' ? undefined : confirmLabel ?? t('Copy')"
		:confirm-icon="mdiContentCopy"
		:is-busy="phase === 'copying'"
		@confirm="confirm"
		@close="emit('close')">
		<div class="cn-copy-dialog__status" aria-live="polite">
			<NcNoteCard v-if="phase === 'copied'" key="copied" type="success">
				<p>{{ withNames(successText ?? t('"{newName}" was created.')) }}</p>
			</NcNoteCard>
			<NcNoteCard v-else-if="phase === 'failed'" key="failed" type="error">
				<p>{{ withNames(errorText ?? t('"{name}" could not be copied.')) }}</p>
				<p v-if="reason">
					{{ reason }}
				</p>
			</NcNoteCard>
			<NcNoteCard v-else key="asking" type="info">
				<p>{{ withNames(warningText ?? t('Make a copy of "{name}"?')) }}</p>
			</NcNoteCard>
		</div>
		<NamePatterns v-if="phase !== 'copied' && !keepName"
			v-model="chosen"
			:patterns="offered"
			:name="name"
			:label="patternLabel ?? t('Naming pattern')"
			:disabled="phase === 'copying'" />
	</DialogFrame>
</template>

<style lang="scss" scoped>
.cn-copy-dialog__status p {
	margin: 0;
}
</style>
