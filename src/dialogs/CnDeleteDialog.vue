<script setup lang="ts">
import type Vue from 'vue'
import type { DeleteResult } from './result'
import type { AppTyped, Row } from '../records/types'
import { mdiTrashCanOutline } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcDialog from '@nextcloud/vue/components/NcDialog'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed, ref, watch } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { describeDeleteFailure } from './result'
import { getRowId, getRowName } from '../records/fields'
import { useCancelledFadeIn } from './useCancelledFadeIn'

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
const content = ref<HTMLElement>()
const closeButton = ref<Vue>()

const id = computed(() => props.item ? getRowId(props.item, props.rowKey) : undefined)
const withName = (text: string) => fillPlaceholders(text, { name: getRowName(props.item ?? {}, props.nameField, [props.rowKey]) })

useCancelledFadeIn()

// A fresh copy of the same record is not a new question.
watch(() => id.value ?? props.item, (now, before) => {
	if (now !== before) {
		phase.value = 'asking'
	}
})

function confirm(): void {
	if (phase.value === 'asking') {
		phase.value = 'deleting'
		// The button is about to be disabled. On the other one, a second Enter would close the dialog.
		content.value?.focus()
		emit('confirm', id.value)
	}
}

function onCloseClick({ detail }: MouseEvent): void {
	// After a quick reply this button is where the second click of a double click on "Delete" lands.
	if (phase.value === 'asking' || !(detail > 1)) {
		emit('close')
	}
}

/** Shows the outcome: `{ success: true }`, or `{ error }` with a message or an `Error`. */
function setResult(result: DeleteResult): void {
	const failure = describeDeleteFailure(result)
	reason.value = failure ?? ''
	phase.value = failure === undefined ? 'deleted' : 'failed'
	;(closeButton.value?.$el as HTMLElement | undefined)?.focus()
}

defineExpose({ setResult })
</script>

<script lang="ts">
export default { name: 'CnDeleteDialog' }
</script>

<template>
	<NcDialog v-if="item" :name="dialogTitle ?? t('Delete item')" @closing="emit('close')">
		<div ref="content"
			class="cn-delete-dialog"
			tabindex="-1"
			aria-live="polite">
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
		<template #actions>
			<NcButton ref="closeButton" @click="onCloseClick">
				{{ phase === 'asking' ? cancelLabel ?? t('Cancel') : closeLabel ?? t('Close') }}
			</NcButton>
			<NcButton v-if="phase === 'asking' || phase === 'deleting'"
				variant="error"
				:disabled="phase === 'deleting'"
				@click="confirm">
				<template #icon>
					<NcLoadingIcon v-if="phase === 'deleting'" />
					<NcIconSvgWrapper v-else :path="mdiTrashCanOutline" />
				</template>
				{{ confirmLabel ?? t('Delete') }}
			</NcButton>
		</template>
	</NcDialog>
</template>

<style lang="scss" scoped>
.cn-delete-dialog {
	outline: none;
	overflow-wrap: anywhere;

	p {
		margin: 0;
	}
}
</style>
