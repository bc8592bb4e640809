<script setup lang="ts">
import type { PropType } from 'vue'
import type { Row, RowId } from '../records/types'
import type { MassEntry } from './MassItemList.vue'
import type { MassResult } from './result'
import type { MassTexts } from './texts'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import NcProgressBar from '@nextcloud/vue/components/NcProgressBar'
import { computed, nextTick, onMounted, ref, shallowRef } from 'vue'
import { t } from '../l10n/library'
import { getRowId, getRowName } from '../records/fields'
import DialogFrame from './DialogFrame.vue'
import { massDialogProps } from './massDialogProps'
import MassItemList from './MassItemList.vue'
import { readMassResult } from './result'
import { countText, describeProgress, describeStop } from './texts'

// A mass action from the question to the outcome, and again for the items that are left.
const props = defineProps({
	...massDialogProps,
	texts: { type: Object as PropType<MassTexts>, required: true },
	icon: { type: String, required: true },
	isDestructive: { type: Boolean, default: false },
	canStop: { type: Boolean, default: false },
	getDetail: { type: Function as PropType<(item: Row) => string>, default: undefined },
})

const emit = defineEmits<{
	(event: 'confirm', ids: RowId[]): void
	(event: 'stop'): void
	(event: 'close'): void
}>()

const frame = ref<InstanceType<typeof DialogFrame>>()
const phase = ref<'asking' | 'running' | 'unfinished' | 'done'>('asking')
const removed = shallowRef<ReadonlySet<string>>(new Set())
/** From the first attempt on, `items` no longer counts: an app's selection shrinks as rows go. */
const attempted = shallowRef<readonly MassEntry[]>()
const progress = ref<number>()
/** Stop has been pressed, and the requests that are under way have yet to end. */
const isStopping = ref(false)
const outcome = shallowRef({ done: 0, failed: 0, skipped: 0, reason: '' })

const given = computed(() => props.items.flatMap((item): MassEntry[] => {
	const id = getRowId(item, props.rowKey)
	return id === undefined ? [] : [{ id, item, name: getRowName(item, props.nameField, [props.rowKey]) }]
}))
const entries = computed(() => (attempted.value ?? given.value).filter(({ id }) => !removed.value.has(String(id))))
const progressLabel = computed(() => describeProgress(props.progressText, progress.value ?? 0, entries.value.length))

function remove({ id }: MassEntry): void {
	removed.value = new Set([...removed.value, String(id)])
}

function confirm(): void {
	if (phase.value !== 'running' && entries.value.length > 0) {
		attempted.value = entries.value.map((entry) => ({ ...entry, reason: undefined }))
		phase.value = 'running'
		progress.value = undefined
		isStopping.value = false
		emit('confirm', attempted.value.map(({ id }) => id))
	}
}

function stop(): void {
	isStopping.value = true
	frame.value?.focusDismiss()
	emit('stop')
}

function setResult(result: MassResult): void {
	const before = entries.value
	const { failures, skipped, reason } = readMassResult(result, before.map(({ id }) => id))
	const failed = before.flatMap((entry) => failures.has(String(entry.id)) ? [{ ...entry, reason: failures.get(String(entry.id)) }] : [])
	const left = before.filter(({ id }) => skipped.has(String(id)) && !failures.has(String(id)))
	// A failure for an id that is not in the list must not read as a success.
	const isUnplaced = failed.length < failures.size
	attempted.value = isUnplaced && failed.length === 0 ? before : [...failed, ...left]
	outcome.value = {
		done: outcome.value.done + before.length - attempted.value.length,
		failed: failures.size,
		skipped: left.length,
		reason: reason || (isUnplaced ? [...new Set(failures.values())].join(' ') : ''),
	}
	phase.value = attempted.value.length > 0 ? 'unfinished' : 'done'
	nextTick(() => frame.value?.focusDismiss())
}

// NcModal would focus the first item's button, where Enter takes that item off the list and Tab has 50 stops to go.
// It has to note first where the focus came from.
onMounted(() => setTimeout(() => phase.value === 'asking' && frame.value?.focusDismiss()))

defineExpose({ setResult, setProgress: (count: number) => { progress.value = count } })
</script>

<template>
	<DialogFrame ref="frame"
		:name="dialogTitle ?? texts.title()"
		:dismiss-label="phase === 'asking' ? cancelLabel ?? t('Cancel') : closeLabel ?? t('Close')"
		:confirm-label="phase === 'done' ? undefined : confirmLabel ?? texts.confirm()"
		:confirm-icon="icon"
		:is-destructive="isDestructive"
		:is-busy="phase === 'running'"
		:is-confirm-disabled="entries.length === 0"
		@confirm="confirm"
		@close="emit('close')">
		<div class="cn-mass-dialog__status" aria-live="polite">
			<NcNoteCard v-if="phase === 'done'" key="done" type="success">
				<p>{{ countText(successText, texts.done, outcome.done) }}</p>
			</NcNoteCard>
			<NcNoteCard v-else-if="phase === 'unfinished'" key="unfinished" :type="outcome.failed > 0 ? 'error' : 'warning'">
				<p v-if="outcome.done > 0">
					{{ countText(partialSuccessText, texts.done, outcome.done) }}
				</p>
				<p v-if="outcome.failed > 0">
					{{ countText(errorText, texts.failed, outcome.failed) }}
				</p>
				<p v-if="outcome.reason">
					{{ outcome.reason }}
				</p>
				<p v-if="outcome.skipped > 0">
					{{ countText(stoppedText, describeStop, outcome.skipped) }}
				</p>
			</NcNoteCard>
			<NcNoteCard v-else-if="phase === 'asking' || progress === undefined" key="asking" :type="isDestructive ? 'warning' : 'info'">
				<p>{{ countText(warningText, texts.question, entries.length) }}</p>
			</NcNoteCard>
		</div>
		<div v-if="phase === 'running' && progress !== undefined" class="cn-mass-dialog__progress">
			<span aria-hidden="true">{{ progressLabel }}</span>
			<NcProgressBar size="medium" :value="Math.min(100, 100 * progress / entries.length)" :aria-label="progressLabel" />
		</div>
		<slot v-if="phase !== 'done'" :first="entries[0]" :is-locked="phase === 'running'" />
		<MassItemList v-if="phase !== 'done'"
			:entries="entries"
			:get-detail="getDetail"
			:is-locked="phase === 'running'"
			:remove-label="removeLabel"
			:more-label="moreLabel"
			@remove="remove" />
		<template #actions>
			<NcButton v-if="canStop && phase === 'running'" :disabled="isStopping" @click="stop">
				{{ stopLabel ?? t('Stop') }}
			</NcButton>
		</template>
	</DialogFrame>
</template>

<style lang="scss" scoped>
.cn-mass-dialog {
	&__status p {
		margin: 0;
	}

	&__progress {
		display: grid;
		gap: 8px;
		margin-block: 16px;
	}
}
</style>
